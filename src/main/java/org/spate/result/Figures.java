package org.spate.result;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * What a report draws of a row that its attributes do not hold. It travels in the row's user data,
 * so a result that was read from a file has none.
 */
public record Figures(List<Figure> all) {
  /** The data of one drawing. */
  public interface Figure {}

  public static <T extends Figure> Optional<T> find(SimpleFeature row, Class<T> kind) {
    return row.hasUserData() && row.getUserData().get(Figures.class) instanceof Figures figures
        ? figures.all.stream().filter(kind::isInstance).map(kind::cast).findFirst()
        : Optional.empty();
  }
}
