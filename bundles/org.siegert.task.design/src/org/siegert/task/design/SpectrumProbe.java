package org.siegert.task.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.gradients.PowerGradients;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.spectrum.Powers;

/**
 * R, T, A or an order's efficiency of a spectrum: the mean over its points and polarisations, or
 * the least, or the largest.
 */
final class SpectrumProbe implements Probe {
  static final List<String> NAMES = List.of("R", "T", "A");
  static final List<String> STATISTICS = List.of("mean", "min", "max");

  /** The search sees the least of some powers rounded off over this much. */
  private static final double SOFTNESS = 2e-3;

  private final Designs designs;
  private final List<Quantity> quantities;
  private final Journal journal;
  private int level;

  SpectrumProbe(Designs designs, List<Quantity> quantities, Journal journal) {
    this.designs = designs;
    this.quantities = quantities;
    this.journal = journal;
  }

  private static Share shareOf(Quantity quantity) {
    List<Integer> order = quantity.indices();
    return new Share(
        quantity.name().equals("T"),
        order.isEmpty()
            ? Optional.empty()
            : Optional.of(new Harmonic(order.get(0), order.size() > 1 ? order.get(1) : 0)));
  }

  @Override
  public Reading confirm(List<Double> values) {
    Run run = designs.at(values);
    SpectrumResult result = (SpectrumResult) designs.context().afresh(run).execute(run);
    Powers powers = new Powers(run, designs.context());
    level = Math.max(level, powers.levelOf(result));
    double error =
        result.points().stream().mapToDouble(SpectrumResult.Point::totalError).max().orElseThrow();
    Map<Quantity, Quantity.Measured> measured = new LinkedHashMap<>();
    for (Quantity one : quantities) {
      if (!powers.propagates(shareOf(one))) {
        throw new RefusalException(
            "goal",
            "the order of " + one.text() + " propagates at no point of its run",
            "Run that, and see orders.csv for the orders that do.");
      }
      DoubleSummaryStatistics all =
          result.points().stream()
              .mapToDouble(
                  point ->
                      one.name().equals("A")
                          ? point.power().absorbed()
                          : Share.valuesIn(point.power(), point.orders())
                              .getOrDefault(shareOf(one), 0.0))
              .summaryStatistics();
      measured.put(
          one,
          new Quantity.Measured(
              switch (one.statistic()) {
                case "min" -> all.getMin();
                case "max" -> all.getMax();
                default -> all.getAverage();
              },
              one.name().equals("A") ? 2 * error : error));
    }
    return new Reading(measured, Optional.of(result));
  }

  @Override
  public Map<Quantity, Quantity.Sloped> at(List<Double> values) {
    double[] numbers =
        journal.get(
            designs.run().name() + level + values,
            () -> {
              List<Map<Share, PowerGradients.Reading>> rows =
                  new Powers(designs.at(values), designs.context().quiet())
                      .on(level, designs.bounds().widths());
              return quantities.stream()
                  .map(
                      one ->
                          over(one, rows.stream().map(row -> in(one, row, values.size())).toList()))
                  .flatMapToDouble(
                      one ->
                          DoubleStream.concat(
                              DoubleStream.of(one.value()), Arrays.stream(one.slopes())))
                  .toArray();
            });
    Map<Quantity, Quantity.Sloped> all = new LinkedHashMap<>();
    int width = values.size() + 1;
    IntStream.range(0, quantities.size())
        .forEach(
            i ->
                all.put(
                    quantities.get(i),
                    new Quantity.Sloped(
                        numbers[i * width],
                        Arrays.copyOfRange(numbers, i * width + 1, (i + 1) * width))));
    return all;
  }

  private static Quantity.Sloped in(
      Quantity quantity, Map<Share, PowerGradients.Reading> row, int parameters) {
    Function<Share, Quantity.Sloped> part =
        share ->
            Optional.ofNullable(row.get(share))
                .map(one -> new Quantity.Sloped(one.value(), one.slopes()))
                .orElse(new Quantity.Sloped(0, new double[parameters]));
    return quantity.name().equals("A")
        ? Quantity.Sloped.sum(
            List.of(
                new Quantity.Sloped(1, new double[parameters]),
                part.apply(Share.R),
                part.apply(Share.T)),
            1,
            -1,
            -1)
        : part.apply(shareOf(quantity));
  }

  private static Quantity.Sloped over(Quantity quantity, List<Quantity.Sloped> points) {
    return switch (quantity.statistic()) {
      case "min" -> Quantity.Sloped.least(points, SOFTNESS);
      case "max" ->
          Quantity.Sloped.least(points.stream().map(Quantity.Sloped::negated).toList(), SOFTNESS)
              .negated();
      default ->
          Quantity.Sloped.sum(
              points, points.stream().mapToDouble(any -> 1.0 / points.size()).toArray());
    };
  }
}
