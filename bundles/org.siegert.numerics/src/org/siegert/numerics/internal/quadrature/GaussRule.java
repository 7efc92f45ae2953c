package org.siegert.numerics.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gauss–Legendre quadrature. */
public final class GaussRule {
  /**
   * One point of a quadrature rule.
   *
   * @param position where the integrand is sampled
   * @param weight its weight
   */
  public record Sample(double position, double weight) {}

  private static final Map<Integer, List<Sample>> ON_UNIT_INTERVAL = new ConcurrentHashMap<>();

  /**
   * Newton's method from the asymptotic guess doubles the digits each time, and starts with two.
   */
  private static final int NEWTON_STEPS = 7;

  private GaussRule() {}

  /** The rule of so many points on an interval, in rising order. */
  public static List<Sample> on(double from, double to, int points) {
    double length = to - from;
    return ON_UNIT_INTERVAL.computeIfAbsent(points, GaussRule::compute).stream()
        .map(sample -> new Sample(from + length * sample.position(), length * sample.weight()))
        .toList();
  }

  private static List<Sample> compute(int points) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (points + 0.5));
      double slope = 1;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double previous = 1;
        double value = x;
        for (int degree = 2; degree <= points; degree++) {
          double next = ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree;
          previous = value;
          value = next;
        }
        slope = points * (previous - x * value) / (1 - x * x);
        x -= value / slope;
      }
      samples.add(new Sample((1 + x) / 2, 1 / ((1 - x * x) * slope * slope)));
    }
    return List.copyOf(samples);
  }
}
