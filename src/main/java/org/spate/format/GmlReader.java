package org.spate.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.geo.Crs;

/** Features in GML 2, 3.1 or 3.2, as WFS servers and GDAL write them, with no schema. */
final class GmlReader {
  private static final Set<String> MEMBERS = Set.of("featureMember", "featureMembers", "member");
  private static final Set<String> NOT_ATTRIBUTES = Set.of("boundedBy", "metaDataProperty");

  private final Drafts drafts;
  private final Optional<String> fileSrs;
  private final Map<String, Boolean> northFirstBySrs = new HashMap<>();

  private GmlReader(XmlElement root, String label) {
    this.drafts = new Drafts(label);
    this.fileSrs = boundsSrs(root);
  }

  static SimpleFeatureCollection read(String text, String label) {
    XmlElement root = XmlParser.parse(text, label);
    GmlReader reader = new GmlReader(root, label);
    if (isCollection(root)) {
      reader.addMembers(root);
    } else if (GmlGeometry.isGml(root)) {
      Draft draft = new Draft();
      reader.readGeometry(root, Optional.empty(), draft);
      reader.drafts.add(draft);
    } else if (root.children().stream().anyMatch(property -> geometryIn(property).isPresent())) {
      reader.addFeature(root);
    } else {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s is XML with the root %s, not GML features. %s"
              .formatted(
                  label,
                  Refusal.quote(root.name()),
                  root.name().equals("kml")
                      ? OtherFormats.convert("FILE.kml")
                      : "Give GeoJSON, GML or CSV."));
    }
    reader.drafts.inferTypes();
    return reader.drafts.finish(null);
  }

  private static boolean isCollection(XmlElement element) {
    return element.name().endsWith("FeatureCollection")
        || element.child("featureMember").isPresent();
  }

  private static Optional<String> boundsSrs(XmlElement element) {
    return element.child("boundedBy").flatMap(bounds -> GmlGeometry.find(bounds, "srsName"));
  }

  private static Optional<XmlElement> geometryIn(XmlElement property) {
    return property.children().stream()
        .filter(child -> GmlGeometry.isGml(child) && !child.name().startsWith("Time"))
        .findFirst();
  }

  private void addMembers(XmlElement collection) {
    for (XmlElement member : collection.children()) {
      if (!MEMBERS.contains(member.name())) {
        continue;
      }
      if (member.children().isEmpty() && member.attribute("href").isPresent()) {
        Draft draft = new Draft();
        draft.refusal = Shapes.unreadable("the feature is a link, and links are not followed");
        drafts.add(draft);
      }
      for (XmlElement feature : member.children()) {
        if (isCollection(feature)) {
          addMembers(feature);
        } else {
          addFeature(feature);
        }
      }
    }
  }

  private void addFeature(XmlElement feature) {
    Draft draft = new Draft();
    draft.id =
        feature
            .attribute("id")
            .or(() -> feature.attribute("fid"))
            .flatMap(GmlNames::decodeId)
            .orElse(null);
    for (XmlElement property : feature.children()) {
      if (NOT_ATTRIBUTES.contains(property.name())) {
        continue;
      }
      Optional<XmlElement> geometry = geometryIn(property);
      if (geometry.isPresent() && draft.geometry == null && draft.refusal == null) {
        readGeometry(geometry.get(), boundsSrs(feature), draft);
      } else {
        addAttribute(property, draft);
      }
    }
    drafts.add(draft);
  }

  /** A property that is repeated becomes a list in text. */
  private static void addAttribute(XmlElement property, Draft draft) {
    String text = property.content().strip();
    if (text.isEmpty()) {
      draft.attributes.putIfAbsent(property.name(), null);
    } else {
      draft.attributes.merge(property.name(), text, (first, next) -> first + ", " + next);
    }
  }

  private void readGeometry(XmlElement element, Optional<String> featureSrs, Draft draft) {
    Optional<String> srs =
        GmlGeometry.find(element, "srsName").or(() -> featureSrs).or(() -> fileSrs);
    draft.crs = srs.map(drafts::crs).orElse(null);
    boolean northFirst =
        srs.map(name -> northFirstBySrs.computeIfAbsent(name, Crs::isNorthFirst)).orElse(false);
    draft.readGeometry(() -> GmlGeometry.read(element, northFirst));
  }
}
