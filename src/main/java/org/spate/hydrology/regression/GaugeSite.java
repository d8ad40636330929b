package org.spate.hydrology.regression;

import java.util.Optional;

/** A gauge that equations were fitted to, and its catchment's centroid if that is known. */
public record GaugeSite(String id, Optional<Place> centroid) {}
