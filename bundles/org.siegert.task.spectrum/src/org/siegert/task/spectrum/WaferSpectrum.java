package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.SolveContext;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.diffraction.Beam;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sectors;
import org.siegert.search.Batches;
import org.siegert.task.modes.Passivity;

/**
 * The spectrum of a structure with incoherent layers. Each stack between them has a coherent
 * spectrum of its own for each order that meets it, and {@link PowerBalance} adds their powers.
 */
final class WaferSpectrum {
  /** Light that meets one stack, from one side and in one order. */
  record Arrival(int stack, boolean fromBelow, Harmonic order) {
    /** Whether one of the orders that it makes goes up. */
    boolean rises(SpectrumResult.Order wave) {
      return wave.transmitted() == fromBelow;
    }

    /** Where such an order arrives next. That stack does not exist if it leaves the structure. */
    Arrival next(SpectrumResult.Order wave) {
      return new Arrival(stack + (rises(wave) ? -1 : 1), rises(wave), wave.order());
    }

    /** The wafer that it comes through. */
    int wafer() {
      return fromBelow ? stack : stack - 1;
    }
  }

  /** An order that never brings this share of the power is left out. */
  private static final double FAINT = 1e-13;

  /**
   * The first stack may use this share of the tolerance. One that meets little of the light gets up
   * to the second.
   */
  private static final double FIRST_SHARE = 0.6;

  private static final double LOOSEST = 10;

  /** A further pass aims at this share of the tolerance, since the parts' errors fall in steps. */
  private static final double SAFELY_WITHIN = 0.5;

  private static final int MOST_PASSES = 3;

  private final SpectrumRequest run;
  private final SolveContext context;
  private final Wafers wafers;
  private final Probes probes;
  private final Sectors sectors;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<SpectrumResult> parts = new ArrayList<>();

  /** A factor on every stack's share of the tolerance. */
  private double tightening = 1;

  WaferSpectrum(SpectrumRequest run, SolveContext context) {
    this.run = run;
    this.context = context;
    this.wafers = new Wafers(run.problem().structure());
    this.probes = Probes.of(run);
    this.sectors =
        Scenes.dense(wafers.within(run.problem(), 0, run.problem().tolerance())).sectors();
  }

  SpectrumResult execute() {
    Optional<SpectrumResult> alone =
        Optional.of(run)
            .filter(any -> run.search().isPresent() || !run.fields().isEmpty())
            .map(any -> ofTheMainStack());
    List<Double> frequencies =
        alone
            .filter(any -> run.gather())
            .map(
                result ->
                    result.points().stream().map(SpectrumResult.Point::omega).distinct().toList())
            .orElse(run.frequencies());
    List<SpectrumResult.Point> points = balanced(frequencies);
    // The shares are given out before it is known how many orders return, so their sum may be too
    // large.
    for (int pass = 1;
        pass < MOST_PASSES && parts.stream().allMatch(SpectrumResult::isSound);
        pass++) {
      double excess =
          points.stream().mapToDouble(SpectrumResult.Point::error).max().orElse(0)
              / run.problem().tolerance();
      if (excess > 1) {
        tightening *= SAFELY_WITHIN / excess;
        points = balanced(frequencies);
      }
    }
    SpectrumResult finest =
        Collections.max(parts, Comparator.comparingInt(SpectrumResult::harmonics));
    List<String> notes =
        new ArrayList<>(
            points.stream().allMatch(SpectrumResult.Point::converged) ? Set.of() : remarks);
    alone.ifPresent(
        any ->
            notes.add(
                "The Fano lines and the fields leave out the light that returns from the far side of an incoherent layer."));
    return new Passivity(Scenes.dense(run.problem()))
        .checked(
            new SpectrumResult(
                points,
                finest.harmonics(),
                alone.flatMap(SpectrumResult::modes),
                alone.map(SpectrumResult::lines).orElse(List.of()),
                alone.map(SpectrumResult::fields).orElse(FieldMaps.NONE),
                notes,
                finest.grids(),
                List.of(),
                List.of()));
  }

