package org.siegert.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.siegert.numerics.Complex;

/**
 * E and H on a grid. From the side it is the vertical plane through the origin and the first
 * lattice vector, over one period. From above it is a horizontal plane. Heights are from the bottom
 * of the lowest layer.
 */
public final class FieldMap {
  /** The components, in their order. */
  public static final List<String> COMPONENTS = List.of("Ex", "Ey", "Ez", "Hx", "Hy", "Hz");

  private final String name;
  private final OptionalDouble level;
  private final double[] across;
  private final double[] up;
  private final double[] values;

  /**
   * Makes a map.
   *
   * @param name such as mode-3, which is also its file's
   * @param level the height of the plane, if it is seen from above
   * @param across evenly spaced; from the side, with both ends of the period
   * @param up evenly spaced and rising
   * @param values by component, then row, then column, each as its real and its imaginary part
   */
  public FieldMap(
      String name, OptionalDouble level, double[] across, double[] up, double[] values) {
    if (values.length != 2 * COMPONENTS.size() * across.length * up.length) {
      throw new IllegalArgumentException("the values do not fit the axes");
    }
    this.name = name;
    this.level = level;
    this.across = across.clone();
    this.up = up.clone();
    this.values = values.clone();
  }

  /** Such as mode-3, or from above mode-3-top. */
  public String name() {
    return name;
  }

  /** The height of the plane, if it is seen from above. */
  public OptionalDouble level() {
    return level;
  }

  /**
   * The positions of its columns: x, or from the side the distance along the first lattice vector.
   */
  public double[] across() {
    return across.clone();
  }

  /** The positions of its rows: z from the side, and y from above. */
  public double[] up() {
    return up.clone();
  }

  /** All values, in the order that the constructor takes. */
  public double[] values() {
    return values.clone();
  }

  /** One component at one point. */
  public Complex at(int component, int row, int column) {
    int index = 2 * ((component * up.length + row) * across.length + column);
    return new Complex(values[index], values[index + 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldMap map
        && name.equals(map.name)
        && level.equals(map.level)
        && Arrays.equals(across, map.across)
        && Arrays.equals(up, map.up)
        && Arrays.equals(values, map.values);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
