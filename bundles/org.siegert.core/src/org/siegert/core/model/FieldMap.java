package org.siegert.core.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.siegert.numerics.Complex;

/** E and H over one period, in the plane y = 0. Heights are from the bottom of the lowest layer. */
public final class FieldMap {
  /** The components, in their order. */
  public static final List<String> COMPONENTS = List.of("Ex", "Ey", "Ez", "Hx", "Hy", "Hz");

  private final String name;
  private final double[] x;
  private final double[] z;
  private final double[] values;

  /**
   * Makes a map.
   *
   * @param name such as mode-3, which is also its file's
   * @param x evenly spaced, with both ends of the period
   * @param z rising
   * @param values by component, then z, then x, each as its real and its imaginary part
   */
  public FieldMap(String name, double[] x, double[] z, double[] values) {
    if (values.length != 2 * COMPONENTS.size() * x.length * z.length) {
      throw new IllegalArgumentException("the values do not fit the axes");
    }
    this.name = name;
    this.x = x.clone();
    this.z = z.clone();
    this.values = values.clone();
  }

  /** Such as mode-3. */
  public String name() {
    return name;
  }

  /** The positions of its columns. */
  public double[] x() {
    return x.clone();
  }

  /** The heights of its rows. */
  public double[] z() {
    return z.clone();
  }

  /** All values, in the order that the constructor takes. */
  public double[] values() {
    return values.clone();
  }

  /** One component at one point. */
  public Complex at(int component, int row, int column) {
    int index = 2 * ((component * z.length + row) * x.length + column);
    return new Complex(values[index], values[index + 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldMap map
        && name.equals(map.name)
        && Arrays.equals(x, map.x)
        && Arrays.equals(z, map.z)
        && Arrays.equals(values, map.values);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
