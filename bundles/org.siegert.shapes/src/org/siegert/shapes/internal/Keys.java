package org.siegert.shapes.internal;

import org.siegert.core.spi.Parameter;

/** Parameters that several shapes share. */
final class Keys {
  static final Parameter<Double> CENTER =
      Parameter.length("center", Parameter.Range.ANY, "x of its middle").withDefault(0.0);

  private Keys() {}
}
