package org.siegert.task.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.engine.run.KeyCheck;
import org.siegert.numerics.Complex;

/**
 * Something that a formula names: RUN.NAME, with indices in brackets or with min or max after it;
 * or min_feature or min_gap.
 *
 * @param text as it was written
 * @param run empty for a measure of the geometry
 */
record Quantity(String text, String run, String name, List<Integer> indices, String statistic) {
  static final Pattern PATTERN =
      Pattern.compile(
          "(?<![\\p{L}\\d_.])(?:([\\p{L}_][\\p{L}\\d_]*)\\.([\\p{L}_]+)(?:\\[ *([-+]?\\d{1,6}(?: *, *[-+]?\\d{1,6})?) *])?(?:\\.(\\p{L}+))?|(min_feature|min_gap)(?![\\p{L}\\d_]))");

  /** Beyond this Q its logarithm is rounding. */
  private static final double HIGHEST_Q = 1e13;

  /** A value, and its slope in each varied parameter. */
  record Sloped(double value, double[] slopes) {
    /**
     * A smooth lower bound on the least of some values, which exceeds it by no more than the
     * softness times the logarithm of their number.
     */
    static Sloped least(List<Sloped> all, double softness) {
      double least = all.stream().mapToDouble(Sloped::value).min().orElseThrow();
      double[] weights =
          all.stream().mapToDouble(one -> Math.exp((least - one.value()) / softness)).toArray();
      double sum = Arrays.stream(weights).sum();
      return new Sloped(
          least - softness * Math.log(sum),
          sum(all, Arrays.stream(weights).map(weight -> weight / sum).toArray()).slopes());
    }

    static Sloped sum(List<Sloped> all, double... weights) {
      return new Sloped(
          Indices.sum(all.size(), i -> weights[i] * all.get(i).value()),
          Indices.array(
              all.get(0).slopes().length,
              p -> Indices.sum(all.size(), i -> weights[i] * all.get(i).slopes()[p])));
    }

    Sloped negated() {
      return sum(List.of(this), -1);
    }
  }

  /** A value of a converged run, and its absolute error. */
  record Measured(double value, double error) {}

  static Quantity of(MatchResult match) {
    return match.group(5) != null
        ? new Quantity(match.group(), "", match.group(5), List.of(), "")
        : new Quantity(
            match.group().replace(" ", ""),
            match.group(1),
            match.group(2),
            Stream.ofNullable(match.group(3))
                .flatMap(both -> Stream.of(both.split(",")))
                .map(index -> Integer.parseInt(index.strip()))
                .toList(),
            Objects.requireNonNullElse(match.group(4), ""));
  }

  /** Its value, if it follows from a mode's frequency. */
  double of(Complex omega) {
    return switch (name) {
      case "wavelength" -> 2 * Math.PI / omega.re();
      case "omega" -> omega.re();
      case "decay" -> -omega.im();
      default ->
          omega.re()
              / Math.hypot(2 * omega.im(), omega.re() / HIGHEST_Q)
              * (omega.im() > omega.re() / HIGHEST_Q ? -1 : 1);
    };
  }

  /** Its slope, from that of the frequency. */
  double slopeOf(Complex omega, Complex slope) {
    double value = of(omega);
    return switch (name) {
      case "wavelength" -> -value * slope.re() / omega.re();
      case "omega" -> slope.re();
      case "decay" -> -slope.im();
      default ->
          value
              * (slope.re() / omega.re()
                  - 4 * Math.pow(value / omega.re(), 2) * omega.im() * slope.im());
    };
  }

  /** As a column's heading, which has no comma. */
  String heading() {
    return text.replace(',', ' ');
  }

  void requireOneOf(List<String> names, List<String> statistics, String key) {
    if (!names.contains(name)) {
      throw KeyCheck.unknown(key, "quantity of the run '" + run + "',", name, names);
    }
    if (!statistic.isEmpty() && !statistics.contains(statistic)) {
      throw KeyCheck.unknown(key, "ending of " + run + "." + name + ",", statistic, statistics);
    }
  }
}
