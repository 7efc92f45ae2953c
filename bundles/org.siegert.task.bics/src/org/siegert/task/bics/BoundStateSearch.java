package org.siegert.task.bics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.siegert.core.model.KPath;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.Sweep;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.ModeRequest;

/**
 * Finds the bound states in the continuum along a sweep. Those that a symmetry protects are among
 * the modes of the symmetric points. The accidental ones are the minima of a band's decay that
 * reach zero.
 */
final class BoundStateSearch {
  /** A decay below this share of the frequency is rounding. */
  static final double NO_DECAY = 1e-13;

  /** Parabolas are fitted over this share of the sweep's range. */
  private static final double FIT = 1e-4;

  /** Charges are read on no finer level than this. */
  private static final int COARSE = 1;

  private final Sweep sweep;
  private final SweepResult result;
  private final TaskContext context;
  private final double low;
  private final double high;
  private final double spacing;

  private final Surroundings surroundings;

  /** Takes a sweep of one name, and its modes. */
  BoundStateSearch(Sweep sweep, SweepResult result, TaskContext context, Consumer<String> notes) {
    this.sweep = sweep;
    this.result = result;
    this.context = context;
    this.low = Collections.min(sweep.grid().axes().get(0));
    this.high = Collections.max(sweep.grid().axes().get(0));
    this.spacing = (high - low) / (sweep.grid().size() - 1);
    this.surroundings = new Surroundings(this::problemAt, low, high, spacing, notes);
  }

  private ModeProblem problemAt(double value) {
    context.checkCancelled();
    return context.problem(sweep.at(List.of(value)));
  }

  private double valueOf(BandMode mode) {
    return result.stations().get(mode.station()).position();
  }

  List<BoundState> search() {
    Collection<List<BandMode>> bands =
        result.bands().stream()
            .collect(Collectors.groupingBy(BandMode::band, TreeMap::new, Collectors.toList()))
            .values();
    List<Supplier<Optional<BoundState>>> tasks =
        Stream.concat(bands.stream().flatMap(band -> along(band).stream()), betweenThePoints())
            .toList();
    return context.inParallel(tasks, Supplier::get).stream().flatMap(Optional::stream).toList();
  }

  /**
   * What there is to look into on a band: where it becomes protected, and where it decays least.
   */
  private List<Supplier<Optional<BoundState>>> along(List<BandMode> band) {
    List<Supplier<Optional<BoundState>>> tasks = new ArrayList<>();
    // A symmetry that the blocks do not use shows as a decay that is lost in rounding.
    boolean dark = band.stream().allMatch(one -> one.mode().quality().lowerBound());
    for (int i = 0; i < band.size(); i++) {
      BandMode here = band.get(i);
      List<BandMode> around = band.subList(Math.max(0, i - 1), Math.min(band.size(), i + 2));
      boolean becomesProtected =
          here.mode().kind() == ModeKind.BIC
              && (i == 0 || band.get(i - 1).mode().kind() != ModeKind.BIC);
      boolean darkAtAnEnd =
          here.mode().quality().lowerBound() && (i == 0 || i == band.size() - 1 && !dark);
      if (becomesProtected || darkAtAnEnd) {
        tasks.add(
            () ->
                Optional.of(
                    onAPoint(
                        valueOf(here), here.mode(), modesAt(here.station()), harmonicsAt(here))));
      } else if (!dark
          && around.size() == 3
          && around.stream()
              .allMatch(
                  one ->
                      one.mode().kind().radiates()
                          && one.mode().omega().im() <= here.mode().omega().im())) {
        tasks.add(() -> accidental(around));
      }
    }
    return tasks;
  }

  /**
   * The protected states at symmetric values that the sweep steps over, unless they are on both
   * sides too.
   */
  private Stream<Supplier<Optional<BoundState>>> betweenThePoints() {
    return symmetricValues()
        .filter(value -> !isAPoint(value) && boundPointsNear(value) < 2)
        .boxed()
        .flatMap(this::protectedAt)
        .map(state -> () -> Optional.of(state.get()));
  }

  /** The states that a symmetry protects at a value, each to be described. */
  Stream<Supplier<BoundState>> protectedAt(double value) {
    ModeSet set = solvedAt(value);
    return set.modes().stream()
        .filter(mode -> mode.kind() == ModeKind.BIC)
        .map(mode -> () -> onAPoint(value, mode, set.modes(), set.harmonics()));
  }

