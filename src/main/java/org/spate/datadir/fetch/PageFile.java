package org.spate.datadir.fetch;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.spate.ErrorCode;
import org.spate.Refusal;

/**
 * The pages of a remote file that have arrived, kept so that a download can resume. Each record is
 * a checksum, a page's number and its bytes; one that an interruption tore is fetched again.
 */
final class PageFile implements AutoCloseable {
  static final int PAGE_BYTES = 1 << 15;

  private static final int HEAD_BYTES = 2 * Integer.BYTES;
  private static final int RECORD_BYTES = HEAD_BYTES + PAGE_BYTES;

  private final Path file;
  private final Map<Integer, Long> positions = new HashMap<>();
  private @Nullable FileChannel channel;
  private long end;

  /** Creates nothing until a page is added. */
  PageFile(Path file) throws IOException {
    this.file = file;
    if (!Files.exists(file)) {
      return;
    }
    for (long size = channel().size(); end + RECORD_BYTES <= size; end += RECORD_BYTES) {
      ByteBuffer record = record(end);
      if (record.getInt(0) == checksum(record)) {
        positions.put(record.getInt(Integer.BYTES), end);
      }
    }
  }

  boolean has(int page) {
    return positions.containsKey(page);
  }

  byte[] read(int page) throws IOException {
    ByteBuffer record = record(Objects.requireNonNull(positions.get(page)));
    byte[] bytes = new byte[PAGE_BYTES];
    record.get(HEAD_BYTES, bytes);
    return bytes;
  }

  void add(int page, byte[] bytes) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES).putInt(0).putInt(page).put(bytes);
    record.putInt(0, checksum(record)).clear();
    while (record.hasRemaining()) {
      channel().write(record, end + record.position());
    }
    positions.put(page, end);
    end += RECORD_BYTES;
  }

  void delete() throws IOException {
    close();
    Files.deleteIfExists(file);
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  private ByteBuffer record(long position) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES);
    while (record.hasRemaining()) {
      if (channel().read(record, position + record.position()) < 0) {
        throw new EOFException(file.toString());
      }
    }
    return record;
  }

  private static int checksum(ByteBuffer record) {
    CRC32 sum = new CRC32();
    sum.update(record.slice(Integer.BYTES, RECORD_BYTES - Integer.BYTES));
    return (int) sum.getValue();
  }

  private FileChannel channel() throws IOException {
    if (channel == null) {
      Files.createDirectories(file.getParent());
      FileChannel opened =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (!lock(opened)) {
        opened.close();
        throw new Refusal(
            ErrorCode.BUSY,
            "Another command is fetching the same data. Try again when it has ended.");
      }
      channel = opened;
    }
    return channel;
  }

  private static boolean lock(FileChannel opened) throws IOException {
    try {
      return opened.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }
}
