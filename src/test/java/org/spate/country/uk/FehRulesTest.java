package org.spate.country.uk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spate.Close.assertAbsolute;
import static org.spate.Close.assertRelative;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Shapes;
import org.spate.catalog.TableLayer;
import org.spate.process.Call;
import org.spate.process.Features;

/** What the FEH processes take, refuse and warn of. The gauges here are generated. */
class FehRulesTest {
  private static final String GAUGES =
      """
      station,AREA,SAAR,FARL,BFIHOST19,URBEXT2000,FPEXT,easting,northing,n_years,qmed,pooling,lcv,lskew
      101,1,1000,1,1,0,0.05,403000,304000,10,1,true,0.2,0
      102,1,1000,1,1,0,0.05,403000,304000,30,2,true,0.2,0
      0103.0,1,1000,1,1,0.2,0.05,450000,300000,30,3,false,,
      """;
  private static final TableLayer TABLE =
      new TableLayer("generated", "gauges", false, () -> GAUGES);
  private static final TableLayer AUSTRALIAN =
      new TableLayer("c10", "gauges", false, () -> "lon,lat,c10\n146,-37,0.2\n");
  private static final Geometry MIDLANDS = Shapes.box(-2.05, 52.55, -1.95, 52.65);

  private static Call call(String process) {
    return Call.of(process)
        .serving(TABLE, AUSTRALIAN)
        .with("values", "saar=1000,Farl=1,BFIHOST19=1,fpext=0.05");
  }

  private static Call placed(String process) {
    return call(process).with("AREA", "1").with("easting", "400000").with("northing", "300000");
  }

  @Test
  void aDonorWithAlphaOffCountsInFull() {
    SimpleFeature result = placed("FehQmed").with("donors", "103").with("alpha", false).answer();

    assertRelative("the like donor's own", result.getAttribute("QMED"), 3, 1e-12);
    assertThat(Call.text(result, "warnings"))
        .contains("donor_choice: Donor 103 is urban", "out_of_range: The base flow index");
    assertThat(Call.text(result, "sources"))
        .contains("Data from the UK National River Flow Archive");
    assertThat(placed("FehQmed").with("nearest", "2").with("alpha", false).refusal())
        .contains("'alpha'");
  }

  @Test
  void ofTwoGaugesWithOneCentroidTheLongerRecordIsTaken() {
    assertThat(placed("FehQmed").with("nearest", "2").answer().getAttribute("donors"))
        .isEqualTo("102,103");
    assertThat(placed("FehQmed").with("donors", "101,102").refusal())
        .contains("101, 102", "same centroid");
  }

  @Test
  void aCurveWithNoSkewIsTheLogistic() {
    SimpleFeature result = placed("FehPooled").with("periods", "25").answer();

    double qmed = 8.3062 * 0.1536 * 0.046;
    assertRelative("Q25", result.getAttribute("Q25"), qmed * (1 + 0.2 * Math.log(24)), 1e-12);
    assertThat(Call.text(result, "warnings")).contains("pooling_group: The group has 40 years");
  }

  @Test
  void anUnreadableTableIsPassedOverWithAWarning() {
    TableLayer spoilt =
        new TableLayer(
            "spoilt",
            "gauges",
            false,
            () -> {
              throw new Refusal(ErrorCode.BAD_FILE, "The file is damaged.");
            });
    Call pooled = placed("FehPooled").serving(TABLE, spoilt);
    assertThat(Call.text(pooled.answer(), "warnings"))
        .contains("unusable_data: The gauge table 'spoilt'", "damaged");
    assertThat(Call.text(pooled.with("gauge_table", "generated").answer(), "warnings"))
        .doesNotContain("unusable_data");
  }

  @Test
  void badRequestsNameTheRemedy() {
    assertThat(placed("FehQmed").with("donors", "104").refusal())
        .contains("'104'", "101, 102, 103");
    assertThat(placed("FehQmed").with("FARL", "1.2").refusal()).contains("FARL", "1.2");
    assertThat(placed("FehQmed").with("URBEXT2000", "-9999").refusal()).contains("placeholder");
    assertThat(placed("FehPooled").serving(AUSTRALIAN).refusalsCommand())
        .contains("spate data add gauges");
    assertThat(placed("FehPooled").with("group", "103").refusal()).contains("lack lcv");
    assertThat(placed("FehQmed").with("urban", true).problem().lacks()).isEqualTo("URBEXT2000");
  }

  @Test
  void editionsAreNeverMixed() {
    assertThat(placed("FehQmed").with("edition", "2025").error())
        .contains("missing_descriptor: ", "SAAR9120", "edition=2008");
    assertThat(
            placed("FehPooled").with("edition", "2025").with("gauge_table", "generated").refusal())
        .contains("SAAR9120", "edition=2008");
  }

  @Test
  void thereIsNoAnswerInDublinCalaisDouglasOrMelbourne() {
    for (double[] at : new double[][] {{-6.3, 53.3}, {1.8, 50.9}, {-4.5, 54.17}, {145, -37.8}}) {
      Geometry square = Shapes.box(at[0], at[1], at[0] + 0.01, at[1] + 0.01);
      assertThat(Call.of("FehQmed").on(Features.of(square)).error())
          .startsWith("outside_territory");
    }
  }

  @Test
  void givenAreaAndCentroidAreCheckedAgainstThePolygon() {
    assertThat(call("FehQmed").on(Features.of(MIDLANDS, "area", 7500.0)).error())
        .startsWith("area_conflict: ")
        .contains("AREA", "7500");
    assertThat(
            call("FehDonors")
                .on(Features.of(MIDLANDS, "easting", 300_000, "northing", 400_000))
                .error())
        .contains("from the polygon's centroid");
  }

  @Test
  void aPointWithAreaIsTheCentroid() {
    Geometry point = MIDLANDS.getCentroid();
    SimpleFeature result =
        call("FehQmed").with("nearest", "1").on(Features.of(point, "AREA", 50.0)).answer();

    // The grid's central meridian, 2 degrees west on its own datum, has the easting 400 km.
    assertAbsolute("easting", result.getAttribute("easting"), 400_000, 150);
    assertThat(Call.text(result, "warnings")).doesNotContain("delineated");
  }

  @Test
  void aChainKeepsWarningsAndDerivesAgain() {
    SimpleFeatureCollection first =
        Call.of("FehQmed")
            .serving(TABLE)
            .with("nearest", "1")
            .on(Features.of(MIDLANDS, "map_mm", 900.0, "FARL", 1.0, "BFIHOST", 0.5, "FPEXT", 0.05))
            .result();
    SimpleFeature next =
        Call.of("FehPooled").serving(TABLE).with("values", "map_mm=950").on(first).answer();

    assertThat(next.getAttribute("SAAR")).isEqualTo(950.0);
    assertThat(next.getAttribute("donors")).isNull();
    assertThat(Call.names(next))
        .noneMatch(name -> name.startsWith("in_Q") || name.equals("in_SAAR"));
    assertThat(Call.text(next, "warnings"))
        .contains("stand_in: ", "map_mm", "(affects SAAR)", "(affects BFIHOST)");
  }
}
