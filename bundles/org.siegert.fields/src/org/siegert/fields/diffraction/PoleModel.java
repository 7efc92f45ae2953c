package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.search.Extrapolation;
import org.siegert.search.FollowedMode;
import org.siegert.search.GridSearch;
import org.siegert.search.Ladder;

/**
 * A spectrum on grids, as its poles and a smooth background.
 *
 * <p>A grid moves a line by many times its width, so the values at one frequency cannot be
 * extrapolated. The poles, their residues and the background can. The poles are counted, so no line
 * is missed, and they alone need the finest grids.
 */
final class PoleModel {
  /**
   * The limit at one frequency. Its errors are those of R, T and each order, for each polarisation.
   *
   * @param ofBackground the error from the background
   * @param ofPoles that from the place and the residue of each pole
   */
  public record Value(
      List<Diffraction> diffractions, double[] ofBackground, Map<FollowedMode, double[]> ofPoles) {
    public double error(int polarization) {
      return ofBackground[polarization]
          + ofPoles.values().stream().mapToDouble(errors -> errors[polarization]).sum();
    }
  }

  /** A series' last terms must be below this share of the tolerance. */
  private static final double TAIL = 0.08;

  /**
   * A pole whose error moves the response by less than this share of the tolerance is judged by
   * that bound alone.
   */
  private static final double FAINT = 0.02;

  /** Within this share of a line that no vector gives, each frequency is solved by itself. */
  private static final double BESIDE_A_HIDDEN_LINE = 1e-3;

  /** A field is shifted with a line if it is within this share of it. */
  private static final double BESIDE_A_LINE = 0.02;

  private final Scene scene;
  private final Ladder ladder;
  private final SolveContext context;
  private final GridResponse response;
  private final double tolerance;
  private final List<FollowedMode> poles = new ArrayList<>();

  /** Each pole's, on each grid that it has reached. */
  private final Map<FollowedMode, List<ComplexMatrix>> residues = new HashMap<>();

  private final NavigableMap<Double, Background> backgrounds = new TreeMap<>();
  private List<PoleLimit> lines = List.of();
  private final Memo<Integer, Extrapolation> fits;

  /**
   * Takes the frequencies that will be asked for, and whether the scene's media are analytic in its
   * window, which then says how deep the poles are sought.
   */
  public PoleModel(
      Illumination illumination, boolean analytic, double[] frequencies, SolveContext context) {
    this.scene = illumination.scene();
    this.ladder = Ladder.of(scene);
    this.context = context;
    this.response = new GridResponse(illumination, context);
    this.tolerance = Math.min(1e-2, scene.problem().tolerance());
    this.fits = new Memo<>(ladder.last());
    double[] rising = Arrays.stream(frequencies).sorted().distinct().toArray();
    GridSearch search = response.search();
    if (analytic && !response.leaks()) {
      search.count(label -> List.of());
    }
    boolean counted = analytic && !response.leaks() && search.isComplete();
    List<FollowedMode> all = counted ? search.modes() : List.of();
    all.stream().filter(mode -> !mode.isUnmoved()).forEach(poles::add);
    DoublePredicate alone =
        omega ->
            !counted
                || all.stream()
                    .anyMatch(
                        mode ->
                            mode.isUnmoved()
                                && mode.origin().omega().distanceTo(Complex.of(omega))
                                    < BESIDE_A_HIDDEN_LINE * omega);
    Background.atEach(Arrays.stream(rising).filter(alone).toArray()).forEach(this::keep);
    double[] ends =
        DoubleStream.concat(
                DoubleStream.of(0, 4 * rising[rising.length - 1]),
                DoubleStream.concat(
                    Arrays.stream(rising).filter(alone),
                    scene
                        .thresholds()
                        .cutsOf(scene.sectors().orders(Ladder.startOf(scene)).stream())
                        .stream()
                        .mapToDouble(cut -> cut.branchPoint().re())
                        .filter(omega -> omega > 0)))
            .sorted()
            .toArray();
    for (int i = 1; i < ends.length; i++) {
      double low = ends[i - 1];
      double high = ends[i];
      Background.between(
              low,
              high,
              Arrays.stream(rising)
                  .filter(omega -> omega > low && omega <= high && !alone.test(omega))
                  .toArray())
          .forEach(this::keep);
    }
  }

  private void keep(Background background) {
    backgrounds.put(background.frequencies()[0], background);
  }

