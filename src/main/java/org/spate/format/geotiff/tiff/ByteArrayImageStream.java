package org.spate.format.geotiff.tiff;

import javax.imageio.stream.ImageInputStreamImpl;

/** Bytes as an image stream. The JDK's own would copy them, or spill them into a file. */
public final class ByteArrayImageStream extends ImageInputStreamImpl {
  private final byte[] bytes;

  public ByteArrayImageStream(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public int read() {
    bitOffset = 0;
    return streamPos < bytes.length ? Byte.toUnsignedInt(bytes[(int) streamPos++]) : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    bitOffset = 0;
    if (streamPos >= bytes.length) {
      return length == 0 ? 0 : -1;
    }
    int count = (int) Math.min(length, bytes.length - streamPos);
    System.arraycopy(bytes, (int) streamPos, into, offset, count);
    streamPos += count;
    return count;
  }
}
