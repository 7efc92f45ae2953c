package org.siegert.core.spi;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;

/**
 * One key of an extension, declared once: the file reader, its messages and {@code siegert list}
 * all work from this.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  /** How a value is written in the project file. More may be added. */
  public enum Form {
    /** A pure number, or an expression. */
    NUMBER,
    /** A number in the project's length unit. */
    LENGTH,
    /** A number in radians per length unit. */
    FREQUENCY,
    /** A number in radians. */
    PHASE,
    /** A whole number. */
    INTEGER,
    /** A number, or [re, im]. */
    COMPLEX,
    /** True or false. */
    FLAG,
    /** The name of a basis provider. */
    BASIS,
    /** Two lengths, [x, y]. */
    PAIR,
    /** A diffraction order: m, or on a lattice [m, n]. */
    ORDER,
    /** A list of [x, z] pairs, or on a lattice of [x, y]. */
    POINTS,
    /** The name of a file with columns x and z, which the reader loads. */
    POINT_FILE
  }

  /**
   * A point of an outline, in the project's length unit.
   *
   * @param x along the period
   * @param z up; on a lattice, y
   */
  public record Vertex(double x, double z) {}

  /**
   * Points in the order given.
   *
   * @param list the points
   */
  public record Points(List<Vertex> list) {
    /** Copies the list. */
    public Points {
      list = List.copyOf(list);
    }
  }

  /**
   * The values that a number may take.
   *
   * @param min the lower bound
   * @param minIncluded whether the lower bound itself is allowed
   * @param max the upper bound, which is allowed
   */
  public record Range(double min, boolean minIncluded, double max) {
    public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);

    /** From one bound to the other, both included. */
    public static Range between(double min, double max) {
      return new Range(min, true, max);
    }

    /** Whether a value is allowed. */
    public boolean contains(double value) {
      return (minIncluded ? value >= min : value > min) && value <= max;
    }
  }

  private record Declaration(String name, Form form, Range range, String help) {}

  private final Declaration declaration;
  private final Class<T> type;
  private final boolean required;
  private final Optional<T> defaultValue;

  private Parameter(
      Declaration declaration, Class<T> type, boolean required, Optional<T> defaultValue) {
    this.declaration = declaration;
    this.type = type;
    this.required = required;
    this.defaultValue = defaultValue;
  }

  private static <T> Parameter<T> of(
      String name, Form form, Class<T> type, Range range, String help) {
    return new Parameter<>(new Declaration(name, form, range, help), type, true, Optional.empty());
  }

  /** A required pure number. */
  public static Parameter<Double> number(String name, Range range, String help) {
    return of(name, Form.NUMBER, Double.class, range, help);
  }

  /** A required length. */
  public static Parameter<Double> length(String name, Range range, String help) {
    return of(name, Form.LENGTH, Double.class, range, help);
  }

  /** A required frequency. */
  public static Parameter<Double> frequency(String name, Range range, String help) {
    return of(name, Form.FREQUENCY, Double.class, range, help);
  }

  /** A required angle in radians. */
  public static Parameter<Double> phase(String name, String help) {
    return of(name, Form.PHASE, Double.class, Range.ANY, help);
  }

  /** A required whole number. */
  public static Parameter<Integer> integer(String name, Range range, String help) {
    return of(name, Form.INTEGER, Integer.class, range, help);
  }

  /** A required pair of lengths, each in a range. */
  public static Parameter<Point> pair(String name, Range range, String help) {
    return of(name, Form.PAIR, Point.class, range, help);
  }

  /** A required diffraction order, with both its indices in a range. */
  public static Parameter<Harmonic> order(String name, Range range, String help) {
    return of(name, Form.ORDER, Harmonic.class, range, help);
  }

  /** A required complex number. */
  public static Parameter<Complex> complex(String name, String help) {
    return of(name, Form.COMPLEX, Complex.class, Range.ANY, help);
  }

  /** A required true or false. */
  public static Parameter<Boolean> flag(String name, String help) {
    return of(name, Form.FLAG, Boolean.class, Range.ANY, help);
  }

  /** The required name of a basis provider. */
  public static Parameter<String> basis(String name, String help) {
    return of(name, Form.BASIS, String.class, Range.ANY, help);
  }

  /** A required list of points. */
  public static Parameter<Points> points(String name, String help) {
    return of(name, Form.POINTS, Points.class, Range.ANY, help);
  }

  /** A required file of points, named relative to the project file. */
  public static Parameter<Points> pointFile(String name, String help) {
    return of(name, Form.POINT_FILE, Points.class, Range.ANY, help);
  }

  /** This parameter with a value for when it is left out. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(declaration, type, false, Optional.of(value));
  }

  /** This parameter, allowed to have no value; read it with {@link Arguments#find}. */
  public Parameter<T> optional() {
    return new Parameter<>(declaration, type, false, Optional.empty());
  }

  /** The key in the project file. */
  public String name() {
    return declaration.name();
  }

  /** How its value is written, and in which unit. */
  public Form form() {
    return declaration.form();
  }

  /** The values allowed, if it is a number. */
  public Range range() {
    return declaration.range();
  }

  /** What it means, as a phrase. */
  public String help() {
    return declaration.help();
  }

  /** Whether a project must give it. */
  public boolean isRequired() {
    return required;
  }

  /** Its value when left out. */
  public Optional<T> defaultValue() {
    return defaultValue;
  }

  /** The class of its values. */
  public Class<T> type() {
    return type;
  }
}
