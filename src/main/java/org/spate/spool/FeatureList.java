package org.spate.spool;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;

/** A collection that gives its list back uncopied, since that may be a {@link Spool}. */
public final class FeatureList extends ListFeatureCollection {
  public FeatureList(SimpleFeatureType type, List<SimpleFeature> features) {
    super(type, features);
  }

  /** The features of any collection, not to be changed. */
  public static List<SimpleFeature> of(SimpleFeatureCollection collection) {
    return collection instanceof FeatureList own ? own.list : DataUtilities.list(collection);
  }
}
