package org.spate.datadir.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spate.Version;

/** A server's answer to a request for some bytes of a file. */
final class Reply implements AutoCloseable {
  private static final int PATIENCE_MS = 30_000;
  private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,13})-(\\d{1,13})/(\\d{1,13})");

  private final HttpURLConnection connection;
  private final int status;

  /** Which bytes the body holds, the end excluded, of a file of what length. */
  record Part(long start, long end, long fileLength) {}

  /**
   * @throws IOException for a fault that may pass, such as a busy server
   */
  Reply(URI address, long start, long end) throws IOException {
    // Unlike HttpClient, it gives up on a body that stalls.
    connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MS);
    connection.setReadTimeout(PATIENCE_MS);
    connection.setRequestProperty("Range", "bytes=" + start + "-" + (end - 1));
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    connection.setRequestProperty("User-Agent", "Spate/" + Version.NUMBER);
    status = connection.getResponseCode();
    if (status >= 500 || status == 429) {
      connection.disconnect();
      throw new IOException("status " + status);
    }
  }

  int status() {
    return status;
  }

  /** False if the server ignored the range, and is sending the whole file. */
  boolean isPartial() {
    return status == HttpURLConnection.HTTP_PARTIAL;
  }

  Part part() throws IOException {
    long length = connection.getContentLengthLong();
    if (status == HttpURLConnection.HTTP_OK && length > 0) {
      return new Part(0, length, length);
    }
    Matcher range = RANGE.matcher(String.valueOf(connection.getHeaderField("Content-Range")));
    if (!isPartial() || !range.matches()) {
      throw new IOException(status < 300 ? "the file's size is not stated" : "status " + status);
    }
    return new Part(
        Long.parseLong(range.group(1)),
        Long.parseLong(range.group(2)) + 1,
        Long.parseLong(range.group(3)));
  }

  /** What tells this edition of the file from any other. */
  String edition() throws IOException {
    String tag = connection.getHeaderField("ETag");
    return part().fileLength()
        + " "
        + (tag != null ? tag : connection.getHeaderField("Last-Modified"));
  }

  InputStream body() throws IOException {
    return connection.getInputStream();
  }

  /** A body that was read to its end leaves the connection open for the next request. */
  @Override
  public void close() {
    connection.disconnect();
  }
}
