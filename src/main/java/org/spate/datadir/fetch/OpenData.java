package org.spate.datadir.fetch;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.Roles;

/**
 * A data set that can be fetched: where its publisher keeps it, and its terms.
 *
 * @param name also the usual name of its layer
 * @param path a file's path from the address; CORNER stands for a tile's south-western corner
 * @param tileDeg the side of a tile; 0 if one file holds the world
 */
public record OpenData(
    String name,
    String title,
    String role,
    URI address,
    String path,
    int tileDeg,
    int cellsPerDegree,
    String credit,
    String licence) {

  public static final OpenData COPERNICUS_30 = copernicus(30);
  public static final OpenData COPERNICUS_90 = copernicus(90);

  public static final OpenData CHELSA =
      new OpenData(
          "chelsa",
          "CHELSA 2.1 annual rainfall",
          Roles.RAINFALL,
          URI.create(
              "https://os.unil.cloud.switch.ch/chelsa02/chelsa/global/bioclim/bio12/1981-2010/"),
          "CHELSA_bio12_1981-2010_V.2.1.tif",
          0,
          120,
          "CHELSA 2.1 bio12, 1981-2010. Karger et al. (2017), Sci. Data 4, 170122; doi:10.16904/envidat.228",
          "CC0");

  public static final OpenData WORLDCOVER =
      new OpenData(
          "worldcover",
          "ESA WorldCover 2021",
          Roles.LANDCOVER,
          URI.create("https://esa-worldcover.s3.eu-central-1.amazonaws.com/"),
          "v200/2021/map/ESA_WorldCover_10m_2021_v200_CORNER_Map.tif",
          3,
          12_000,
          "© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021)"
              + " processed by ESA WorldCover consortium. Zanaga et al. (2022)",
          "CC BY 4.0");

  /**
   * The DEM's cells are centred on whole degrees, so a box's last column or row may lie in the next
   * tile. These are one and a half of its widest cells, and over half of its tallest.
   */
  private static final double DEM_REACH_EAST_DEG = 0.0125;

  private static final double DEM_REACH_SOUTH_DEG = 0.0005;

  /** One file, and the ground that its name promises. */
  record Sheet(String name, URI address, Envelope ground) {}

  private static OpenData copernicus(int cellM) {
    String tile = "Copernicus_DSM_COG_" + cellM / 3 + "_CORNER_DEM";
    return new OpenData(
        "copernicus" + cellM,
        "Copernicus DEM GLO-" + cellM,
        Roles.DEM,
        URI.create("https://copernicus-dem-" + cellM + "m.s3.amazonaws.com/"),
        tile + "/" + tile + ".tif",
        1,
        3600 * 30 / cellM,
        "produced using Copernicus WorldDEM-"
            + cellM
            + " © DLR e.V. 2010-2014 and © Airbus Defence and Space GmbH 2014-2018 provided under"
            + " COPERNICUS by the European Union and ESA; all rights reserved",
        "the free licence of the Copernicus DEM. The organisations in charge of the Copernicus"
            + " programme by law or by delegation do not incur any liability for any use of the"
            + " Copernicus WorldDEM-"
            + cellM);
  }

  /** The same data on a mirror: a folder with the same paths, or an untiled set's own file. */
  public OpenData from(String option, String mirror) {
    URI folder = Mirrors.folder(option, mirror);
    boolean isFile = mirror.matches("(?i).*\\.tiff?");
    if (isFile && tileDeg > 0) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          "%s comes in tiles, so %s needs the folder that holds %s."
              .formatted(title, option, path));
    }
    String file = isFile ? mirror : path;
    return new OpenData(name, title, role, folder, file, tileDeg, cellsPerDegree, credit, licence);
  }

  boolean isDem() {
    return role.equals(Roles.DEM);
  }

  boolean isLandCover() {
    return role.equals(Roles.LANDCOVER);
  }

  /** The files that may hold cells of a box. */
  List<Sheet> sheets(Box box) {
    if (tileDeg == 0) {
      return List.of(new Sheet(name, address.resolve(path), box.envelope()));
    }
    double eastDeg = Math.min(180, box.east() + (isDem() ? DEM_REACH_EAST_DEG : 0));
    double southDeg = Math.max(-90, box.south() - (isDem() ? DEM_REACH_SOUTH_DEG : 0));
    List<Sheet> sheets = new ArrayList<>();
    for (int south = cornerOf(southDeg); south < box.north(); south += tileDeg) {
      for (int west = cornerOf(box.west()); west < eastDeg; west += tileDeg) {
        String corner = cornerName(west, south);
        Envelope ground = new Envelope(west, west + tileDeg, south, south + tileDeg);
        sheets.add(new Sheet(corner, address.resolve(path.replace("CORNER", corner)), ground));
      }
    }
    return sheets;
  }

  private int cornerOf(double degrees) {
    return (int) Math.floor(degrees / tileDeg) * tileDeg;
  }

  private String cornerName(int west, int south) {
    return String.format(
        Locale.ROOT,
        isDem() ? "%s%02d_00_%s%03d_00" : "%s%02d%s%03d",
        south < 0 ? "S" : "N",
        Math.abs(south),
        west < 0 ? "W" : "E",
        Math.abs(west));
  }
}
