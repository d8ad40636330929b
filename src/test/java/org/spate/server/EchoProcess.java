package org.spate.server;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.util.SimpleInternationalString;
import org.spate.Refusal;

/** Gives its text back, once the test lets it. */
@DescribeProcess(title = "Echo", description = "Gives its text back.")
public class EchoProcess {
  /** The texts that are held, each with the percentage to report meanwhile. */
  public static final Map<String, Integer> HELD = new ConcurrentHashMap<>();

  /** The texts that are being worked on. */
  public static final Set<String> RUNNING = ConcurrentHashMap.newKeySet();

  /** A new text, which is held at 10% until it is removed from {@link #HELD}. */
  public static String hold() {
    String text = UUID.randomUUID().toString();
    HELD.put(text, 10);
    return text;
  }

  @DescribeResult(name = "echo", description = "The text.")
  public String execute(
      @DescribeParameter(name = "text", description = "Any text.") String text,
      @DescribeParameter(name = "deaf", description = "Report nothing while held.", min = 0)
          Boolean deaf,
      ProgressListener listener) {
    RUNNING.add(text);
    try {
      listener.setTask(new SimpleInternationalString("Holding"));
      for (Integer percent = HELD.get(text); percent != null; percent = HELD.get(text)) {
        if (deaf == null) {
          listener.progress(percent);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
      }
    } finally {
      RUNNING.remove(text);
    }
    if (text.equals("refuse")) {
      throw Refusal.ofInput("text", "It asks to be refused.");
    }
    return text;
  }
}
