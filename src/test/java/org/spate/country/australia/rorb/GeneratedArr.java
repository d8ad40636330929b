package org.spate.country.australia.rorb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Generated files in the layouts of the Bureau, the Data Hub and RORB. None holds real data. */
public final class GeneratedArr {
  /** On the demo's terrain. */
  public static final String HUB =
      """
      Generated for tests
      [INPUTDATA]
      Latitude,-36.95
      Longitude,146.5
      [END_INPUTDATA]
      [LONGARF]
      Zone,Generated
      a,0.1
      b,0.3
      c,0.3
      d,0.3
      e,0.0001
      f,0.4
      g,0.1
      h,0.0
      i,0.0
      [END_LONGARF]
      [LOSSES]
      Storm Initial Losses (mm),20.0
      Storm Continuing Losses (mm/h),2.0
      [END_LOSSES]
      [TP]
      code,GEN
      Label,Generated
      [END_TP]
      [PREBURST]
      min (h)\\AEP(%),50,1
      60 (1.0),2.0 (0.100),10.0 (0.200)
      180 (3.0),0.0 (0.000),7.0 (0.100)
      [END_PREBURST]
      [CCF]
      [SSP2-4.5]
      ,<1 hour,>24 Hours
      2050,1.3,1.1
      2090,1.5,1.2
      [END_SSP2-4.5]
      [Climate_Change_INITIAL_LOSS]
      ,Losses SSP2-4.5
      2050,1.05
      2090,1.21
      [END_Climate_Change_INITIAL_LOSS]
      [Climate_Change_CONTINUING_LOSS]
      ,Losses SSP2-4.5
      2050,1.2
      2090,1.44
      [END_Climate_Change_CONTINUING_LOSS]
      [TEMPERATURE_CHANGES]
      ,SSP2-4.5
      2050,2.0
      2090,3.0
      [END_TEMPERATURE_CHANGES]
      [END_CCF]
      """;

  public static final String IFD =
      """
      Generated Design Rainfall Depth (mm)
      Requested coordinate:,Latitude,-36.95,Longitude,146.5

      Duration,Duration in min,50%,20%,10%,5%,2%,1%,1 in 200
      30 min,30,15,20,24,28,34,40,45
      1 hour,60,20,27,32,37,44,50,57
      2 hour,120,26,35,41,47,56,64,73
      24 hour,1440,70,92,108,125,150,170,195
      72 hour,4320,95,125,147,170,205,230,265
      """;

  /** 30 km², with a dav of (10 * 5 + 15 * 4 + 5 * 2) / 30 = 4 km. */
  public static final String CATG =
      """
      Generated
      1
      1, 3, -99
      3
      1, 2, -99
      4
      2, 2, -99
      7
      Creek's outlet
      0
      10, 15, 5, -99
      0, -99
      """;

  public static final String STM =
      """
      Generated
      DESIGN
      0.5, 100, 1, 1, 1, -99
      0, 4
      Pattern
      10, 40, 30, 20, -99
      60, 60, 60, -99
      """;

  public static final String POINT =
      patterns(
          "AEP",
          List.of("frequent", "intermediate", "rare"),
          List.of(30, 60, 120, 180, 360, 720, 1440, 4320));
  public static final String AREAL = patterns("Area", List.of("100"), List.of(720, 1440, 4320));

  private static final int STEPS = 6;

  private GeneratedArr() {}

  /** By the names that the manual gives the reader's downloads. */
  public static Map<String, byte[]> downloads() throws IOException {
    return Map.of(
        "bureau.csv", IFD.getBytes(UTF_8),
        "datahub.txt", HUB.getBytes(UTF_8),
        "point.zip", zip("GEN", POINT),
        "areal.zip", zip("Areal_GEN", AREAL));
  }

  public static byte[] zip(String stem, String increments) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(stem + "_AllStats.csv"));
      zip.write("Event ID,Region\n1,Generated\n".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry(stem + "_Increments.csv"));
      zip.write(increments.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static String patterns(String heading, List<String> classes, List<Integer> durations) {
    StringBuilder text =
        new StringBuilder("EventID,Duration,TimeStep,Region," + heading + ",Increments\n");
    int id = 0;
    for (int minutes : durations) {
      for (String name : classes) {
        for (int pattern = 0; pattern < 10; pattern++) {
          text.append(
              "%d,%d,%d,Generated,%s,%s\n"
                  .formatted(++id, minutes, minutes / STEPS, name, increments(pattern)));
        }
      }
    }
    return text.toString();
  }

  /** Even, but for one heavy step. */
  private static String increments(int pattern) {
    double light = 14 - pattern / 2.0;
    return IntStream.range(0, STEPS)
        .mapToDouble(step -> step == pattern % STEPS ? 100 - (STEPS - 1) * light : light)
        .mapToObj(percent -> String.format(Locale.ROOT, "%.2f", percent))
        .collect(Collectors.joining(","));
  }
}
