package org.spate.table;

/** Generated rainfall, in the layouts that users have. It describes no real place. */
public final class SampleRainfall {
  /** Each depth is K * sqrt(minutes), with K of 3, 5 and 8, so any between is known too. */
  public static final String PLAIN =
      """
      Depth (mm)
      Duration (min),2 yr,10 yr,100 yr
      9,9,15,24
      36,18,30,48
      144,36,60,96
      1600,120,200,320
      """;

  public static final String ATLAS_14 =
      """
      Point precipitation frequency estimates (inches)
      NOAA Atlas 14 Volume 8 Version 2
      Data type: Precipitation depth
      Time series type: Partial duration
      Project area: Generated
      Location name (ESRI Maps): Nowhere, Colorado, USA
      Station Name: -
      Latitude: 39.0000 Degree
      Longitude: -105.0000 Degree
      Elevation (USGS): 497 ft


      PRECIPITATION FREQUENCY ESTIMATES
      by duration for ARI (years):, 1,2,10,100
      5-min:, 0.200,0.250,0.400,0.700
      60-min:, 0.700,0.850,1.30,2.20
      24-hr:, 1.60,2.00,3.00,5.00
      2-day:, 1.90,2.30,3.40,5.60

      PRECIPITATION FREQUENCY ESTIMATES AT UPPER BOUND OF 90% CONFIDENCE INTERVAL
      by duration for ARI (years):, 1,2,10,100
      5-min:, 0.250,0.310,0.500,0.950
      60-min:, 0.850,1.05,1.60,2.90
      24-hr:, 1.90,2.40,3.60,6.40
      2-day:, 2.20,2.70,4.10,7.10

      Date/time (GMT):  Tue Jun 30 23:27:55 2026
      """;

  public static final String STORM = "time_h,cumulative (%)\n0,0\n6,12.5\n12,62.5\n18,90\n24,100\n";

  /** A linear store, whose outflow is its volume over 3600 s. */
  public static final String BASIN = "depth_m,storage_m3,discharge_m3s\n0,0,0\n10,360000,100\n";

  private SampleRainfall() {}
}
