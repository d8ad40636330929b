package org.spate.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A geometry as a GeoPackage stores it: a header, then WKB (OGC 12-128, clause 2.1.3). */
final class GeoPackageGeometry {
  private static final int HEADER_BYTES = 8;
  private static final byte XY_ENVELOPE_FLAG = 1 << 1;
  private static final byte EMPTY_FLAG = 1 << 4;

  /** By the envelope code in bits 1 to 3 of the flags: none, XY, XYZ, XYM, XYZM. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private GeoPackageGeometry() {}

  /** Big-endian, and without heights. */
  static byte[] encode(Geometry geometry, int srsId) {
    byte[] wkb = new WKBWriter().write(geometry);
    boolean empty = geometry.isEmpty();
    ByteBuffer blob =
        ByteBuffer.allocate(HEADER_BYTES + ENVELOPE_BYTES[empty ? 0 : 1] + wkb.length);
    blob.put(new byte[] {'G', 'P', 0, empty ? EMPTY_FLAG : XY_ENVELOPE_FLAG}).putInt(srsId);
    if (!empty) {
      Envelope box = geometry.getEnvelopeInternal();
      blob.putDouble(box.getMinX()).putDouble(box.getMaxX());
      blob.putDouble(box.getMinY()).putDouble(box.getMaxY());
    }
    return blob.put(wkb).array();
  }

  static Geometry decode(byte[] blob) throws ParseException {
    if (blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P') {
      throw new ParseException("a geometry lacks its header");
    }
    int code = (blob[3] >> 1) & 7;
    if (code >= ENVELOPE_BYTES.length || blob.length <= HEADER_BYTES + ENVELOPE_BYTES[code]) {
      throw new ParseException("a geometry has a damaged header");
    }
    int start = HEADER_BYTES + ENVELOPE_BYTES[code];
    return new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length));
  }
}