  private List<SpectrumResult.Point> balanced(List<Double> frequencies) {
    Arrival first =
        new Arrival(
            run.beam().fromBelow() ? wafers.count() : 0, run.beam().fromBelow(), Harmonic.ZERO);
    Map<Arrival, Map<Double, List<SpectrumResult.Point>>> responses = responses(first, frequencies);
    return Batches.map(
            frequencies,
            omega -> {
              Map<Arrival, List<SpectrumResult.Point>> own = new LinkedHashMap<>();
              responses.forEach(
                  (arrival, all) ->
                      Optional.ofNullable(all.get(omega))
                          .ifPresent(found -> own.put(arrival, found)));
              return new PowerBalance(run, wafers, own, arrival -> passage(arrival, omega))
                  .points(probes);
            },
            context)
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private SpectrumResult ofTheMainStack() {
    return new SpectrumAnalysis(
            new SpectrumRequest(
                wafers.within(run.problem(), wafers.main(), run.problem().tolerance()),
                run.beam(),
                run.frequencies(),
                run.search(),
                run.gather(),
                false,
                run.fields(),
                Optional.empty(),
                run.lines()),
            context)
        .execute();
  }

  /**
   * Follows the light from stack to stack, until no new order turns up. Each frequency has a point
   * for each probe.
   */
  private Map<Arrival, Map<Double, List<SpectrumResult.Point>>> responses(
      Arrival first, List<Double> frequencies) {
    Map<Arrival, Map<Double, List<SpectrumResult.Point>>> responses = new LinkedHashMap<>();
    Map<Arrival, Double> waiting = new LinkedHashMap<>(Map.of(first, 1.0));
    while (!waiting.isEmpty()) {
      Arrival arrival = Collections.max(waiting.entrySet(), Map.Entry.comparingByValue()).getKey();
      double power = Objects.requireNonNull(waiting.remove(arrival));
      List<Double> open =
          frequencies.stream()
              .distinct()
              .filter(omega -> arrival.equals(first) || passage(arrival, omega) > 0)
              .toList();
      List<SpectrumResult.Point> points =
          spectrum(
              arrival,
              open,
              arrival.equals(first)
                  ? FIRST_SHARE
                  : Math.min(LOOSEST, (1 - FIRST_SHARE) / (2 * power)));
      responses.put(
          arrival, points.stream().collect(Collectors.groupingBy(SpectrumResult.Point::omega)));
      for (SpectrumResult.Point point : points) {
        for (SpectrumResult.Order wave : point.orders()) {
          Arrival next = arrival.next(wave);
          double brought =
              next.stack() < 0 || next.stack() > wafers.count() || responses.containsKey(next)
                  ? 0
                  : power * wave.efficiency() * passage(next, point.omega());
          if (brought > FAINT) {
            waiting.merge(next, brought, Math::max);
          }
        }
      }
    }
    return responses;
  }

  private List<SpectrumResult.Point> spectrum(
      Arrival arrival, List<Double> frequencies, double shareOfTolerance) {
    ModeProblem problem =
        wafers.within(
            run.problem(),
            arrival.stack(),
            Math.min(0.1, tightening * shareOfTolerance * run.problem().tolerance()));
    SpectrumResult result =
        new SpectrumAnalysis(
                run.plain(
                    problem,
                    new Beam(
                        probes.polarizations(),
                        run.beam().azimuth(),
                        arrival.fromBelow(),
                        arrival.order()),
                    frequencies,
                    run.absorbers()),
                arrival.wafer() >= 0 && arrival.wafer() < wafers.count(),
                context)
            .execute();
    remarks.addAll(result.remarks());
    parts.add(result);
    return result.points();
  }

  /**
   * The share of its power that an order keeps on the way across a wafer. It is 0 if the order does
   * not propagate there.
   */
  private double passage(Arrival arrival, double frequency) {
    Layer wafer = run.problem().structure().layers().get(wafers.placeOf(arrival.wafer()));
    Complex omega = Complex.of(frequency);
    Medium medium = wafer.background().at(omega);
    PlaneWave.Vector k =
        sectors.wavevector(
            sectors.incidentOrder().minus(Harmonic.ZERO.minus(arrival.order())), omega);
    Complex square = medium.eps().times(medium.mu()).times(omega.squared()).minus(k.dot(k));
    return square.re() > 0 ? Math.exp(-2 * square.sqrt().im() * wafer.thickness()) : 0;
  }
}