  private Background backgroundOf(double omega) {
    return Objects.requireNonNullElse(backgrounds.floorEntry(omega), backgrounds.firstEntry())
        .getValue();
  }

  /**
   * Takes the background at some frequencies, and some poles, to a level.
   *
   * @throws NumericalException if a pole is lost
   */
  public void refine(int level, DoubleStream frequencies, Set<FollowedMode> moving) {
    List<Background> open = frequencies.mapToObj(this::backgroundOf).distinct().toList();
    // A degenerate pair has its residues together.
    Predicate<FollowedMode> wanted =
        pole ->
            moving.stream()
                .anyMatch(
                    other ->
                        other.estimate().omega().distanceTo(pole.estimate().omega())
                            <= pole.estimate().error());
    follow(open.isEmpty() ? poles.stream().filter(wanted).toList() : poles, level);
    while (!open.isEmpty()) {
      int grid = open.stream().mapToInt(Background::grids).min().orElseThrow() + 1;
      sample(open.stream().filter(background -> background.grids() < grid).toList(), grid);
      open =
          open.stream()
              .flatMap(
                  background ->
                      background.tail() > TAIL * tolerance
                          ? background.refined()
                          : Stream.of(background))
              .toList();
      open.forEach(this::keep);
      open = open.stream().filter(background -> background.grids() < level).toList();
    }
    lines = poles.stream().map(this::lineOf).toList();
  }

  /** About how many solves one more grid would take for them. */
  public int solvesFor(DoubleStream frequencies, Set<FollowedMode> moving) {
    int nodes =
        frequencies
            .mapToObj(this::backgroundOf)
            .distinct()
            .mapToInt(background -> background.nodes().length)
            .sum();
    return nodes == 0 ? moving.size() : nodes * response.blocks() + poles.size();
  }

  private List<ComplexMatrix> residuesOf(FollowedMode pole) {
    return residues.computeIfAbsent(pole, any -> new ArrayList<>());
  }

  private PoleLimit lineOf(FollowedMode pole) {
    List<ComplexMatrix> own = residuesOf(pole);
    return new PoleLimit(pole, pole.estimate(), limit(own), deviations(own));
  }

  private void follow(List<FollowedMode> moving, int level) {
    for (int number = 1; number <= level; number++) {
      int next = number;
      List<FollowedMode> behind = moving.stream().filter(pole -> pole.level() < next).toList();
      response.search().follow(behind, next);

      if (behind.stream().anyMatch(pole -> pole.on(next).isEmpty())) {
        throw new NumericalException("a pole of the spectrum was lost");
      }
      Iterator<ComplexMatrix> found = response.residues(behind, next, context).iterator();
      behind.forEach(pole -> residuesOf(pole).add(found.next()));
    }
  }

  private void sample(List<Background> open, int grid) {

    double[] nodes =
        open.stream().flatMapToDouble(background -> Arrays.stream(background.nodes())).toArray();
    context.report(nodes.length + " points at " + ladder.level(grid).harmonics() + " harmonics");
    int blocks = response.blocks();
    Iterator<ComplexMatrix> parts =
        context
            .inParallel(
                IntStream.range(0, nodes.length * blocks).boxed().toList(),
                i -> response.of(i % blocks, grid, nodes[i / blocks]))
            .iterator();
    for (Background background : open) {
      List<ComplexMatrix> values = new ArrayList<>();
      for (double omega : background.nodes()) {
        ComplexMatrix value = response.none();
        IntStream.range(0, blocks)
            .forEach(block -> value.addBlock(0, 0, Complex.ONE, parts.next()));
        poles.forEach(
            pole ->
                value.addBlock(
                    0,
                    0,
                    pole.on(grid).orElseThrow().omega().plus(-omega).inverse(),
                    residuesOf(pole).get(grid - 1)));
        values.add(value);
      }
      background.add(values);
    }
  }

  private Extrapolation fitOf(int grids) {
    return fits.get(
        grids,
        () ->
            Extrapolation.of(
                ladder.gridsUpTo(grids).stream().mapToDouble(Integer::doubleValue).toArray()));
  }

  private ComplexMatrix limit(List<ComplexMatrix> values) {
    return ComplexMatrix.sum(values, grid -> fitOf(values.size()).limit()[grid]);
  }

  private List<ComplexMatrix> deviations(List<ComplexMatrix> values) {
    return fitOf(values.size()).deviations().stream()
        .map(deviation -> ComplexMatrix.sum(values, grid -> deviation[grid]))
        .toList();
  }

