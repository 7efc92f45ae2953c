package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;

/**
 * Integrates across the lines in k, by Fejér's second rule on panels that are refined where the
 * error is largest. Where a line touches a guided mode's contour, its integral has an inverse
 * square root.
 */
final class Panels {

  private static final int MOST = 16;
  private static final int MOST_STEPS = 40;

  /** A value that is so many times its neighbour stands beside a root. */
  private static final double LEAP = 1.8;

  /** The values at the inner nodes of a rule with some equal steps in angle. */
  private record Panel(Stretch stretch, List<Power.Estimate> values) {
    int steps() {
      return values.size() + 1;
    }

    /** By the rule with so many steps. */
    Power.Estimate sum(int steps) {
      Power.Estimate sum = Power.Estimate.ZERO;
      for (int i = 1; i < steps; i++) {
        double angle = Math.PI * i / steps;
        double weight =
            4
                * Math.sin(angle)
                / steps
                * Indices.sum(steps / 2, j -> Math.sin((2 * j + 1) * angle) / (2 * j + 1));
        sum =
            sum.plus(
                values
                    .get(i * steps() / steps - 1)
                    .times(weight * stretch.slopeAt(-Math.cos(angle))));
      }
      return sum;
    }

    double error() {
      return sum(steps()).value().minus(sum(steps() / 2).value()).size();
    }

    double place(int node) {
      return placeOf(stretch, node + 1, steps());
    }
  }

  private final DoubleFunction<Power.Estimate> line;
  private final int fewest;
  private final SolveContext context;
  private final List<Panel> panels = new ArrayList<>();

  /** Takes the steps of the rule that a panel begins with. */
  Panels(DoubleFunction<Power.Estimate> line, int fewest, SolveContext context) {
    this.fewest = fewest;
    this.line = line;
    this.context = context;
  }

  private static double placeOf(Stretch stretch, int step, int steps) {
    return stretch.at(-Math.cos(Math.PI * step / steps));
  }

  /** Takes the error that is allowed in an integral of any size. */
  Power.Estimate integral(List<Stretch> stretches, DoubleUnaryOperator allowed) {
    stretches.forEach(stretch -> panels.add(begun(stretch)));
    for (int step = 0; ; step++) {
      Power.Estimate sum =
          panels.stream()
              .map(panel -> panel.sum(panel.steps()))
              .reduce(Power.Estimate.ZERO, Power.Estimate::plus);
      double error =
          Math.sqrt(panels.stream().mapToDouble(panel -> Math.pow(panel.error(), 2)).sum());
      if (error <= allowed.applyAsDouble(sum.value().total()) || step == MOST_STEPS) {
        return new Power.Estimate(sum.value(), sum.error() + error);
      }
      Panel worst = Collections.max(panels, Comparator.comparingDouble(Panel::error));
      panels.remove(worst);
      if (worst.steps() < MOST) {
        panels.add(doubled(worst));
      } else {
        split(worst).forEach(part -> panels.add(begun(part)));
      }
    }
  }

  /** Those that the integral has ended with. */
  List<Stretch> stretches() {
    return panels.stream().map(Panel::stretch).toList();
  }

  private Panel begun(Stretch stretch) {
    return new Panel(
        stretch,
        context.inParallel(
            IntStream.range(1, fewest).boxed().toList(),
            i -> line.apply(placeOf(stretch, i, fewest))));
  }

  private Panel doubled(Panel panel) {
    int steps = 2 * panel.steps();
    return new Panel(
        panel.stretch(),
        context.inParallel(
            IntStream.range(1, steps).boxed().toList(),
            i ->
                i % 2 == 0
                    ? panel.values().get(i / 2 - 1)
                    : line.apply(placeOf(panel.stretch(), i, steps))));
  }

  /**
   * At the largest leap, where the inverse square of the values beside it points to zero; with
   * none, in the middle.
   */
  private static List<Stretch> split(Panel panel) {
    int count = panel.values().size();
    IntToDoubleFunction size = node -> panel.values().get(node).value().size();
    int low =
        IntStream.range(0, count - 1)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    node ->
                        Math.abs(size.applyAsDouble(node + 1) - size.applyAsDouble(node))
                            * Math.sqrt(panel.place(node + 1) - panel.place(node))))
            .orElseThrow();
    int peak = size.applyAsDouble(low) > size.applyAsDouble(low + 1) ? low : low + 1;
    int before = 2 * low + 1 - peak;
    int behind = 2 * peak - before;
    if (behind < 0
        || behind >= count
        || size.applyAsDouble(peak) < LEAP * size.applyAsDouble(before)) {
      return panel.stretch().splitAt(panel.stretch().at(0), false);
    }
    double ratio = Math.pow(size.applyAsDouble(peak) / size.applyAsDouble(behind), 2);
    double share =
        (panel.place(peak) - panel.place(behind))
            / (ratio - 1)
            / (panel.place(before) - panel.place(peak));
    return panel
        .stretch()
        .splitAt(
            panel.place(peak)
                + (share > 0 && share < 1 ? share : 0.5)
                    * (panel.place(before) - panel.place(peak)),
            true);
  }
}
