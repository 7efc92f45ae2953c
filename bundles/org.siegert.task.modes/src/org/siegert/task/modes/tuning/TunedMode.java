package org.siegert.task.modes.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Journal;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/**
 * One mode, followed from design to design in one truncation. Its slopes predict where it goes, and
 * a step is halved until the prediction holds, so that it is not taken for a neighbour.
 */
public final class TunedMode {
  /**
   * The mode in one design.
   *
   * @param values of the varied parameters
   * @param slopes dω/dp for each of them, and then for those that are sensed
   */
  public record State(List<Double> values, Complex omega, List<Complex> slopes) {
    /** The frequency that its slopes predict in another design. */
    public Complex predictedAt(List<Double> other) {
      return IntStream.range(0, other.size())
          .mapToObj(p -> slopes.get(p).times(other.get(p) - values.get(p)))
          .reduce(omega, Complex::plus);
    }

    /** In this design, with each number made from its own and another's. */
    public State combined(State other, BinaryOperator<Complex> how) {
      return new State(
          values,
          how.apply(omega, other.omega),
          Indices.list(slopes.size(), p -> how.apply(slopes.get(p), other.slopes.get(p))));
    }
  }

  /** A step may miss its prediction by this share of the frequency. */
  private static final double MISS = 2e-3;

  private static final int MOST_HALVINGS = 8;

  /**
   * A preconditioner is made anew when the design has gone about this share of each parameter's
   * bounds.
   */
  private static final double DRIFT = 0.25;

  /** A mirror that is this share of the period from the first is another one. */
  private static final double ANOTHER_MIRROR = 0.05;

  private final Point mirror;
  private final Designs designs;
  private final Mode first;

  private final Watch watch;

  /**
   * In each design that it has been in: the figures of its watch, each in the place of a frequency.
   */
  private final Map<List<Double>, List<State>> figures = new HashMap<>();

  private final Mode.Symmetry symmetry;
  private final int level;
  private final Journal journal;
  private final String name;
  private final List<State> visited = new ArrayList<>();
  private Optional<Resonance> latest = Optional.empty();
  private Optional<List<Double>> latestValues = Optional.empty();
  private double drift;

  /**
   * Takes the mode in a first design, the number of a level, and what tells it from other modes in
   * the journal.
   */
  public TunedMode(
      Designs designs, List<Double> values, Mode mode, int level, Journal journal, String name) {
    this(designs, values, mode, Watch.PLAIN, level, journal, name);
  }

  public TunedMode(
      Designs designs,
      List<Double> values,
      Mode mode,
      Watch watch,
      int level,
      Journal journal,
      String name) {
    this.watch = watch;
    this.designs = designs;
    this.first = mode;
    this.symmetry = mode.symmetry();
    this.mirror = Scenes.dense(designs.problem(values)).symmetries().origin();
    this.level = level;
    this.journal = journal;
    this.name = name;
    visited.add(
        solve(values, mode.omega(), true)
            .orElseThrow(() -> new NumericalException("the mode was lost")));
  }

  /** From the nearest design that it has been in. */
  public State at(List<Double> values) {
    return at(values, true);
  }

  /** The same with the slopes of the design that it has come from, which saves their solves. */
  public State passing(List<Double> values) {
    return at(values, false);
  }

  private State at(List<Double> values, boolean withSlopes) {
    State from =
        Collections.min(
            visited,
            Comparator.comparingDouble(state -> designs.bounds().distance(state.values(), values)));
    return from.values().equals(values) ? from : step(from, values, withSlopes, 0);
  }

  /** The mode itself in a design that it has been in. */
  public Optional<Resonance> in(State state) {
    Scene scene = Scenes.of(designs.problem(state.values()));
    return latest
        .filter(any -> latestValues.equals(Optional.of(state.values())))
        .or(() -> Resonance.nearest(scene, levelIn(scene), labelsIn(scene), state.omega()));
  }

  /**
   * One of its watch's figures in a design that it has been in. A slope is NaN where no adjoint
   * gives it.
   */
  public State figure(Watch.Figure figure, State state) {
    return Objects.requireNonNull(figures.get(state.values())).get(watch.figures().indexOf(figure));
  }

