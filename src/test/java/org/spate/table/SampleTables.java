package org.spate.table;

/** A small table of each kind. All are generated, and describe no real place. */
public final class SampleTables {
  /** Q10 = 2 * sqrt(area), so 25 km2 gives 10 m3/s. */
  public static final String EQUATIONS =
      """
      region,T,K,area_km2,see,df,source
      all,10,2,0.5,0.21,40,Made up
      all,100,4.5,0.48,0.26,40,Made up
      """;

  public static final String PEAKS =
      """
      id,date,peak_m3s
      a,1991-01-13,12.5
      a,1992-03-02,40
      a,1992-11-30,22.25
      a,1994-02-01,8
      a,1995-06-17,31
      a,1996-09-30,19
      a,1996-10-01,55.5
      a,1998-04-04,27
      a,1999-08-21,14
      a,2000-02-29,36
      a,2001-05-05,23
      """;

  public static final String FEH_GAUGES =
      """
      station,AREA,SAAR,FARL,BFIHOST19,URBEXT2000,FPEXT,easting,northing,n_years,qmed,pooling,lcv,lskew
      101,60,1100,1,0.45,0,0.05,405000,300000,40,25,yes,0.2,0.15
      102,12.5,900,0.98,0.5,0.01,0.04,403000,304000,30,4.5,no,0.25,-0.1
      """;

  public static final String RUNOFF_GAUGES = "name,lon,lat,c10\na,146,-37,0.2\nb,146.5,-37.2,0.3\n";

  public static final String IFD =
      """
      IFD Design Rainfall Depth (mm)
      Requested coordinate:,Latitude,-37,Longitude,146.5

      Duration,Duration in min,50%,10%,1%
      30 min,30,14.5,24,40
      1 hour,60,18,30,49.5
      12 hour,720,50,76,115
      """;

  public static final String CLASSES =
      "class,meaning,forest,urban,lcoef\n10,Trees,1,0,0.7\n50,Built,0,0.4,1.2\n";

  private SampleTables() {}
}
