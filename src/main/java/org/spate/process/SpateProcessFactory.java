package org.spate.process;

import java.util.Set;
import org.geotools.api.feature.type.Name;
import org.geotools.process.Process;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.spate.catalog.GeoServer;

/**
 * Offers Spate's processes to GeoTools under the namespace {@code spate}. Hosts build it while they
 * start, so it touches no catalog and no file.
 */
public class SpateProcessFactory extends AnnotatedBeanProcessFactory {

  private static final Set<String> REPORTING =
      Set.of(
          "Estimate",
          "Regression",
          "FrequencyAnalysis",
          "FehQmed",
          "FehPooled",
          "AustraliaQrt",
          "AustraliaPrm",
          "RorbKc",
          "SouthAfricaQrt",
          "SouthAfricaPrm",
          "SouthAfricaIndexFlood",
          "SouthAfricaSdf",
          "MidgleyPitman",
          "SouthAfricaRmf");

  public SpateProcessFactory() {
    super(
        new SimpleInternationalString("Spate design floods"),
        "spate",
        EstimateProcess.class,
        CalibrateProcess.class,
        EvaluateProcess.class,
        DescriptorsProcess.class,
        ZonalStatisticsProcess.class,
        CoverageStatisticsProcess.class,
        DelineateProcess.class,
        FlowPathProcess.class,
        RegressionProcess.class,
        FrequencyAnalysisProcess.class,
        FehQmedProcess.class,
        FehDonorsProcess.class,
        FehPooledProcess.class,
        AustraliaQrtProcess.class,
        AustraliaPrmProcess.class,
        RorbKcProcess.class,
        SouthAfricaQrtProcess.class,
        SouthAfricaPrmProcess.class,
        SouthAfricaIndexFloodProcess.class,
        SouthAfricaSdfProcess.class,
        MidgleyPitmanProcess.class,
        SouthAfricaRmfProcess.class);
  }

  /** Whether a process gives floods or kc, of which a calculation report can be made. */
  public boolean givesFloods(Name name) {
    return REPORTING.contains(name.getLocalPart());
  }

  @Override
  public Process create(Name name) {
    Process process = super.create(name);
    return (inputs, listener) ->
        GeoServer.running()
            .map(
                host ->
                    new GeoServerRun(host)
                        .execute(process, getParameterInfo(name).keySet(), inputs, listener))
            .orElseGet(() -> process.execute(inputs, listener));
  }
}
