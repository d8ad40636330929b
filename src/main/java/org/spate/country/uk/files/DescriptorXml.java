package org.spate.country.uk.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.country.uk.refh.Feh99Rainfall;
import org.spate.format.xml.XmlElement;
import org.spate.format.xml.XmlParser;

/** Reads the descriptor XML of the FEH Web Service, the FEH CD-ROM and the NRFA. */
record DescriptorXml(String text, String label) {
  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)\\s*+(?:(?><\\?.*?\\?>|<!--.*?-->)\\s*+)*+<(?:\\w++:)?FEH\\w*Descriptors[\\s/>]");

  static boolean recognises(String text) {
    return ROOT.matcher(text).lookingAt();
  }

  DescriptorFile read() {
    XmlElement root = XmlParser.parse(text, label);
    XmlElement catchment = only(root, "CatchmentDescriptors").orElseThrow(this::notCatchment);
    DescriptorFile file = new DescriptorFile();
    root.child("GaugingStation").ifPresent(station -> readStation(station, file));
    for (String name : DescriptorFile.NAMES) {
      only(catchment, name).ifPresent(at -> file.putDescriptor(name, value(at, at.text().strip())));
    }
    DescriptorFile.OF_REFH.forEach(name -> readUnchecked(catchment, name, name, file));
    for (XmlElement rainfall : root.children("CatchmentAverageDDFValues")) {
      Feh99Rainfall.NAMES.forEach(
          name -> readUnchecked(rainfall, name.substring("ddf_".length()), name, file));
    }
    only(catchment, "CatchmentCentroid").map(this::place).ifPresent(file::putCentroid);
    file.putOutlet(place(catchment));
    return file;
  }

  private void readUnchecked(XmlElement parent, String tag, String name, DescriptorFile file) {
    only(parent, tag).ifPresent(at -> file.putUnchecked(name, value(at, at.text().strip())));
  }

  private Refusal notCatchment() {
    return new Refusal(
        ErrorCode.BAD_FILE,
        label
            + " has no CatchmentDescriptors. Export the descriptors of a catchment, not of a point.");
  }

  private static void readStation(XmlElement station, DescriptorFile file) {
    file.putText(DescriptorFile.STATION, station.attribute("number").orElse(""));
    for (String name : List.of("name", "location")) {
      file.putText(name, station.attribute(name).orElse(""));
    }
    for (XmlElement usages : station.children("Usages")) {
      for (XmlElement usage : usages.children("Usage")) {
        file.putUse(usage.attribute("type").orElse(""), usage.attribute("suitable").orElse(""));
      }
    }
  }

  private Optional<XmlElement> only(XmlElement parent, String name) {
    List<XmlElement> found =
        parent.children().stream().filter(child -> child.name().equalsIgnoreCase(name)).toList();
    if (found.size() > 1) {
      throw value(found.get(0), name).refusal("is given twice. Remove one.");
    }
    return found.stream().findFirst();
  }

  private DescriptorFile.Place place(XmlElement point) {
    return new DescriptorFile.Place(
        value(point, point.attribute("grid").orElse("")),
        value(point, point.attribute("x").orElse("")),
        value(point, point.attribute("y").orElse("")));
  }

  /** A value is placed at its element's tag, whose name occurs once in these files. */
  private FehValue value(XmlElement element, String value) {
    Matcher tag =
        Pattern.compile("<(?:\\w++:)?" + Pattern.quote(element.name()) + "[\\s/>]").matcher(text);
    String before = text.substring(0, tag.find() ? tag.start() + 1 : 1);
    int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    return new FehValue(value, label, (int) before.lines().count(), before.length() - lineStart);
  }
}
