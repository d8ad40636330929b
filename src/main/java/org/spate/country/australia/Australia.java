package org.spate.country.australia;

import org.locationtech.jts.geom.Envelope;
import org.spate.method.Territory;
import org.spate.method.regression.SmoothSet;

/** Spate's own fit for the whole continent and Tasmania. */
public final class Australia extends SmoothSet {
  public static final Territory TERRITORY =
      Territory.box("Australia", new Envelope(111, 156, -45, -9));

  public Australia() {
    super("au", TERRITORY);
  }

  @Override
  protected String nationalMethod() {
    return "a method of Australian Rainfall and Runoff";
  }
}
