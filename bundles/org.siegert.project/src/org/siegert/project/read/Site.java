package org.siegert.project.read;

import java.util.List;
import org.siegert.core.model.Point;

/**
 * One of the places of a shape that is repeated.
 *
 * @param names its indices, and then any others that stand for the same site
 * @param place how far the shape is moved to get there
 */
record Site(List<List<Double>> names, Point place) {
  /** Indices that differ by less than this are equal, so that 0.333 serves for a third. */
  static final double ROUNDING = 1e-3;

  List<Double> indices() {
    return names.get(0);
  }
}
