package org.spate.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** Bytes to text, in the encodings that editors and spreadsheets save. */
public final class Texts {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 512;
  private static final byte[] OLD_OFFICE_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final String FENCE = "```";

  /** A word in another script's code page, or a Latin letter in UTF-8 among other bytes. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[\\x80-\\xFF]{4}|[\\xC2\\xC3][\\x80-\\xBF]");

  /** UTF-32 comes first because its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED_CHARSETS =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Texts() {}

  /**
   * The text, without its byte-order mark. Unmarked bytes that are not valid UTF-8 or UTF-16 are
   * read as Windows-1252, unless they are plainly something else.
   *
   * @param label starts any message, such as "The equation table"
   */
  public static String decode(byte[] bytes, String label) {
    if (startsWith(bytes, new byte[] {'P', 'K', 3, 4})) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label + " is a zip archive or a workbook, not text. Unpack it, or save it as CSV.");
    }
    if (startsWith(bytes, OLD_OFFICE_FILE)) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          label + " is an .xls workbook, or has a password. Save it as .xlsx or CSV, with none.");
    }
    Optional<Charset> evident = markedCharset(bytes).or(() -> unmarkedUtf16(bytes));
    Optional<String> strict = decodeStrictly(bytes, evident.orElse(StandardCharsets.UTF_8));
    if (strict.isEmpty() && evident.isPresent()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s starts as %s text but is damaged or cut short. Save it again as UTF-8."
              .formatted(label, evident.get().name()));
    }
    String text = withoutMarks(strict.orElseGet(() -> decodeLegacy(bytes, label)));
    requireNoNul(text, label);
    return text;
  }

  private static void requireNoNul(String text, String label) {
    if (text.indexOf('\0') >= 0) {
      throw new Refusal(
          ErrorCode.BAD_FILE, label + " is not text: it has NUL bytes. Save it as UTF-8 text.");
    }
  }

  private static String decodeLegacy(byte[] bytes, String label) {
    String latin = withoutMarks(new String(bytes, StandardCharsets.ISO_8859_1));
    requireNoNul(latin, label);
    Matcher odd = NOT_WESTERN.matcher(latin);
    if (odd.find()) {
      throw new Refusal(
          ErrorCode.BAD_FILE,
          "%s, line %d: the text is neither all UTF-8 nor all Windows-1252. Save it as UTF-8."
              .formatted(label, latin.substring(0, odd.end()).lines().count()));
    }
    return new String(bytes, WINDOWS_1252);
  }

  /** The text without byte-order marks, end-of-file marks, or a Markdown fence around it. */
  public static String withoutMarks(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    String inner = text.substring(start, end);
    if (inner.startsWith(FENCE) && inner.stripTrailing().endsWith("\n" + FENCE)) {
      return inner.substring(inner.indexOf('\n'), inner.lastIndexOf(FENCE));
    }
    return inner;
  }

  /** Whether the first character that is not white space is one of these. */
  public static boolean startsWithAnyOf(String text, String characters) {
    return text.chars()
        .filter(c -> !Character.isWhitespace(c))
        .limit(1)
        .anyMatch(c -> characters.indexOf(c) >= 0);
  }

  private static Optional<Charset> markedCharset(byte[] bytes) {
    return MARKED_CHARSETS.stream()
        .filter(charset -> startsWith(bytes, "\uFEFF".getBytes(charset)))
        .findFirst();
  }

  /** In UTF-16, the digits and separators of any table have a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    // A decoder needs three times the memory, so it is asked only if the bytes may be bad.
    String lenient = new String(bytes, charset);
    if (lenient.indexOf('\uFFFD') < 0) {
      return Optional.of(lenient);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && ByteBuffer.wrap(bytes, 0, prefix.length).equals(ByteBuffer.wrap(prefix));
  }
}
