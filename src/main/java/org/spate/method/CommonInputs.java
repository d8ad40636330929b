package org.spate.method;

import java.util.stream.Stream;
import org.spate.catalog.Roles;
import org.spate.catchment.Descriptor;
import org.spate.method.Input.Kind;
import org.spate.result.FlowUnit;
import org.spate.result.ResultNames;

/** The inputs that several processes share. */
public final class CommonInputs {
  public static final Input CATCHMENTS =
      Input.of(
          "catchments",
          Kind.FEATURES,
          "Catchments",
          "Catchment polygons, outlet points, or any features whose attributes give the descriptors. May be left out if the request gives every value.");
  public static final Input POLYGONS =
      CATCHMENTS
          .required()
          .describedAs("Catchment polygons or outlet points, in any coordinate system.");
  public static final Input PERIODS =
      Input.of(
          "periods",
          Kind.NUMBERS,
          "Return periods",
          "Return periods in years, such as 2,10,100. By default, all that the method has.");
  public static final Input LEVEL =
      Input.of(
              "level",
              Kind.NUMBER,
              "Probability between the limits",
              "The probability between the lower and upper limits, below 1.")
          .byDefault("0.90");
  public static final Input VALUES =
      Input.of(
          "values",
          Kind.DESCRIPTORS,
          "Descriptors",
          "Descriptors for every catchment, as name=value,name=value. They overrule attributes and measurement.");
  public static final Input DEM =
      Input.of(
          Roles.DEM,
          Kind.TEXT,
          "DEM",
          "The name of the served DEM to measure on, whatever the attributes say. By default, the finest that covers the catchment.");
  public static final Input RAINFALL =
      Input.of(
          Roles.RAINFALL,
          Kind.TEXT,
          "Rainfall raster",
          "The name of the served raster of mean annual rainfall to measure on, whatever the attributes say. By default, the finest that covers the catchment.");
  public static final Input CRS =
      Input.of(
          "crs",
          Kind.TEXT,
          "Coordinate system",
          "The coordinate system of features that state none, such as EPSG:28355. By default, WGS 84 longitude and latitude.");
  public static final Input UNITS =
      Input.of(
          "units",
          Kind.TEXT,
          "Units of the columns",
          "The units of attributes that state none, such as cfs, or Area=ha,slope=%. By default, those in the headings, titles or a column of units.");
  public static final Input FLOW_UNIT =
      Input.of(
              ResultNames.FLOW_UNIT,
              Kind.TEXT,
              "Unit of the floods",
              "The unit of the result's floods: m3/s, or cfs, which also adds the attributes flow_unit and area_mi2. Inputs keep their own units.")
          .oneOf(Stream.of(FlowUnit.values()).map(unit -> unit.flow().symbol()))
          .byDefault(FlowUnit.M3_PER_S.flow().symbol());
  public static final Input TRACE =
      Input.of(
              ResultNames.TRACE,
              Kind.SWITCH,
              "Trace for programs",
              "Whether each row has the attribute trace: its calculation as JSON, for programs and for the next process of a chain.")
          .byDefault("true");

  public static final Input EQUATIONS =
      Input.of(
          "equations",
          Kind.TABLE,
          "Equations",
          "The name of an equation set (au-qrt, za-index-flood or a served table), or the text of a table such as: region,T,K,area_km2,map_mm.");
  public static final Input REGION =
      Input.of(
          "region",
          Kind.TEXT,
          "Region",
          "The region whose equations to use. By default, the attribute, or the largest share on the map of regions.");
  public static final Input REGIONS =
      Input.of(
          "regions",
          Kind.TEXT,
          "Map of the regions",
          "The name of the served map of the regions. By default, the one that belongs to the method.");
  public static final Input DUAL =
      Input.of(
              "dual",
              Kind.SWITCH,
              "Second region too",
              "Whether a catchment in several regions also gets the floods of the second largest (Q100_alt).")
          .byDefault("false");
  public static final Input GAUGE_TABLE =
      Input.of(
          "gauge_table",
          Kind.TEXT,
          "Table of gauges",
          "The name of the served table of gauges, for the UK or for C10 in Australia. By default, the only one that fits.");

  public static final Input SNAP =
      Input.descriptor(
          "snap_m",
          "How far in metres an outlet may move to reach the largest stream. By default, the attribute snap_m, or 2.5 cells of the DEM and at least 25 m. With that default, a point that is on a stream stays there.");
  public static final Input BREACH =
      Input.descriptor(
          "breach_m",
          "The longest cut in metres by which a pond is drained through a bank, as by a culvert; 0 for none. By default 100 m, and at least 4 cells of the DEM.");
  public static final Input AREA =
      Input.descriptor(
          Descriptor.AREA, "Catchment area in km2. By default, the attribute or the polygon's.");
  public static final Input MEAN_RAINFALL =
      Input.descriptor(
          "map_mm",
          "Mean annual rainfall over the catchment in mm. By default, the attribute or measured.");
  public static final Input CENTROID_RAINFALL =
      Input.descriptor(
          "map_cen_mm",
          "Mean annual rainfall at the centroid in mm. By default, the attribute or measured.");
  public static final Input FLOW_LENGTH =
      Input.descriptor(
          "lfp_km",
          "The length of the longest watercourse in km. By default, the attribute or computed from the DEM.");
  public static final Input SLOPE_1085 =
      Input.descriptor(
          "s1085",
          "The watercourse's 10-85 slope in m/m; not the mean terrain slope. By default, the attribute or computed from the DEM.");
  public static final Input CONCENTRATION_TIME =
      Input.descriptor(
          "tc_h",
          "The time of concentration in hours. By default, the attribute or computed from lfp_km and s1085.");

  private CommonInputs() {}
}
