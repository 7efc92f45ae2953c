package org.siegert.task.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.Sweep;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Allowance;
import org.siegert.search.Pole;
import org.siegert.search.Schedule;
import org.siegert.search.Track;
import org.siegert.task.design.Bounds;

/**
 * Seeks the exceptional points of a run's modes within the bounds of two names, from the closest
 * pairs at a few starts.
 */
final class ExceptionalSearch {
  /**
   * One that was found.
   *
   * @param values of the two names, with their absolute errors
   * @param loop the two modes on a circle round it
   * @param cuts the two modes along each name, by its value
   */
  record Found(
      double[] values,
      double[] errors,
      Complex omega,
      double error,
      boolean converged,
      List<Coalescence.Pair> loop,
      List<Map<Double, Coalescence.Pair>> cuts) {}

  /**
   * As shares of the bounds: how near to the point a pair is taken, by Fourier modes and on grids;
   * and the loop's radius.
   */
  private static final double CLOSEST = 1e-6;

  private static final double CLOSEST_ON_GRIDS = 0.03;
  private static final double RADIUS = 0.05;

  private static final int MOST_PAIRS = 4;
  private static final int POINTS = 24;
  private static final int POINTS_ON_GRIDS = 8;

  /** The place of a double root has fewer digits than a frequency, whatever is asked. */
  private static final double FINEST = 1e-8;

  private final Run run;
  private final List<Bounds.Bound> bounds;
  private final TaskContext context;
  private final Schedule schedule;
  private final double tolerance;
  private final List<ModeResult> counts = new ArrayList<>();
  private final List<Complex> seen = new ArrayList<>();

  ExceptionalSearch(Run run, List<Bounds.Bound> bounds, TaskContext context) {
    this.run = run.as("modes");
    this.bounds = bounds;
    this.context = context;
    ModeProblem problem = context.problem(at(new Complex(0.47, 0.53)));
    this.schedule = Schedule.of(Scenes.of(problem));
    this.tolerance = Math.max(FINEST, problem.tolerance());
  }

  /** The counted runs that gave the pairs to start from. */
  List<ModeResult> counts() {
    return counts;
  }

  private double[] valuesAt(Complex place) {
    return new double[] {
      bounds.get(0).low() + place.re() * bounds.get(0).width(),
      bounds.get(1).low() + place.im() * bounds.get(1).width()
    };
  }

  private Run at(Complex place) {
    context.checkCancelled();
    return Sweep.variant(
        run,
        bounds.stream().map(Bounds.Bound::name).toList(),
        Arrays.stream(valuesAt(place)).boxed().toList(),
        List.of());
  }

