package org.siegert.task.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Point;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.Sweep;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.search.Estimate;
import org.siegert.search.Study;
import org.siegert.task.modes.tuning.Bounds;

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
   * How pairs are taken round a point.
   *
   * @param closest how near to it, as a share of the bounds
   * @param onTheLoop how many on the circle round it
   * @param onACut how many to each side along a name
   */
  private record Sampling(double closest, int onTheLoop, int onACut) {
    /** Exact zeros of a level are cheap, and can be told apart very near to the point. */
    static final Sampling OF_ZEROS = new Sampling(1e-6, 24, 12);

    /** Limits each take a search, and their errors hide what is near the point. */
    static final Sampling OF_LIMITS = new Sampling(0.03, 8, 2);
  }

  /** Of the loop, as a share of the bounds. */
  private static final double RADIUS = 0.05;

  /** A pair is sought within this share of its middle, beyond its own width. */
  private static final double PAIR_WITHIN = 0.02;

  private static final int MOST_PAIRS = 4;

  /** The place of a double root has fewer digits than a frequency, whatever is asked. */
  private static final double FINEST = 1e-8;

  private final Run run;
  private final List<Bounds.Bound> bounds;
  private final Grid names;
  private final TaskContext context;
  private final Study study;
  private final double tolerance;
  private final List<ModeResult> counts = new ArrayList<>();
  private final List<Coalescence.Root> seen = new ArrayList<>();

  ExceptionalSearch(Run run, List<Bounds.Bound> bounds, TaskContext context) {
    this.run = run.as("modes");
    this.bounds = bounds;
    this.names = new Grid(new Bounds(bounds).names(), List.of());
    this.context = context;
    ModeProblem problem = context.problem(at(new Point(0.47, 0.53)));
    this.study = Study.of(Scenes.of(problem), context);
    this.tolerance = Math.max(FINEST, problem.tolerance());
  }

  /** The counted runs that gave the pairs to start from. */
  List<ModeResult> counts() {
    return counts;
  }

  private List<Double> valuesAt(Point place) {
    return List.of(
        bounds.get(0).low() + place.x() * bounds.get(0).width(),
        bounds.get(1).low() + place.y() * bounds.get(1).width());
  }

  private Run at(Point place) {
    context.checkCancelled();
    return Sweep.variant(run, names.names(), valuesAt(place), List.of());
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
    for (Point start :
        List.of(
            new Point(share.applyAsDouble(bounds.get(0)), share.applyAsDouble(bounds.get(1))),
            new Point(0.27, 0.23),
            new Point(0.73, 0.77),
            new Point(0.23, 0.73),
            new Point(0.77, 0.27))) {
      context.report("counting the modes at " + names.describe(valuesAt(start)));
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

  private Coalescence on(int level, Mode.Symmetry symmetry, Sampling sampling) {
    return new Coalescence(
        (place, guess) -> pairAt(place, guess, symmetry, level), sampling.closest());
  }

  private Optional<Coalescence.Pair> pairAt(
      Point place, Coalescence.Pair guess, Mode.Symmetry symmetry, int level) {
    Complex middle = guess.middle();
    try {
      List<Estimate> two =
          Study.of(Scenes.of(context.problem(at(place))), context.quiet())
              .pairNear(
                  study.ladder().level(level),
                  symmetry,
                  middle,
                  PAIR_WITHIN + guess.first().distanceTo(guess.second()) / middle.abs());
      return two.size() < 2
          ? Optional.empty()
          : Optional.of(
              new Coalescence.Pair(
                  two.get(0).omega(),
                  two.get(1).omega(),
                  Math.max(two.get(0).error(), two.get(1).error())));
    } catch (RefusalException beyondALimit) {
      return Optional.empty();
    }
  }

  /**
   * Nothing, if a pair leads to no point, to a known one, or to a crossing of two modes that stay
   * themselves.
   */
  private Optional<Found> converge(Point start, List<Mode> modes, int harmonics) {
    Mode.Symmetry symmetry = modes.get(0).symmetry();
    int level = study.ladder().firstFor(harmonics);
    Coalescence.Pair guess = new Coalescence.Pair(modes.get(0).omega(), modes.get(1).omega(), 0);
    boolean exact = study.ladder().displaced(() -> modes).isEmpty();
    Sampling sampling = exact ? Sampling.OF_ZEROS : Sampling.OF_LIMITS;
    Coalescence pairs = on(level, symmetry, sampling);
    Optional<Coalescence.Root> root =
        pairs.from(start, guess).filter(one -> seen.stream().noneMatch(one::repeats));
    if (root.isEmpty()) {
      return Optional.empty();
    }
    Coalescence.Root rough = root.get();
    seen.add(rough);
    List<Coalescence.Pair> loop = pairs.loop(rough, RADIUS, sampling.onTheLoop());
    // A wide loop may hold a second point, which undoes the exchange.
    if (exact && !Coalescence.exchanges(loop, sampling.onTheLoop())) {
      loop = pairs.loop(rough, RADIUS / 100, sampling.onTheLoop());
    }
    if (!Coalescence.exchanges(loop, sampling.onTheLoop())) {
      return Optional.empty();
    }
    Study.Reading limit =
        exact ? settled(rough, symmetry, level, loop) : readingOf(rough, rough, loop);
    double[] scales = scalesOf(rough);
    return Optional.of(
        new Found(
            new double[] {
              limit.values().get(0).re() * scales[0], limit.values().get(1).re() * scales[1]
            },
            IntStream.range(0, 3).mapToDouble(i -> limit.errors()[i] * scales[i]).toArray(),
            limit.values().get(2).times(scales[2]),
            limit.errors()[2],
            Arrays.stream(limit.errors()).allMatch(error -> error <= tolerance),
            loop,
            context.inParallel(List.of(0, 1), axis -> cut(pairs, rough, axis, sampling.onACut()))));
  }

  /** Of the two names and the frequency. */
  private double[] scalesOf(Coalescence.Root rough) {
    return new double[] {
      Math.max(bounds.get(0).width(), Math.abs(valuesAt(rough.place()).get(0))),
      Math.max(bounds.get(1).width(), Math.abs(valuesAt(rough.place()).get(1))),
      rough.omega().abs()
    };
  }

  /** The two names and the frequency at a root, in the scales of the first that was found. */
  private Study.Reading readingOf(
      Coalescence.Root root, Coalescence.Root rough, List<Coalescence.Pair> loop) {
    double[] scales = scalesOf(rough);
    List<Double> values = valuesAt(root.place());
    double slope =
        loop.stream()
                .mapToDouble(pair -> pair.middle().distanceTo(rough.omega()))
                .max()
                .orElseThrow()
            / RADIUS;
    double[] errors = {
      root.error().x() * bounds.get(0).width(),
      root.error().y() * bounds.get(1).width(),
      loop.get(0).error() + root.error().length() * slope
    };
    return new Study.Reading(
        List.of(
            Complex.of(values.get(0) / scales[0]),
            Complex.of(values.get(1) / scales[1]),
            root.omega().times(1 / scales[2])),
        IntStream.range(0, 3).mapToDouble(i -> errors[i] / scales[i] + 1e-13).toArray());
  }

  /** Raises the level until the place and the frequency stay put. */
  private Study.Reading settled(
      Coalescence.Root rough, Mode.Symmetry symmetry, int first, List<Coalescence.Pair> loop) {
    Deque<Coalescence.Root> roots = new ArrayDeque<>(List.of(rough));
    IntFunction<Optional<Study.Reading>> onLevel =
        level -> {
          Coalescence.Root before = roots.getLast();
          Optional<Coalescence.Root> root =
              level == first
                  ? Optional.of(rough)
                  : on(level, symmetry, Sampling.OF_ZEROS).from(before.place(), before.pair());
          root.ifPresent(roots::add);
          return root.map(one -> readingOf(one, rough, loop));
        };
    Study.Converged limit =
        study.converge(first, symmetry.polarization(), tolerance, onLevel).orElseThrow();
    return new Study.Reading(limit.limits(), limit.errors());
  }

  /** The points crowd towards the branch point, so that its square root is drawn smoothly. */
  private Map<Double, Coalescence.Pair> cut(
      Coalescence pairs, Coalescence.Root root, int axis, int count) {
    Point way = axis == 0 ? Point.ALONG_X : Point.ALONG_Y;
    Map<Double, Coalescence.Pair> cut =
        new TreeMap<>(Map.of(valuesAt(root.place()).get(axis), root.pair()));
    for (int side = -1; side <= 1; side += 2) {
      Optional<Coalescence.Pair> pair = Optional.of(root.pair());
      for (int i = 1; i <= count && pair.isPresent(); i++) {
        Point place = root.place().plus(way.times(side * 4 * RADIUS * i * i / (count * count)));
        pair = pairs.pairs().apply(place, pair.get());
        pair.ifPresent(one -> cut.put(valuesAt(place).get(axis), one));
      }
    }
    return cut;
  }
}
