package org.spate.datadir;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spate.catalog.Settings;

/**
 * A request to serve a file.
 *
 * @param name the layer's name; by default the file's stem, made safe
 * @param crs the coordinate system of features that name none
 * @param replace a layer of the same name may be replaced
 */
public record Addition(
    Path file, @Nullable String name, Settings settings, @Nullable String crs, boolean replace) {}
