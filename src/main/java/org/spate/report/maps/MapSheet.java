package org.spate.report.maps;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.spate.Numbers;
import org.spate.catchment.ground.RasterSamples;
import org.spate.report.layout.Block;
import org.spate.report.layout.Drawing;
import org.spate.report.layout.Drawing.Anchor;

/** A map being drawn, with its coordinates, key, scale bar and caption. */
public final class MapSheet {
  private static final int OUTLINE = 0xc2410c;
  private static final int WATER = 0x0b63b8;
  private static final int GROUND = 0xf1f3f5;
  private static final double FINEST_PIXELS = 0.5;

  /** Over more ground than this from south to north, no one scale is true. */
  private static final double TALLEST_TO_SCALE_M = 500_000;

  private final Drawing drawing;
  private final Rectangle box;
  private final MapFrame frame;
  private final StringBuilder caption = new StringBuilder("Longitude and latitude on WGS 84.");
  private double keyX;

  MapSheet(MapFrame frame) {
    this.frame = frame;
    this.box = frame.box();
    this.drawing = frame.newDrawing();
    this.keyX = box.x;
    drawing.fill(box, GROUND);
  }

  /** Such as "146.25000°E, 37.25000°S". */
  public static String place(Coordinate lonLat) {
    return lon(lonLat.x, 5) + ", " + lat(lonLat.y, 5);
  }

  void say(String sentence) {
    caption.append(' ').append(sentence);
  }

  void drawRelief(Relief relief) {
    drawing.add(new Drawing.Picture(relief.image(), box));
    String end = relief.dem().isDemo() ? ", which is generated demo data." : ".";
    say("Relief from " + RasterSamples.describe(relief.dem()) + end);
    relief.dem().provenance().notice().ifPresent(this::say);
  }

  void drawOutlines(List<Geometry> outlines) {
    for (Geometry outline : outlines) {
      Path2D rings = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (Object ring : LinearComponentExtracter.getLines(outline)) {
        rings.append(line(List.of(((Geometry) ring).getCoordinates())), false);
        rings.closePath();
      }
      drawing.add(new Drawing.Fill(rings, 0xf59e0b, 0.16));
      drawing.stroke(rings, OUTLINE, 1.8);
    }
    if (!outlines.isEmpty()) {
      drawing.stroke(keyLine("Catchment"), OUTLINE, 1.8);
    }
  }

  void drawWatercourse(List<Coordinate> lonLats) {
    drawing.stroke(line(lonLats), WATER, 1.6);
    drawing.stroke(keyLine("Longest flow path"), WATER, 1.6);
  }

  void drawPoint(String name, Coordinate lonLat) {
    drawDot(frame.toPixel(lonLat));
    Rectangle2D key = keyLine(name).getBounds2D();
    drawDot(new Coordinate(key.getCenterX(), key.getCenterY()));
    say(name + " at " + place(lonLat) + ".");
  }

  void drawRings(String name, List<Coordinate> lonLats) {
    List<Coordinate> pixels = new ArrayList<>(lonLats.stream().map(frame::toPixel).toList());
    Rectangle2D key = keyLine(name).getBounds2D();
    pixels.add(new Coordinate(key.getCenterX(), key.getCenterY()));
    pixels.forEach(
        at -> drawing.stroke(new Ellipse2D.Double(at.x - 4, at.y - 4, 8, 8), WATER, 1.6));
  }

  void drawNumber(int number, Coordinate lonLat) {
    Coordinate at = frame.toPixel(lonLat);
    String text = Integer.toString(number);
    double width = 9 + 6.0 * text.length();
    Shape disc = new Ellipse2D.Double(at.x - width / 2, at.y - 7.5, width, 15);
    drawing.fill(disc, Drawing.WHITE);
    drawing.stroke(disc, Drawing.INK, 1);
    drawing.label(text, at.x, at.y + 4, Anchor.MIDDLE);
  }

  Block.Figure finish() {
    drawing.stroke(box, Drawing.INK, 1);
    drawCoordinates();
    if (box.height * frame.metresPerPixel() <= TALLEST_TO_SCALE_M) {
      drawScaleBar();
    }
    drawNorthArrow();
    return new Block.Figure(drawing, caption.toString());
  }

