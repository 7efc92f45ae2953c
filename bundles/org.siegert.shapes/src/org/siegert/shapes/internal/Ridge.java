package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Shape;

/** A ridge with straight walls, through the whole layer. */
record Ridge(double center, double bottomWidth, double topWidth, double thickness)
    implements Shape.Region {
  @Override
  public List<Span> spansAt(double z) {
    return List.of(Span.centred(center, bottomWidth + (topWidth - bottomWidth) * z / thickness));
  }

  @Override
  public boolean isUpright() {
    return bottomWidth == topWidth;
  }
}