  private State step(State from, List<Double> values, boolean withSlopes, int halvings) {
    Optional<State> reached =
        solve(values, from.predictedAt(values), withSlopes)
            .map(own -> withSlopes ? own : new State(values, own.omega(), from.slopes()));
    if (reached.isPresent()) {
      visited.add(reached.get());
      return reached.get();
    }
    if (halvings == MOST_HALVINGS) {
      throw new NumericalException("the mode was lost, as happens where it passes through a cut");
    }
    List<Double> half =
        Indices.list(values.size(), i -> (values.get(i) + from.values().get(i)) / 2);
    return step(step(from, half, true, halvings + 1), values, true, halvings + 1);
  }

  /**
   * A design with a smaller cell of its own has further mirrors, and its parities may be those in
   * another.
   */
  private Mode.Symmetry labelsIn(Scene scene) {
    return scene.symmetries().origin().distanceTo(mirror) < ANOTHER_MIRROR * scene.stack().period()
        ? symmetry
        : new Mode.Symmetry(symmetry.polarization(), symmetry.zParity(), Parity.NONE);
  }

  private Level levelIn(Scene scene) {
    Ladder ladder = Ladder.of(scene);
    return ladder.level(Math.min(level, ladder.last()));
  }

  private Optional<State> solve(List<Double> values, Complex guess, boolean withSlopes) {
    designs.context().checkCancelled();
    // The guess is in the key, since a better one may find another mode. Its last digits depend on
    // the threads.
    double[] numbers =
        journal.get(
            name + level + watch + withSlopes + values + RangeText.rounded(guess.re(), 6),
            () ->
                frequencyAndSlopes(values, guess, withSlopes).stream()
                    .flatMapToDouble(one -> DoubleStream.of(one.re(), one.im()))
                    .toArray());
    List<Complex> all =
        Indices.list(numbers.length / 2, i -> new Complex(numbers[2 * i], numbers[2 * i + 1]));
    int length = all.size() / (1 + watch.figures().size());
    List<State> states =
        Indices.list(
            length == 0 ? 0 : all.size() / length,
            i ->
                new State(
                    values, all.get(i * length), all.subList(i * length + 1, (i + 1) * length)));
    figures.put(values, states.stream().skip(1).toList());
    return states.stream()
        .findFirst()
        .filter(any -> all.subList(0, length).stream().allMatch(Complex::isFinite));
  }

  /**
   * The first is taken from the search that has counted it, since the nearest zero of a rough level
   * may be another.
   */
  private Optional<Resonance> counted(Scene scene) {
    return Study.of(scene, designs.context()).resonances(List.of(first), levelIn(scene)).get(0);
  }

  /**
   * The latest mode is continued by its field. Where that fails, the nearest zero is taken, if it
   * is where the slopes have put it.
   */
  private List<Complex> frequencyAndSlopes(List<Double> values, Complex guess, boolean withSlopes) {
    ModeProblem problem = designs.problem(values);
    drift += designs.bounds().distance(latestValues.orElse(values), values);
    boolean afresh = drift > DRIFT * Math.sqrt(values.size());
    Optional<Resonance> carried =
        visited.isEmpty()
            ? counted(Scenes.of(problem))
            : latest.flatMap(pole -> pole.continuedTo(problem, guess, afresh));
    drift = afresh || carried.isEmpty() ? 0 : drift;
    Scene scene = carried.map(Resonance::scene).orElseGet(() -> Scenes.of(problem));
    Optional<Resonance> found =
        carried.or(
            () ->
                Resonance.nearest(scene, levelIn(scene), labelsIn(scene), guess)
                    .filter(
                        pole ->
                            visited.isEmpty()
                                || pole.limit().distanceTo(guess) < MISS * guess.abs()));
    if (found.isPresent()) {
      latest = found;
      latestValues = Optional.of(values);
    }
    return found
        .map(
            pole ->
                watch.numbersOf(pole, designs, withSlopes ? designs.variations(values) : List.of()))
        .orElse(List.of());
  }
}
