package org.spate.datadir.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The demo's plain files, which a user can read, edit and send. */
final class Examples {
  static final String CATCHMENTS = "catchments.geojson";
  static final String OUTLETS = "outlets.geojson";
  static final String EQUATIONS = "equations.csv";
  static final String EQUATIONS_NAME = "demo-equations";

  /** Written as an earlier result's warning, which every later result repeats. */
  private static final String WARNING =
      "demo_data: The feature and its attributes are generated demo data, not fit for design.";

  /** Made up, and within one standard deviation of the catchments of Rijal and Rahman. */
  private static final List<Creek> CREEKS =
      List.of(
          new Creek("Demo River", 130, 4.9, 1.42, 1210, 0.02),
          new Creek("Demo Creek", 35, 4.5, 1.31, 1270, 0.06),
          new Creek("Demo Brook", 15, 4.6, 1.38, 1250, 0.04),
          new Creek("Demo Gully", 6, 4.3, 1.25, 1300, 0.09));

  private static final String TABLE =
      """
      region,T,K,area_km2,map_mm,slope,see,df,source
      demo,2,0.00030,0.74,1.20,0.20,0.22,40,Made up for the demo; not for design
      demo,5,0.00110,0.73,1.10,0.20,0.21,40,Made up for the demo; not for design
      demo,10,0.00220,0.72,1.05,0.20,0.21,40,Made up for the demo; not for design
      demo,20,0.00410,0.71,1.00,0.20,0.22,40,Made up for the demo; not for design
      demo,50,0.00790,0.70,0.95,0.20,0.24,40,Made up for the demo; not for design
      demo,100,0.01370,0.69,0.90,0.20,0.26,40,Made up for the demo; not for design
      """;

  private static final String REQUEST =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- %s -->
      <wps:Execute service="WPS" version="1.0.0"
          xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
        <ows:Identifier>spate:Regression</ows:Identifier>
        <wps:DataInputs>
          <wps:Input>
            <ows:Identifier>equations</ows:Identifier>
            <wps:Data><wps:LiteralData>%s</wps:LiteralData></wps:Data>
          </wps:Input>
          <wps:Input>
            <ows:Identifier>catchments</ows:Identifier>
            <wps:Data><wps:ComplexData mimeType="application/json"><![CDATA[
      %s]]></wps:ComplexData></wps:Data>
          </wps:Input>
        </wps:DataInputs>
        <wps:ResponseForm>
          <wps:RawDataOutput mimeType="application/json">
            <ows:Identifier>result</ows:Identifier>
          </wps:RawDataOutput>
        </wps:ResponseForm>
      </wps:Execute>
      """;

  private record Creek(
      String name, double areaKm2, double i12Mmh, double sden, int evapMm, double qsa) {}

  private Examples() {}

  /** Their texts, by file name. */
  static Map<String, String> of(Terrain terrain, Site site) {
    List<Watershed> sheds = Watershed.choose(terrain, CREEKS.stream().map(Creek::areaKm2).toList());
    List<String> catchments = features(sheds, shed -> site.toLonLat(shed.outline()));
    List<String> outlets = features(sheds, shed -> site.toLonLat(shed.outlet()));
    String smallest = collection(List.of(catchments.get(catchments.size() - 1)));
    return Map.of(
        CATCHMENTS,
        collection(catchments),
        OUTLETS,
        collection(outlets),
        EQUATIONS,
        TABLE,
        "execute.xml",
        REQUEST.formatted(Demo.LABEL, EQUATIONS_NAME, smallest));
  }

  private static String collection(List<String> features) {
    return """
        {"type": "FeatureCollection", "description": "%s", "features": [
        %s]}
        """
        .formatted(Demo.LABEL, String.join(",\n", features));
  }

  private static List<String> features(List<Watershed> sheds, Function<Watershed, Geometry> shape) {
    String template =
        """
        {"type": "Feature",
         "properties": {"name": "%s", "i12_mmh": %s, "sden": %s, "evap_mm": %s, "qsa": %s,
          "warnings": "%s"},
         "geometry": {"type": "%s", "coordinates": %s}}\
        """;
    List<String> features = new ArrayList<>();
    for (int i = 0; i < sheds.size(); i++) {
      Creek creek = CREEKS.get(i);
      Geometry lonLat = shape.apply(sheds.get(i));
      features.add(
          template.formatted(
              creek.name(),
              creek.i12Mmh(),
              creek.sden(),
              creek.evapMm(),
              creek.qsa(),
              WARNING,
              lonLat.getGeometryType(),
              coordinates(lonLat)));
    }
    return features;
  }

  private static String coordinates(Geometry lonLat) {
    if (lonLat instanceof Polygon polygon) {
      return Arrays.stream(polygon.getExteriorRing().getCoordinates())
          .map(Examples::position)
          .collect(Collectors.joining(",", "[[", "]]"));
    }
    return position(lonLat.getCoordinate());
  }

  /** To about a metre. */
  private static String position(Coordinate lonLat) {
    return String.format(Locale.ROOT, "[%.5f,%.5f]", lonLat.x, lonLat.y);
  }
}
