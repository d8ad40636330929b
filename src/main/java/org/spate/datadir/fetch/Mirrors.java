package org.spate.datadir.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import org.spate.ErrorCode;
import org.spate.Refusal;

/** Checks the address that an operator gives in place of a publisher's. */
final class Mirrors {
  private Mirrors() {}

  /** The address as a folder. A bad one is not repeated, since it may hold a password. */
  static URI folder(String option, String mirror) {
    if (!mirror.matches("https?://[\\w.:\\[\\]-]+(/[\\w.~/%+=,-]*)?") || !isAddress(mirror)) {
      throw new Refusal(
          ErrorCode.BAD_INPUT,
          option
              + " needs an http or https address with no password or query, such as https://example.org/mirror.");
    }
    return URI.create(mirror.endsWith("/") ? mirror : mirror + "/");
  }

  private static boolean isAddress(String text) {
    try {
      URI address = new URI(text);
      return address.getHost() != null && address.getPort() <= 0xFFFF;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
