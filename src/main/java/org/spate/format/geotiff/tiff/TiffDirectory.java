package org.spate.format.geotiff.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/**
 * The tags of one image of a TIFF (TIFF 6.0, section 2) or BigTIFF. The imaging library passes over
 * tags that lie beyond the end of a file, which would lose a no-data value without a word.
 */
public final class TiffDirectory {
  static final int CLASSIC = 42;
  static final int BIG = 43;
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int LONG8 = 16;

  /** Bytes a value, by field type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  /** Enough for any overviews and their masks; it also ends a chain that loops. */
  private static final int MAX_IMAGES = 64;

  private final Set<Integer> present = new HashSet<>();
  private final Map<Integer, long[]> numbers = new HashMap<>();
  private final Map<Integer, double[]> decimals = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  private TiffDirectory() {}

  /**
   * The directories of a file, the main image's first.
   *
   * @param maxValues in all tags together, since many may point at the same bytes
   * @throws EOFException if the file is cut short
   */
  public static List<TiffDirectory> readAll(ImageInputStream in, int maxValues) throws IOException {
    long allowance = maxValues;
    boolean big = readHeader(in);
    List<TiffDirectory> images = new ArrayList<>();
    long next = word(in, big);
    do {
      in.seek(next);
      TiffDirectory image = new TiffDirectory();
      for (long left = big ? in.readLong() : in.readUnsignedShort(); left > 0; left--) {
        allowance -= image.readField(in, big, allowance);
      }
      images.add(image);
      next = word(in, big);
    } while (next != 0 && images.size() < MAX_IMAGES);
    return images;
  }

  public boolean has(int tag) {
    return present.contains(tag);
  }

  /** A tag's unsigned integers; none if it is absent. */
  public long[] numbers(int tag) {
    return numbers.getOrDefault(tag, new long[0]);
  }

  public int number(int tag, int otherwise) {
    long[] values = numbers(tag);
    return values.length == 0 ? otherwise : (int) values[0];
  }

  /** A tag's doubles; none if it is absent. */
  public double[] decimals(int tag) {
    return decimals.getOrDefault(tag, new double[0]);
  }

  /** A tag's text; empty if it is absent. */
  public String text(int tag) {
    return texts.getOrDefault(tag, "");
  }

  private static boolean readHeader(ImageInputStream in) throws IOException {
    int order = in.read();
    if ((order != 'I' && order != 'M') || in.read() != order) {
      throw new IOException("no byte order mark");
    }
    in.setByteOrder(order == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int version = in.readUnsignedShort();
    if (version != CLASSIC && version != BIG) {
      throw new IOException("version " + version);
    }
    in.seek(version == BIG ? 8 : 4);
    return version == BIG;
  }

  /** Gives the number of values that it read. */
  private long readField(ImageInputStream in, boolean big, long allowance) throws IOException {
    int tag = in.readUnsignedShort();
    int type = in.readUnsignedShort();
    long count = word(in, big);
    if (count < 0 || count >= allowance) {
      throw new IOException(count + " values in tag " + tag);
    }
    int wordBytes = big ? Long.BYTES : Integer.BYTES;
    long nextField = in.getStreamPosition() + wordBytes;
    long bytes = count * (type < SIZES.length ? SIZES[type] : 0);
    if (bytes > wordBytes) {
      in.seek(word(in, big));
    }
    if (in.getStreamPosition() + bytes > in.length()) {
      throw new EOFException();
    }
    if (type == ASCII) {
      byte[] text = new byte[(int) count];
      in.readFully(text);
      texts.put(tag, new String(text, StandardCharsets.UTF_8).replace("\0", ""));
    } else if (type == SHORT || type == LONG || type == LONG8) {
      numbers.put(tag, integers(in, type, (int) count));
    } else if (type == DOUBLE) {
      long[] bits = integers(in, type, (int) count);
      decimals.put(tag, Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray());
    }
    if (!present.add(tag)) {
      // The imaging library might obey the one that was not checked.
      throw new IOException("tag " + tag + " twice");
    }
    in.seek(nextField);
    return Math.max(1, count);
  }

  private static long[] integers(ImageInputStream in, int type, int count) throws IOException {
    byte[] bytes = new byte[count * SIZES[type]];
    in.readFully(bytes);
    ByteBuffer stored = ByteBuffer.wrap(bytes).order(in.getByteOrder());
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] =
          switch (type) {
            case SHORT -> stored.getChar();
            case LONG -> Integer.toUnsignedLong(stored.getInt());
            default -> stored.getLong();
          };
    }
    return values;
  }

  private static long word(ImageInputStream in, boolean big) throws IOException {
    return big ? in.readLong() : in.readUnsignedInt();
  }
}