  private ComplexMatrix limitAt(Complex omega) {
    ComplexMatrix sum = limit(backgroundOf(omega.re()).at(omega.re()));
    lines.forEach(line -> sum.addBlock(0, 0, omega.minus(line.omega()).inverse(), line.residue()));
    return sum;
  }

  /**
   * Takes one of its frequencies, or one very near, and a pole whose place does not count, since
   * the frequency is measured from it.
   */
  public Value at(double omega, Optional<Complex> frame) {
    ComplexMatrix limit = limitAt(Complex.of(omega));
    List<Diffraction> diffractions = response.diffraction(limit, omega);
    List<ComplexMatrix> deviations = deviations(backgroundOf(omega).at(omega));
    double[] ofBackground = changes(diffractions, omega, deviations.stream().map(limit::plus));
    Arrays.setAll(
        ofBackground,
        p ->
            deviations.isEmpty()
                ? Double.POSITIVE_INFINITY
                : ofBackground[p] + 2 * backgroundOf(omega).tail());
    Map<FollowedMode, double[]> ofPoles = new LinkedHashMap<>();
    for (PoleLimit line : deviations.isEmpty() ? List.<PoleLimit>of() : lines) {
      List<ComplexMatrix> moves =
          line.movesAt(
              omega,
              frame
                  .filter(one -> one.distanceTo(line.omega()) <= line.place().error())
                  .isPresent());
      double[] errors = new double[diffractions.size()];
      Arrays.fill(errors, 2 * moves.stream().mapToDouble(ComplexMatrix::norm).max().orElseThrow());
      ofPoles.put(
          line.mode(),
          errors[0] < FAINT * tolerance
              ? errors
              : changes(diffractions, omega, moves.stream().map(limit::plus)));
    }
    return new Value(diffractions, ofBackground, ofPoles);
  }

  /** The most by which R, T or an order's efficiency differs in some other responses. */
  private double[] changes(
      List<Diffraction> diffractions, double omega, Stream<ComplexMatrix> others) {
    double[] largest = new double[diffractions.size()];
    List<Map<Share, Double>> own = diffractions.stream().map(Diffraction::shares).toList();
    others
        .map(other -> response.diffraction(other, omega))
        .forEach(
            other ->
                Arrays.setAll(
                    largest,
                    p -> Math.max(largest[p], Share.distance(own.get(p), other.get(p).shares()))));
    return largest;
  }

  /** The limit's, at any frequency in or near its range. */
  public List<Illumination.Responder> responders() {
    return response.responders(this::limitAt);
  }

  /**
   * Its own pole that stands for a mode, or the mode's frequency if the beam does not excite it.
   */
  public Complex poleOf(Mode mode) {
    return poleOf(mode, lines.stream().map(line -> Map.entry(line.mode(), line.omega())));
  }

  /** The same among any poles, each with its limit. */
  static Complex poleOf(Mode mode, Stream<Map.Entry<FollowedMode, Complex>> poles) {
    return poles
        .filter(
            pole -> {
              Mode.Symmetry own = pole.getKey().origin().operator().sector().label().symmetry();
              return own.equals(mode.symmetry())
                  || own.species().startsWith("E")
                      && own.species().equals(mode.symmetry().species())
                      && own.zParity() == mode.symmetry().zParity();
            })
        .map(Map.Entry::getValue)
        .min(Comparator.comparingDouble(mode.omega()::distanceTo))
        .filter(pole -> pole.distanceTo(mode.omega()) < BESIDE_A_LINE / 4 * pole.abs())
        .orElse(mode.omega());
  }

  /** The finest level that a background has reached. */
  public int level() {
    return backgrounds.values().stream().mapToInt(Background::grids).max().orElseThrow();
  }

  /** Those of the blocks on that level. */
  public List<Operator> operators() {
    return response.operators(level());
  }

  /** The frequency that lies on that level's nearest line as a given one does on the true line. */
  public double shifted(double omega) {
    ToDoubleFunction<PoleLimit> distance = line -> line.omega().distanceTo(Complex.of(omega));
    return lines.stream()
        .min(Comparator.comparingDouble(distance))
        .filter(line -> distance.applyAsDouble(line) < BESIDE_A_LINE * omega)
        .map(line -> omega + line.mode().on(level()).orElseThrow().omega().re() - line.omega().re())
        .orElse(omega);
  }
}
