package org.spate.server.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Lease;
import org.spate.execution.Limits;
import org.spate.execution.MemoryGate;
import org.spate.format.xml.XmlParser;

/** Takes requests in, for any protocol, no faster than the server can bear. Thread-safe. */
public final class AdmissionControl {
  /** The attribute of a request that names the process it ran, for the log. */
  public static final String PROCESS = "spate.process";

  private static final String ROOM = "spate.room";
  private static final Logger LOG = Logger.getLogger(AdmissionControl.class.getName());
  private static final Duration WAIT = Duration.ofSeconds(30);

  /** A slower upload would hold memory that others wait for. */
  private static final Duration UPLOAD_TIME = Duration.ofMinutes(5);

  /** No request that is open to a caller without the token is longer than this. */
  private static final int SMALL_BYTES = 1 << 16;

  /** Fewer than the web server has threads, so that status and health are always answered. */
  private static final int MAX_WAITING = 128;

  private final Limits limits;
  private final Access access;
  private final MemoryGate memory;
  private final Semaphore turns;
  private final AtomicInteger received = new AtomicInteger();

  /** How one protocol meets a request. */
  public interface Protocol {
    /** Reads a request, and gives the work that answers it. The body can then be dropped. */
    Supplier<Answer> read(String body);

    Answer refuse(Throwable failure);
  }

  /**
   * @param atOnce how many requests may compute while their callers wait
   */
  public AdmissionControl(Limits limits, Access access, MemoryGate memory, int atOnce) {
    this.limits = limits;
    this.access = access;
    this.memory = memory;
    this.turns = new Semaphore(atOnce, true);
  }

  public void receive(Context http, Protocol protocol) throws IOException {
    received.incrementAndGet();
    try (MemoryGate.Pass room = memory.newPass()) {
      http.attribute(ROOM, room);
      answer(http, protocol, room).send(http);
    } finally {
      received.decrementAndGet();
    }
    discardRest(http);
  }

  /** The memory that a request holds until it has been answered. */
  static MemoryGate.Pass roomOf(Context http) {
    return Objects.requireNonNull(http.attribute(ROOM));
  }

  /** Whether no request is being read or answered. */
  public boolean isIdle() {
    return received.get() == 0;
  }

  /** How many wait for a turn or for memory. */
  public int waitingCount() {
    return turns.getQueueLength() + memory.waitingCount();
  }

  private Answer answer(Context http, Protocol protocol, MemoryGate.Pass room) throws IOException {
    try {
      Supplier<Answer> work = protocol.read(XmlParser.decode(body(http, room), "The request"));
      try (Lease layers = CatalogHolder.get().lease()) {
        return work.get();
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return protocol.refuse(failure);
    }
  }

  private byte[] body(Context http, MemoryGate.Pass room) throws IOException {
    long maxBytes = limits.data().maxBytes();
    long statedBytes = http.req().getContentLengthLong();
    if (statedBytes > maxBytes) {
      throw new BodyTooLarge(limits);
    }
    InputStream in = http.req().getInputStream();
    byte[] start = in.readNBytes(SMALL_BYTES);
    if (start.length < SMALL_BYTES) {
      return start;
    }
    access.require(http);
    room.admit(statedBytes < 0 ? maxBytes : statedBytes);
    return withRest(start, in);
  }

  static boolean isSmall(Context http) {
    long statedBytes = http.req().getContentLengthLong();
    return statedBytes < 0 ? http.method().equals(HandlerType.GET) : statedBytes < SMALL_BYTES;
  }

  private byte[] withRest(byte[] buffer, InputStream in) throws IOException {
    Instant deadline = Instant.now().plus(UPLOAD_TIME);
    UnsynchronizedByteArrayOutputStream whole = UnsynchronizedByteArrayOutputStream.builder().get();
    for (int count = buffer.length; count >= 0; count = in.read(buffer)) {
      whole.write(buffer, 0, count);
      if (whole.size() > limits.data().maxBytes()) {
        throw new BodyTooLarge(limits);
      }
      if (Instant.now().isAfter(deadline)) {
        throw new Refusal(
            ErrorCode.TOO_LARGE,
            "The request took over the limit of %d minutes to arrive. Send the features in several requests."
                .formatted(UPLOAD_TIME.toMinutes()));
      }
    }
    return whole.toByteArray();
  }

  /** Many clients read no answer until they have sent everything, and lose it if cut off. */
  private void discardRest(Context http) {
    try {
      if (!http.req().getInputStream().isFinished()) {
        http.res().flushBuffer();
        IOUtils.skip(http.req().getInputStream(), 4 * limits.data().maxBytes());
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "The client stopped sending a refused request", e);
    }
  }

  /** Does work whose caller waits, once it has its turn. */
  public <T> T inTurn(Supplier<T> work) {
    try {
      if (turns.getQueueLength() >= MAX_WAITING
          || !turns.tryAcquire(WAIT.toSeconds(), TimeUnit.SECONDS)) {
        throw busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
    try {
      return work.get();
    } finally {
      turns.release();
    }
  }

  private static Refusal busy() {
    return new Refusal(ErrorCode.BUSY, "The server is busy with other requests. Try again later.");
  }
}
