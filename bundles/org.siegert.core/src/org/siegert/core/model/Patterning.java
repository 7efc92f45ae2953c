package org.siegert.core.model;

/** One change to a layer's background. */
public sealed interface Patterning {
  /** Its geometry. */
  Shape shape();

  /**
   * A region filled with a medium.
   *
   * @param shape where
   * @param medium what
   */
  record Inclusion(Shape.Region shape, Medium medium) implements Patterning {}

  /**
   * A smooth addition to the permittivity.
   *
   * @param shape how much, and where
   */
  record Modulation(Shape.Grading shape) implements Patterning {}

  /**
   * A footprint on a lattice, filled with a medium.
   *
   * @param shape where
   * @param medium what
   */
  record Prism(Shape.Footprint shape, Medium medium) implements Patterning {}

  /**
   * A smooth addition to the permittivity on a lattice.
   *
   * @param shape how much, and where
   */
  record PlanarModulation(Shape.Texture shape) implements Patterning {}
}
