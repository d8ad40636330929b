package org.spate.format.geotiff.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The directory of a little-endian TIFF or BigTIFF that is being written. */
public final class TiffFields {
  /** Room for either kind of header. */
  public static final int HEADER_BYTES = 16;

  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int LONG8 = 16;

  private final SortedMap<Integer, Field> fields = new TreeMap<>();
  private final boolean big;
  private final int wordBytes;

  private record Field(int type, int count, ByteBuffer values) {}

  public TiffFields(boolean big) {
    this.big = big;
    this.wordBytes = big ? Long.BYTES : Integer.BYTES;
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public void shorts(int tag, int... values) {
    ByteBuffer bytes = buffer(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    fields.put(tag, new Field(SHORT, values.length, bytes));
  }

  public void size(int tag, int value) {
    fields.put(tag, new Field(LONG, 1, buffer(Integer.BYTES).putInt(value)));
  }

  /** Positions and lengths in the file. */
  public void offsets(int tag, long[] values) {
    ByteBuffer bytes = buffer(wordBytes * values.length);
    Arrays.stream(values).forEach(value -> putWord(bytes, value));
    fields.put(tag, new Field(big ? LONG8 : LONG, values.length, bytes));
  }

  public void doubles(int tag, double... values) {
    ByteBuffer bytes = buffer(Double.BYTES * values.length);
    Arrays.stream(values).forEach(bytes::putDouble);
    fields.put(tag, new Field(DOUBLE, values.length, bytes));
  }

  public void text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
    fields.put(tag, new Field(ASCII, bytes.length, ByteBuffer.wrap(bytes)));
  }

  public byte[] header(long directoryStart) {
    ByteBuffer header = buffer(HEADER_BYTES).put((byte) 'I').put((byte) 'I');
    header.putShort((short) (big ? TiffDirectory.BIG : TiffDirectory.CLASSIC));
    if (big) {
      header.putInt(Long.BYTES);
    }
    putWord(header, directoryStart);
    return first(HEADER_BYTES, header);
  }

  /** The fields, and then the values that do not fit in them. */
  public byte[] directory(long start) {
    int entryBytes = 2 * Short.BYTES + 2 * wordBytes;
    int free = (big ? Long.BYTES : Short.BYTES) + fields.size() * entryBytes + wordBytes;
    int valueBytes = fields.values().stream().mapToInt(f -> f.values().capacity() + 1).sum();
    ByteBuffer out = buffer(free + valueBytes);
    if (big) {
      out.putLong(fields.size());
    } else {
      out.putShort((short) fields.size());
    }
    for (var entry : fields.entrySet()) {
      Field field = entry.getValue();
      byte[] values = first(field.values().capacity(), field.values());
      out.putShort(entry.getKey().shortValue()).putShort((short) field.type());
      putWord(out, field.count());
      if (values.length <= wordBytes) {
        out.put(Arrays.copyOf(values, wordBytes));
      } else {
        putWord(out, start + free);
        out.put(free, values);
        // Values start at even positions.
        free += values.length + values.length % 2;
      }
    }
    return first(free, out);
  }

  private static byte[] first(int count, ByteBuffer buffer) {
    byte[] bytes = new byte[count];
    buffer.get(0, bytes);
    return bytes;
  }

  private void putWord(ByteBuffer out, long value) {
    if (big) {
      out.putLong(value);
    } else {
      out.putInt((int) value);
    }
  }
}
