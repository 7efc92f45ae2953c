package org.siegert.task.spectrum;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SpectrumResult.Order;
import org.siegert.core.model.SpectrumResult.Point;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.Absorption;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.task.spectrum.WaferSpectrum.Arrival;

/**
 * The sum of all echoes in the wafers at one frequency. Different orders add as powers. An order's
 * s and p travel together, and so stay coherent with each other.
 */
final class PowerBalance {
  /**
   * An order that total reflection traps, and nothing feeds, would leave the equations singular.
   */
  private static final double KEPT = 1 - 1e-15;

  /** The amplitude of an outgoing order, which has no phase. */
  private static final Complex NO_PHASE = new Complex(Double.NaN, Double.NaN);

  private final SpectrumRequest run;
  private final Wafers wafers;
  private final List<Arrival> arrivals;
  private final List<List<Point>> responses;
  private final ToDoubleFunction<Arrival> passage;

  /** Takes each arrival's points, one for each probe, with the beam's own arrival first. */
  PowerBalance(
      SpectrumRequest run,
      Wafers wafers,
      Map<Arrival, List<Point>> responses,
      ToDoubleFunction<Arrival> passage) {
    this.run = run;
    this.wafers = wafers;
    this.arrivals = List.copyOf(responses.keySet());
    this.responses = List.copyOf(responses.values());
    this.passage = passage;
  }

  /** One for each of the beam's polarisations. */
  List<Point> points(Probes probes) {
    int n = probes.size();
    ComplexMatrix balance = ComplexMatrix.identity(n * arrivals.size());
    for (int from = 0; from < balance.columns(); from++) {
      for (Order wave : responses.get(from / n).get(from % n).orders()) {
        int to = arrivals.indexOf(arrivals.get(from / n).next(wave));
        double[] weights = probes.weightsOf(wave.s(), wave.p());
        for (int probe = 0; probe < n && to > 0; probe++) {
          balance.add(
              to * n + probe,
              from,
              Complex.of(
                  -KEPT
                      * weights[probe]
                      * wave.efficiency()
                      * passage.applyAsDouble(arrivals.get(to))));
        }
      }
    }
    Lu factors = balance.lu();
    return IntStream.range(0, run.beam().polarizations().size())
        .mapToObj(
            p -> {
              double[] own =
                  probes.weightsOf(
                      run.beam().polarizations().get(p).s(), run.beam().polarizations().get(p).p());
              ComplexMatrix powers =
                  factors.solve(
                      ComplexMatrix.of(
                          balance.rows(), 1, (i, any) -> Complex.of(i < n ? own[i] : 0)));
              return point(
                  run.beam().nameOf(p),
                  (arrival, probe) -> powers.get(arrival * n + probe, 0).re());
            })
        .toList();
  }

  private Point point(String name, ToDoubleBiFunction<Integer, Integer> weights) {
    // What goes up and down in the gap over each stack, less what is taken from it.
    double[] kept = new double[wafers.count() + 2];
    Map<List<Object>, Order> leaving = new LinkedHashMap<>();
    Map<String, Double> absorption = new LinkedHashMap<>();
    double error = 0;
    double truncation = 0;
    double ofTheLines = 0;
    for (int a = 0; a < arrivals.size(); a++) {
      Arrival arrival = arrivals.get(a);
      double power = 0;
      for (int probe = 0; probe < responses.get(a).size(); probe++) {
        Point own = responses.get(a).get(probe);
        double weight = weights.applyAsDouble(a, probe);
        power += weight;
        kept[arrival.wafer() + 1] += weight * (own.power().reflected() - (a == 0 ? 0 : 1));
        kept[arrival.fromBelow() ? arrival.stack() : arrival.stack() + 1] +=
            weight * own.power().transmitted();
        // In a wafer that absorbs, the light and its reflection interfere, and the stack's parts
        // lack that.
        kept[arrival.wafer() + 1] +=
            a > 0 ? weight * (own.power().absorbed() - Absorbers.sumOf(own)) : 0;
        own.absorption()
            .forEach(
                (column, value) ->
                    absorption.merge(
                        column,
                        value * (column.equals(Absorbers.ERROR) ? Math.abs(weight) : weight),
                        Double::sum));
        addLeaving(arrival, own, weight, leaving);
      }
      error +=
          Math.abs(power) * responses.get(a).stream().mapToDouble(Point::error).max().orElseThrow();
      ofTheLines +=
          Math.abs(power)
              * responses.get(a).stream().mapToDouble(Point::lineError).max().orElseThrow();
      truncation +=
          Math.abs(power)
              * responses.get(a).stream().mapToDouble(Point::totalError).max().orElseThrow();
    }
    int near = run.beam().fromBelow() ? kept.length - 1 : 0;
    run.absorbers()
        .ifPresent(
            absorbers ->
                absorbers
                    .columns(inTheWafers(kept), 0)
                    .forEach((column, value) -> absorption.merge(column, value, Double::sum)));
    List<Order> orders =
        leaving.values().stream()
            .sorted(Comparator.comparing(Order::transmitted).thenComparing(Order::order))
            .toList();
    return new Point(
        responses.get(0).get(0).omega(),
        name,
        new SpectrumResult.Power(kept[near], kept[kept.length - 1 - near]),
        error,
        error - ofTheLines <= run.problem().tolerance(),
        orders,
        Optional.empty(),
        run.problem().harmonics().isPresent()
            ? OptionalDouble.of(Math.min(1, truncation))
            : OptionalDouble.empty(),
        absorption,
        ofTheLines);
  }

  private void addLeaving(
      Arrival arrival, Point own, double weight, Map<List<Object>, Order> leaving) {
    for (Order wave : own.orders()) {
      int next = arrival.next(wave).stack();
      if (next < 0 || next > wafers.count()) {
        boolean transmitted = arrival.rises(wave) == run.beam().fromBelow();
        leaving.merge(
            List.of(transmitted, wave.order()),
            new Order(wave.order(), transmitted, weight * wave.efficiency(), NO_PHASE, NO_PHASE),
            (sum, more) ->
                new Order(
                    sum.order(),
                    transmitted,
                    sum.efficiency() + more.efficiency(),
                    NO_PHASE,
                    NO_PHASE));
      }
    }
  }

  private List<Absorption.Share> inTheWafers(double[] kept) {
    return IntStream.range(0, wafers.count())
        .mapToObj(
            wafer ->
                new Absorption.Share(
                    wafers.placeOf(wafer),
                    run.problem().structure().layers().get(wafers.placeOf(wafer)).background(),
                    kept[wafer + 1],
                    0))
        .toList();
  }
}