  /** A state that has been found already, with its frequency on a level. */
  BoundState described(double value, double omega, Level level, Mode mode, List<Mode> neighbours) {
    Branch branch =
        new Branch(this::problemAt, mode.symmetry(), level, Map.of(value, Complex.of(omega)));
    return surroundings.describe(
        value, new Surroundings.Site(value, branch), Optional.empty(), mode, neighbours);
  }

  private ModeSet solvedAt(double value) {
    return ModeAnalysis.execute(ModeRequest.of(sweep.at(List.of(value)), context), context.quiet())
        .set();
  }

  /** Zero, and for k the zone's centres and edges, as far as the sweep spans them. */
  private DoubleStream symmetricValues() {
    Optional<KPath> path = sweep.grid().path();
    if (path.isPresent()) {
      return IntStream.range(1, path.get().corners().size() - 1)
          .mapToDouble(path.get()::distanceTo);
    }
    double half = Math.PI / context.problem(sweep.run()).structure().lattice().period();
    return (sweep.grid().names().get(0).equals("k")
            ? LongStream.rangeClosed((long) Math.ceil(low / half), (long) Math.floor(high / half))
                .mapToDouble(n -> n * half)
            : DoubleStream.of(0))
        .filter(value -> value > low && value < high);
  }

  private List<Mode> modesAt(int station) {
    return result.bands().stream()
        .filter(one -> one.station() == station)
        .map(BandMode::mode)
        .toList();
  }

  private int harmonicsAt(BandMode mode) {
    return result.stations().get(mode.station()).outcome().orElseThrow().harmonics();
  }

  private BoundState onAPoint(double value, Mode mode, List<Mode> neighbours, int harmonics) {
    Ladder ladder = Ladder.of(Scenes.of(problemAt(value)));
    Level level = ladder.level(ladder.faithfulTo(ladder.numberOf(harmonics)));
    Branch branch =
        new Branch(this::problemAt, mode.symmetry(), level, Map.of(value, mode.omega()));
    return surroundings.describe(
        value,
        new Surroundings.Site(value, branch),
        onACoarseLevel(ladder, branch, coarse -> value),
        mode,
        neighbours);
  }

  /**
   * The state in a cheap truncation, unless the branch is in one already or the state is lost
   * there.
   */
  private Optional<Surroundings.Site> onACoarseLevel(
      Ladder ladder, Branch branch, ToDoubleFunction<Branch> locate) {
    int cheap = ladder.countableUpTo(Math.min(COARSE, ladder.last()));
    if (IntStream.rangeClosed(0, cheap).mapToObj(ladder::level).anyMatch(branch.level()::equals)) {
      return Optional.empty();
    }
    try {
      Branch coarse = branch.on(ladder.level(cheap));
      double value = locate.applyAsDouble(coarse);
      return isBound(coarse.at(value))
          ? Optional.of(new Surroundings.Site(value, coarse))
          : Optional.empty();
    } catch (NumericalException lost) {
      return Optional.empty();
    }
  }

  static boolean isBound(Complex omega) {
    return -omega.im() <= NO_DECAY * omega.re();
  }

