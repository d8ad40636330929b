package org.spate.cli.data;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a folder on loopback as an object store does, or with the faults that a test sets. */
final class Mirror implements AutoCloseable {
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d+)");

  final AtomicLong sentBytes = new AtomicLong();

  /** Once it has sent this much, it cuts the connection and is unavailable. */
  volatile long mostBytes = Long.MAX_VALUE;

  volatile long mostBytesAConnection = Long.MAX_VALUE;
  volatile boolean takesRanges = true;
  volatile int absentStatus = 404;
  volatile Supplier<String> edition = () -> "1";

  private final Path folder;
  private final HttpServer server;

  Mirror(Path folder) throws IOException {
    this.folder = folder;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
    if (sentBytes.get() >= mostBytes || !Files.isRegularFile(file)) {
      // Longer than Spate waits, so that it gives up at once.
      exchange.getResponseHeaders().set("Retry-After", "3600");
      exchange.sendResponseHeaders(sentBytes.get() >= mostBytes ? 503 : absentStatus, -1);
      exchange.close();
      return;
    }
    long start = 0;
    long end = Files.size(file);
    Matcher range = RANGE.matcher(exchange.getRequestHeaders().getFirst("Range"));
    if (takesRanges && range.matches()) {
      start = Long.parseLong(range.group(1));
      end = Math.min(end, Long.parseLong(range.group(2)) + 1);
      exchange
          .getResponseHeaders()
          .set("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + Files.size(file));
    }
    exchange.getResponseHeaders().set("ETag", '"' + edition.get() + '"');
    exchange.sendResponseHeaders(takesRanges ? 206 : 200, end - start);
    long allowed = Math.min(mostBytesAConnection, mostBytes - sentBytes.get());
    byte[] bytes = new byte[(int) Math.min(end - start, allowed)];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r");
        OutputStream out = exchange.getResponseBody()) {
      in.seek(start);
      in.readFully(bytes);
      sentBytes.addAndGet(bytes.length);
      out.write(bytes);
      out.flush();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
