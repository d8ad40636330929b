package org.spate.country.southafrica;

import java.util.List;
import org.spate.catalog.NationalData;
import org.spate.catalog.Roles;
import org.spate.catalog.Settings;

/** The clusters, coast and rainfall grid on which Calitz fitted the index-flood tables. */
public final class CalitzData implements NationalData {
  private static final String REPOSITORY = "JPKavCal/RSA_DFE_S";

  /** That of the built-in tables, whose cluster numbers must be the map's. */
  private static final String COMMIT = "bd1ca8e74ca42c91b2766e9542edbcb88d8751f5";

  private static final List<PinnedFile> CLUSTERS =
      List.of(
          new PinnedFile(
              "regions/shp/Clusters.shp",
              1_407_428,
              "8bc88c23ca0d4b38d156538d85d5ac6aa83f17126e3bb2670064bbdeac43db77"),
          new PinnedFile(
              "regions/shp/Clusters.shx",
              428,
              "8f36639326efe67d647b2925d0c9a29d389f2b488755b9a8f09832df3710b58d"),
          new PinnedFile(
              "regions/shp/Clusters.dbf",
              189,
              "48c100cbe3989565f35b81ccd32f63900e894de5510f1d8041072f070d939ed3"),
          new PinnedFile(
              "regions/shp/Clusters.prj",
              145,
              "a02a27b1d1982c8516d83398e85a3c8b1aef1713c13ef4d84d7bde17430c07c4"));

  private static final List<PinnedFile> COAST =
      List.of(
          new PinnedFile(
              "regions/shp/Southern_Africa_Coast.shp",
              379_964,
              "5c05b5096d1cb5648b485952b46d2a84f97c5fb7b2aaa501eec9e84fc65ac111"),
          new PinnedFile(
              "regions/shp/Southern_Africa_Coast.shx",
              108,
              "d17cc0a815aec0ac725db37010bb452e593b64fd03b217008d403b88653f4089"),
          new PinnedFile(
              "regions/shp/Southern_Africa_Coast.dbf",
              72,
              "4a639886d2a23ea8b135d96dfaa10cdc3596e973a5f001dfc028dadb8d0fae8f"),
          new PinnedFile(
              "regions/shp/Southern_Africa_Coast.prj",
              143,
              "98aaf3d1c0ecadf1a424a4536de261c3daf4e373697cb86c40c43b989daf52eb"));

  private static final List<PinnedFile> RAINFALL =
      List.of(
          new PinnedFile(
              "regions/map/RSA_MAP.tif",
              604_612,
              "74e26a8fda8e3a73d8d251977c0c74675b4254323c3994c64e749ee3af3ae929"));

  @Override
  public String name() {
    return "south-africa";
  }

  @Override
  public String title() {
    return "Calitz's clusters, coast and rainfall of South Africa";
  }

  @Override
  public String address() {
    return "https://raw.githubusercontent.com/" + REPOSITORY + "/" + COMMIT + "/";
  }

  @Override
  public String credit() {
    return "J.P. Calitz (2023), github.com/" + REPOSITORY + ", commit " + COMMIT.substring(0, 8);
  }

  @Override
  public String licence() {
    return "none stated";
  }

  @Override
  public List<String> cautions() {
    return List.of(
        "The repository states no licence, nor where its rainfall grid and coast come from. Ask"
            + " its author before you publish the data or pass it on.");
  }

  @Override
  public List<Part> parts() {
    Settings regions = Settings.of(Roles.REGIONS, false).withIdField("Cluster");
    return List.of(
        new Part(SouthAfricanRegions.CLUSTERS.name(), regions, CLUSTERS),
        new Part("za-coast", Settings.of(Roles.COAST, false), COAST),
        new Part("za-rainfall", Settings.of(Roles.RAINFALL, false), RAINFALL));
  }
}
