package org.siegert.operator;

import java.util.function.ToIntFunction;
import org.siegert.core.model.Point;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/** An overlap on a grid, which can also say where in the cell a change has its effect. */
public interface LocalOverlap extends Overlap {
  /** So many parts of a cell, and the number of the one that a place is in. */
  record Regions(int count, ToIntFunction<Point> at) {}

  /**
   * A column with the part of {@link #with} that each region has. The change must be one of walls
   * alone.
   */
  ComplexMatrix inRegions(SublayerChange change, Regions regions);

  /** Itself times a factor. */
  LocalOverlap times(Complex factor);
}