  /** Without the vertices that are too close to see. */
  private Shape line(List<Coordinate> lonLats) {
    List<Coordinate> pixels = new ArrayList<>();
    for (Coordinate lonLat : lonLats) {
      Coordinate pixel = frame.toPixel(lonLat);
      if (pixels.isEmpty() || pixel.distance(pixels.get(pixels.size() - 1)) >= FINEST_PIXELS) {
        pixels.add(pixel);
      }
    }
    return Drawing.through(pixels);
  }

  private void drawDot(Coordinate at) {
    drawing.fill(new Ellipse2D.Double(at.x - 6.5, at.y - 6.5, 13, 13), Drawing.WHITE);
    drawing.fill(new Ellipse2D.Double(at.x - 4.5, at.y - 4.5, 9, 9), Drawing.INK);
  }

  /** Adds an entry to the key, and gives the place for its symbol. */
  private Shape keyLine(String name) {
    double y = box.getMaxY() + 33;
    Shape symbol = new Line2D.Double(keyX, y, keyX + 20, y);
    drawing.label(name, keyX + 26, y + 4, Anchor.START);
    keyX += 50 + 6 * name.length();
    return symbol;
  }

  private void drawCoordinates() {
    Coordinate southWest = frame.toLonLat(box.x + 30, box.getMaxY() - 30);
    Coordinate northEast = frame.toLonLat(box.getMaxX() - 30, box.y + 30);
    double step = Drawing.roundBelow((northEast.x - southWest.x) / 3);
    for (long i = (long) Math.ceil(southWest.x / step); i * step <= northEast.x; i++) {
      double x = frame.toPixel(new Coordinate(i * step, southWest.y)).x;
      drawing.line(x, box.getMaxY() - 6, x, box.getMaxY(), Drawing.INK);
      drawing.line(x, box.y, x, box.y + 6, Drawing.INK);
      drawing.label(lon(i * step, decimals(step)), x, box.getMaxY() + 14, Anchor.MIDDLE);
    }
    southWest.y = Math.max(-90, southWest.y);
    northEast.y = Math.min(90, northEast.y);
    step = Drawing.roundBelow((northEast.y - southWest.y) / 2);
    for (long i = (long) Math.ceil(southWest.y / step); i * step <= northEast.y; i++) {
      double y = frame.toPixel(new Coordinate(southWest.x, i * step)).y;
      drawing.line(box.x, y, box.x + 6, y, Drawing.INK);
      drawing.line(box.getMaxX() - 6, y, box.getMaxX(), y, Drawing.INK);
      drawing.label(lat(i * step, decimals(step)), box.x - 4, y + 4, Anchor.END);
    }
  }

  private static int decimals(double step) {
    return (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  }

  private static String lon(double degrees, int decimals) {
    return angle(MapFrame.wrap(degrees), decimals, "E", "W");
  }

  private static String lat(double degrees, int decimals) {
    return angle(degrees, decimals, "N", "S");
  }

  private static String angle(double degrees, int decimals, String plus, String minus) {
    BigDecimal size =
        BigDecimal.valueOf(Math.abs(degrees)).setScale(decimals, RoundingMode.HALF_UP);
    return size.toPlainString() + "°" + (degrees < 0 ? minus : plus);
  }

  /** Beside the key, where it hides nothing. */
  private void drawScaleBar() {
    double lengthM = Drawing.roundBelow(170 * frame.metresPerPixel());
    double width = lengthM / frame.metresPerPixel();
    double left = box.getMaxX() - 48 - width;
    double top = box.getMaxY() + 30;
    drawing.fill(new Rectangle2D.Double(left, top, width / 2, 6), Drawing.INK);
    drawing.stroke(new Rectangle2D.Double(left, top, width, 6), Drawing.INK, 1);
    drawing.label("0", left - 5, top + 7, Anchor.END);
    String length =
        lengthM < 1000 ? Numbers.show(lengthM) + " m" : Numbers.show(lengthM / 1000) + " km";
    drawing.label(length, left + width + 5, top + 7, Anchor.START);
  }

  private void drawNorthArrow() {
    double x = box.getMaxX() - 24;
    double y = box.y + 28;
    drawing.add(
        new Drawing.Fill(new Rectangle2D.Double(x - 13, y - 17, 26, 46), Drawing.WHITE, 0.85));
    drawing.label("N", x, y - 4, Anchor.MIDDLE);
    drawing.fill(
        Drawing.through(
            List.of(
                new Coordinate(x, y),
                new Coordinate(x + 7, y + 24),
                new Coordinate(x, y + 18),
                new Coordinate(x - 7, y + 24))),
        Drawing.INK);
  }
}
