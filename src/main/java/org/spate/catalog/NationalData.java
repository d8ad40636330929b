package org.spate.catalog;

import java.util.List;

/**
 * The layers that a country's methods need, where their author publishes them. It is found by
 * {@link java.util.ServiceLoader}, and {@code data fetch} downloads it.
 */
public interface NationalData {
  /**
   * One file, fixed by its size and checksum.
   *
   * @param path from the address
   * @param sha256 in lower-case hexadecimal
   */
  record PinnedFile(String path, long bytes, String sha256) {}

  /**
   * One layer.
   *
   * @param files the first is added; the others lie beside it, as a Shapefile's do
   */
  record Part(String name, Settings settings, List<PinnedFile> files) {}

  /** The word that follows {@code data fetch}. */
  String name();

  String title();

  /** The folder that holds the files, with a final slash. */
  String address();

  String credit();

  /** The terms in a few words, which results repeat. */
  String licence();

  /** What the user should know before agreeing. */
  List<String> cautions();

  List<Part> parts();
}