  /** Takes three rising values, of which the middle one has the least decay. */
  private double leastDecay(Branch branch, double[] values) {
    return new BrentOptimizer(1e-9, FIT * (high - low))
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(branch::decayAt),
            GoalType.MINIMIZE,
            new SearchInterval(values[0], values[2], values[1]))
        .getPoint();
  }

  /** Moves a value to the vertex of the decay's parabola, between the outer two of three values. */
  private double polished(Branch branch, double start, double[] values) {
    double value = start;
    for (int pass = 0; pass < 3; pass++) {
      value = Math.max(values[0], Math.min(values[2], branch.vertex(value, FIT * (high - low))));
    }
    return value;
  }

  /** Takes a minimum of the decay with its neighbours in the band. */
  private Optional<BoundState> accidental(List<BandMode> around) {
    try {
      return converge(around);
    } catch (NumericalException | RefusalException lost) {
      return Optional.of(lostAt(valueOf(around.get(1)), around.get(1).mode()));
    }
  }

  BoundState lostAt(double value, Mode seen) {
    return surroundings.lost(value, seen, sweep.grid().describe(List.of(value)));
  }

  /**
   * A band's least decay on one level, where that is zero.
   *
   * @param flat how far to each side the decay is lost in rounding
   * @param error what the fit leaves of the value, as a share of the sweep's range
   */
  private record Minimum(Branch branch, double value, Complex omega, double flat, double error) {}

  /** Nothing, if the minimum radiates, or is a state that a symmetry protects. */
  private Optional<Minimum> minimumOf(Branch branch, double start, double[] values) {
    double value = polished(branch, start, values);
    Complex omega = branch.at(value);
    if (!isBound(omega)) {
      return Optional.empty();
    }
    double flat = branch.flatness(value, FIT * (high - low), spacing);
    OptionalDouble special =
        symmetricValues()
            .filter(one -> Math.abs(one - value) < Math.max(flat, FIT * (high - low)))
            .findFirst();
    if (special.isPresent() && isProtectedAt(special.getAsDouble(), omega)) {
      return Optional.empty();
    }
    if (flat > 0 && special.isPresent()) {
      return Optional.of(
          new Minimum(branch, special.getAsDouble(), branch.at(special.getAsDouble()), flat, 0));
    }
    return Optional.of(
        new Minimum(
            branch,
            value,
            omega,
            flat,
            (flat + Math.abs(branch.vertex(value, FIT * (high - low) / 2) - value))
                / (high - low)));
  }

  /** Finds the minimum, and raises the level until it stays put or turns out to radiate. */
  private Optional<BoundState> converge(List<BandMode> around) {
    Mode seen = around.get(1).mode();
    double[] values = around.stream().mapToDouble(this::valueOf).sorted().toArray();
    Map<Double, Complex> known =
        around.stream().collect(Collectors.toMap(this::valueOf, one -> one.mode().omega()));
    Deque<Minimum> minima = new ArrayDeque<>();
    Settled.Finder finder =
        (level, any) -> {
          Minimum last = minima.peekLast();
          Branch branch =
              last == null
                  ? new Branch(this::problemAt, seen.symmetry(), level, known)
                  : last.branch().on(level);
          Optional<Minimum> next =
              minimumOf(branch, last == null ? leastDecay(branch, values) : last.value(), values);
          next.ifPresent(minima::add);
          return next.map(own -> spotAt(own.value(), own.omega(), own.error() + 1e-14));
        };
    // The place of a minimum has fewer digits than a frequency, whatever is asked.
    double allowed = Math.max(context.problem(sweep.run()).tolerance(), 1e-7);
    return Settled.of(
            problemAt(values[1]),
            allowed,
            harmonicsAt(around.get(1)),
            seen.symmetry().polarization(),
            spotAt(values[1], seen.omega(), 0),
            finder,
            context)
        .map(found -> described(found, minima.getLast(), around.get(1), values));
  }

  private Settled.Spot spotAt(double value, Complex omega, double error) {
    return new Settled.Spot(value / (high - low), Point.ORIGIN, omega.re(), error);
  }

  private BoundState described(Settled found, Minimum last, BandMode seen, double[] values) {
    Ladder ladder = Ladder.of(Scenes.of(problemAt(values[1])));
    ToDoubleFunction<Branch> locate =
        coarse -> polished(coarse, leastDecay(coarse, values), values);
    return surroundings.describe(
        last.value() + (found.limit().parameter() - found.last().parameter()) * (high - low),
        new Surroundings.Site(last.value(), last.branch()),
        last.flat() > 0 ? Optional.empty() : onACoarseLevel(ladder, last.branch(), locate),
        found.mode(seen.mode().symmetry()),
        modesAt(seen.station()).stream().filter(other -> other != seen.mode()).toList());
  }

  private boolean isProtectedAt(double special, Complex omega) {
    return solvedAt(special).modes().stream()
        .anyMatch(
            mode ->
                mode.kind() == ModeKind.BIC
                    && mode.omega().distanceTo(omega)
                        < Math.max(1e-4, 100 * mode.error()) * omega.abs());
  }

  private boolean isAPoint(double value) {
    return result.stations().stream()
        .anyMatch(station -> Math.abs(station.position() - value) < 1e-13 * (high - low));
  }

  private long boundPointsNear(double value) {
    Predicate<BandMode> near =
        one -> one.mode().kind() == ModeKind.BIC && Math.abs(valueOf(one) - value) < spacing;
    return result.bands().stream().filter(near).map(BandMode::station).distinct().count();
  }
}
