package org.spate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.spate.catalog.NationalData;
import org.spate.catalog.Roles;
import org.spate.catalog.Settings;

/** The generated layers of a made-up country. The checksums are those of sha256sum. */
public final class AtlantisData implements NationalData {
  public static final String COAST = "LINESTRING(-30 30, -30 35)";
  public static final String RAIN =
      "ncols 2\nnrows 1\nxllcorner -33\nyllcorner 31\ncellsize 1\n800 1200\n";
  public static final String RAIN_SYSTEM = "Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\n";

  @Override
  public String name() {
    return "atlantis";
  }

  @Override
  public String title() {
    return "The coast and rainfall of Atlantis";
  }

  /** Never asked: the tests name a mirror. */
  @Override
  public String address() {
    return "https://atlantis.invalid/";
  }

  @Override
  public String credit() {
    return "Generated for a test";
  }

  @Override
  public String licence() {
    return "none stated";
  }

  @Override
  public List<String> cautions() {
    return List.of("It is made up.");
  }

  @Override
  public List<Part> parts() {
    PinnedFile coast =
        pinned(
            "coast.wkt", COAST, "d4160a68fc4e06efd74b86b7d0300f099afc80c3753e87ab0540e0779344c311");
    PinnedFile rain =
        pinned(
            "grids/rain.asc",
            RAIN,
            "43f6329c22e40bc5c96948bca293b424a15c466ecf4008d3abf53fcf52b217ce");
    PinnedFile system =
        pinned(
            "grids/rain.prj",
            RAIN_SYSTEM,
            "67b2cc9ce86ffe9a823017c609ba0e5bee403eda457ef2e81308c9f6c859b053");
    return List.of(
        new Part("at-coast", Settings.of(Roles.COAST, false), List.of(coast)),
        new Part("at-rain", Settings.of(Roles.RAINFALL, false), List.of(rain, system)));
  }

  private static PinnedFile pinned(String path, String text, String sha256) {
    return new PinnedFile(path, text.getBytes(UTF_8).length, sha256);
  }
}
