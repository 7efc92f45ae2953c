package org.siegert.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;

/**
 * What a structure does to a plane wave.
 *
 * @param points by frequency, and then by polarisation
 * @param harmonics the largest truncation |m| ≤ M that a point took
 * @param modes those in the spectrum's range, if they were asked for
 * @param lines the line that each of them makes
 * @param fields those that were asked for
 * @param remarks what the user should know, each a sentence
 * @param grids as in {@link ModeSet}
 * @param slopes of the points, in the parameters that were asked for
 * @param between further points, on the lines that those which were asked for step over. They are
 *     found only for a plot.
 */
public record SpectrumResult(
    List<Point> points,
    int harmonics,
    Optional<ModeResult> modes,
    List<Fano> lines,
    FieldMaps fields,
    List<String> remarks,
    List<Integer> grids,
    List<Slope> slopes,
    List<Point> between)
    implements Result {
  /** This result with those slopes and those further points, and with more remarks. */
  public SpectrumResult with(List<Slope> newSlopes, List<Point> newBetween, List<String> more) {
    return new SpectrumResult(
        points,
        harmonics,
        modes,
        lines,
        fields,
        Stream.concat(remarks.stream(), more.stream()).toList(),
        grids,
        newSlopes,
        newBetween);
  }

  /**
   * How R, T or one order's efficiency changes with a parameter.
   *
   * @param point its place in the list of points
   * @param transmitted whether it is of T
   * @param order the order, unless it is of their sum
   * @param parameter the parameter's name
   * @param value the slope
   * @param error its estimated absolute error
   * @param converged whether that is small beside the parameter's largest slope
   */
  public record Slope(
      int point,
      boolean transmitted,
      Optional<Harmonic> order,
      String parameter,
      double value,
      double error,
      boolean converged) {}

  /**
   * Shares of the incident power.
   *
   * @param reflected R
   * @param transmitted T, the flux into the far cladding
   */
  public record Power(double reflected, double transmitted) {
    /** A = 1 − R − T. */
    public double absorbed() {
      return 1 - reflected - transmitted;
    }
  }

  /**
   * One outgoing wave. Its amplitudes are those of E, at x = 0 on the stack's outer face.
   *
   * @param order counted from the incident wave's
   * @param transmitted whether it is on the far side
   * @param efficiency its share of the incident power
   * @param s its amplitude across its plane of diffraction
   * @param p its amplitude in that plane
   */
  public record Order(
      Harmonic order, boolean transmitted, double efficiency, Complex s, Complex p) {}

  /**
   * One frequency in one polarisation.
   *
   * @param omega the frequency
   * @param polarization TE, TM or jones
   * @param power summed over the orders
   * @param error the estimated absolute error of R, T and each order's efficiency
   * @param converged whether that is within the tolerance
   * @param orders those that propagate
   * @param rebuilt the power as the sum over resonant states and cut modes gives it, if asked for
   * @param truncationError where the harmonics are fixed, the estimated absolute distance from the
   *     R and T that more of them converge to
   * @param absorption the parts of A and their error, if asked for, by the names of their columns
   * @param lineError the part of the error that comes from the places of the lines, and that the
   *     default tolerance of a lattice leaves aside
   */
  public record Point(
      double omega,
      String polarization,
      Power power,
      double error,
      boolean converged,
      List<Order> orders,
      Optional<Power> rebuilt,
      OptionalDouble truncationError,
      Map<String, Double> absorption,
      double lineError) {
    /** With the parts of A. */
    public Point with(Map<String, Double> parts) {
      return new Point(
          omega,
          polarization,
          power,
          error,
          converged,
          orders,
          rebuilt,
          truncationError,
          Collections.unmodifiableMap(new LinkedHashMap<>(parts)),
          lineError);
    }

    /** With an error that may be larger, and is held to a tolerance again. */
    public Point withError(double larger, double tolerance) {
      return new Point(
          omega,
          polarization,
          power,
          larger,
          converged && larger - lineError <= tolerance,
          orders,
          rebuilt,
          truncationError,
          absorption,
          lineError);
    }

    /** With what other truncations, or the sum over the modes, say of it. */
    public Point with(Optional<Power> sum, OptionalDouble ofTheTruncation) {
      return new Point(
          omega,
          polarization,
          power,
          error,
          converged,
          orders,
          sum,
          ofTheTruncation,
          absorption,
          lineError);
    }

    /** The estimated absolute distance from the structure's true R and T. */
    public double totalError() {
      return Math.max(error, truncationError.orElse(0));
    }
  }

  /**
   * A mode's line in R or in T: background · |ε + q|² / (ε² + 1), where ε = (ω − Re ωₙ) / |Im ωₙ|.
   *
   * @param mode its place in the list of modes
   * @param polarization TE, TM or jones
   * @param transmitted whether it is the line in T
   * @param background the power that there would be without the mode
   * @param q Fano's asymmetry; its imaginary part says how far the dip stays above zero
   * @param peak the power of the mode's pole alone, at its centre
   */
  public record Fano(
      int mode,
      String polarization,
      boolean transmitted,
      double background,
      Complex q,
      double peak) {}

  @Override
  public String type() {
    return "spectrum";
  }

  @Override
  public boolean isSound() {
    return points.stream().allMatch(Point::converged)
        && slopes.stream().allMatch(Slope::converged)
        && modes.map(ModeResult::isSound).orElse(true);
  }

  @Override
  public List<String> notes() {
    return Stream.concat(remarks.stream(), modes.stream().flatMap(found -> found.notes().stream()))
        .distinct()
        .toList();
  }

  @Override
  public OptionalDouble truncationError() {
    return Truncation.largest(points.stream().map(Point::truncationError));
  }

  @Override
  public String verdict() {
    long unsettled = points.stream().filter(point -> !point.converged()).count();
    return points.size()
        + " points, "
        + (unsettled > 0
            ? unsettled + " NOT CONVERGED"
            : truncationError().isPresent() ? "solved" : "converged")
        + Truncation.inWords(truncationError())
        + (slopes.stream().allMatch(Slope::converged) ? "" : "; slopes NOT CONVERGED")
        + modes.map(found -> "; modes: " + found.verdict()).orElse("");
  }
}