  /**
   * Later starts are tried only while nothing is found. None is on a line of symmetry, where the
   * modes might not couple.
   */
  List<Found> all() {
    List<Found> found = new ArrayList<>();
    ToDoubleFunction<Bounds.Bound> share =
        bound ->
            Math.max(0.1, Math.min(0.9, (bound.start() - bound.low()) / bound.width() + 0.013));
    for (Complex start :
        List.of(
            new Complex(share.applyAsDouble(bounds.get(0)), share.applyAsDouble(bounds.get(1))),
            new Complex(0.27, 0.23),
            new Complex(0.73, 0.77),
            new Complex(0.23, 0.73),
            new Complex(0.77, 0.27))) {
      context.report(
          "counting the modes at "
              + new Grid(bounds.stream().map(Bounds.Bound::name).toList(), List.of())
                  .describe(Arrays.stream(valuesAt(start)).boxed().toList()));
      ModeResult modes = (ModeResult) context.quiet().execute(at(start));
      counts.add(modes);
      for (List<Mode> pair : pairsOf(modes.set().modes())) {
        converge(start, pair, modes.set().harmonics())
            .filter(
                one ->
                    modes.window().omegaMin() <= one.omega().re()
                        && one.omega().re() <= modes.window().omegaMax())
            .ifPresent(found::add);
      }
      if (!found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  private static List<List<Mode>> pairsOf(List<Mode> modes) {
    return IntStream.range(0, modes.size())
        .boxed()
        .flatMap(i -> modes.stream().skip(i + 1).map(other -> List.of(modes.get(i), other)))
        .filter(pair -> pair.get(0).symmetry().equals(pair.get(1).symmetry()))
        .sorted(
            Comparator.comparingDouble(pair -> pair.get(0).omega().distanceTo(pair.get(1).omega())))
        .limit(MOST_PAIRS)
        .toList();
  }

  private Coalescence on(int level, Mode.Symmetry symmetry) {
    return new Coalescence(
        (place, guess) -> pairAt(place, guess, symmetry, level),
        schedule.hasGrids() ? CLOSEST_ON_GRIDS : CLOSEST);
  }

  /** A grid moves the point, so there the pair is that of a converged run, a little way from it. */
  private Optional<Coalescence.Pair> pairAt(
      Complex place, Coalescence.Pair guess, Mode.Symmetry symmetry, int level) {
    try {
      Complex middle = guess.middle();
      Stream<Coalescence.Pair> zeros;
      if (schedule.hasGrids()) {
        zeros =
            ((ModeResult) context.quiet().execute(at(place)))
                .set().modes().stream()
                    .filter(mode -> mode.symmetry().mayBecome(symmetry))
                    .map(
                        mode ->
                            new Coalescence.Pair(
                                mode.omega(), mode.omega(), mode.error() * middle.abs()));
      } else {
        Scene scene = Scenes.of(context.problem(at(place)));
        Schedule.Level own = schedule.level(level);
        double reach = 0.02 + guess.first().distanceTo(guess.second()) / middle.abs();
        zeros =
            scene.sectors().at(own.harmonics()).stream()
                .filter(sector -> sector.label().symmetry().mayBecome(symmetry))
                .flatMap(sector -> Pole.around(middle, reach, 2, scene, sector, own).stream())
                .map(pole -> new Coalescence.Pair(pole.omega(), pole.omega(), 0));
      }
      return Optional.of(
              zeros
                  .sorted(Comparator.comparingDouble(one -> one.first().distanceTo(middle)))
                  .limit(2)
                  .toList())
          .filter(two -> two.size() == 2)
          .map(
              two ->
                  new Coalescence.Pair(
                      two.get(0).first(),
                      two.get(1).first(),
                      Math.max(two.get(0).error(), two.get(1).error())));
    } catch (RefusalException beyondALimit) {
      return Optional.empty();
    }
  }

  /**
   * Nothing, if a pair leads to no point, to a known one, or to a crossing of two modes that stay
   * themselves.
   */
  private Optional<Found> converge(Complex start, List<Mode> modes, int harmonics) {
    Mode.Symmetry symmetry = modes.get(0).symmetry();
    int level = schedule.firstFor(harmonics);
    Optional<Coalescence.Root> root =
        on(level, symmetry)
            .from(start, new Coalescence.Pair(modes.get(0).omega(), modes.get(1).omega(), 0))
            .filter(
                one ->
                    seen.stream()
                        .noneMatch(
                            other ->
                                other.distanceTo(one.omega().plus(one.place()))
                                    < 1e-4 + one.error().abs()));
    if (root.isEmpty()) {
      return Optional.empty();
    }
    Coalescence.Root rough = root.get();
    seen.add(rough.omega().plus(rough.place()));
    int points = schedule.hasGrids() ? POINTS_ON_GRIDS : POINTS;
    List<Coalescence.Pair> loop = on(level, symmetry).loop(rough, RADIUS, points);
    // A wide loop may hold a second point, which undoes the exchange.
    loop =
        Coalescence.exchanges(loop, points) || schedule.hasGrids()
            ? loop
            : on(level, symmetry).loop(rough, RADIUS / 100, points);
    return Coalescence.exchanges(loop, points)
        ? Optional.of(settled(rough, symmetry, level, loop))
        : Optional.empty();
  }

  /** Raises the truncation until the place and the frequency stay put. */
  private Found settled(
      Coalescence.Root rough, Mode.Symmetry symmetry, int first, List<Coalescence.Pair> loop) {
    int level = first;
    Optional<Coalescence.Root> root = Optional.of(rough);
    Function<Coalescence.Root, List<Complex>> parts =
        one ->
            List.of(
                Complex.of(valuesAt(one.place())[0]),
                Complex.of(valuesAt(one.place())[1]),
                one.omega());
    double[] scales = {
      Math.max(bounds.get(0).width(), Math.abs(valuesAt(rough.place())[0])),
      Math.max(bounds.get(1).width(), Math.abs(valuesAt(rough.place())[1])),
      rough.omega().abs()
    };
    List<Track> tracks =
        parts.apply(rough).stream()
            .map(value -> new Track(first, value, symmetry.polarization()))
            .toList();
    Allowance allowance = new Allowance(schedule, context);
    boolean exact = schedule.hasGrids() || schedule.last() == 0;
    while (true) {
      Coalescence.Root now = root.orElseThrow();
      for (int i = 0; i < 3; i++) {
        tracks.get(i).record(level, parts.apply(now).get(i));
      }
      double[] own = {
        now.error().re() * bounds.get(0).width(),
        now.error().im() * bounds.get(1).width(),
        loop.get(0).error()
            + now.error().abs()
                * loop.stream()
                    .mapToDouble(pair -> pair.middle().distanceTo(rough.omega()))
                    .max()
                    .orElseThrow()
                / RADIUS
      };
      double[] errors =
          IntStream.range(0, 3)
              .mapToDouble(
                  i -> own[i] + 1e-13 * scales[i] + (exact ? 0 : tracks.get(i).error(schedule)))
              .toArray();
      int worst =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparingDouble(i -> errors[i] / scales[i]))
              .orElseThrow();
      double excess = errors[worst] / scales[worst] / tolerance;
      allowance.endLevel();
      root =
          excess <= 1
                  || exact
                  || !allowance.allowsAStepFrom(level, tracks.get(worst).gap(schedule, excess))
              ? Optional.empty()
              : on(++level, symmetry)
                  .from(now.place(), new Coalescence.Pair(now.omega(), now.omega(), 0));
      if (root.isEmpty()) {
        return new Found(
            valuesAt(now.place()),
            errors,
            now.omega(),
            errors[2] / scales[2],
            excess <= 1,
            loop,
            cuts(on(first, symmetry), rough));
      }
    }
  }

  /** The points crowd towards the branch point, so that its square root is drawn smoothly. */
  private List<Map<Double, Coalescence.Pair>> cuts(Coalescence pairs, Coalescence.Root root) {
    int count = schedule.hasGrids() ? 2 : POINTS / 2;
    return context.inParallel(
        List.of(0, 1),
        axis -> {
          Coalescence.Pair middle = new Coalescence.Pair(root.omega(), root.omega(), 0);
          Map<Double, Coalescence.Pair> cut =
              new TreeMap<>(Map.of(valuesAt(root.place())[axis], middle));
          for (int side = -1; side <= 1; side += 2) {
            Optional<Coalescence.Pair> pair = Optional.of(middle);
            for (int i = 1; i <= count && pair.isPresent(); i++) {
              Complex place =
                  root.place()
                      .plus(
                          (axis == 0 ? Complex.ONE : Complex.I)
                              .times(side * 4 * RADIUS * i * i / (count * count)));
              pair = pairs.pairs().apply(place, pair.get());
              pair.ifPresent(one -> cut.put(valuesAt(place)[axis], one));
            }
          }
          return cut;
        });
  }
}
