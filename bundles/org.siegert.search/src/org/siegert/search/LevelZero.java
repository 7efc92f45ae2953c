package org.siegert.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.ModeProblem;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/** A mode as an exact zero of the determinant of one level. */
final class LevelZero extends Resonance {
  /**
   * A vector whose T x is larger than this is no null vector, as the second is not at an
   * exceptional point.
   */
  private static final double NULL_RESIDUAL = 1e-6;

  /**
   * Near an exceptional point two modes have one field, so a continued mode must also be within
   * this share of its prediction.
   */
  private static final double LARGEST_MISS = 2e-3;

  /** A degenerate mode's branches are sought within this share of it. */
  private static final double BRANCHES_WITHIN = 1e-3;

  /**
   * An error is this many times the change from the level before, since it may fall as slowly as
   * the first power of the harmonics.
   */
  private static final double OF_THE_CHANGE = 2;

  private final Scene scene;
  private final Level level;
  private final Sector sector;
  private final Complex omega;
  private final Memo<Integer, double[]> signatures = new Memo<>(1);

  LevelZero(Scene scene, Level level, Sector sector, Complex omega) {
    this.scene = scene;
    this.level = level;
    this.sector = sector;
    this.omega = omega;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public Level level() {
    return level;
  }

  @Override
  public int number() {
    return Ladder.of(scene).numberOf(level);
  }

  @Override
  public Sector sector() {
    return sector;
  }

  @Override
  public Complex omega() {
    return omega;
  }

  @Override
  public Complex limit() {
    return omega;
  }

  @Override
  public Estimate estimate() {
    int number = number();
    Complex change =
        number == 0
            ? Complex.ZERO
            : on(number - 1)
                .map(coarser -> coarser.omega().minus(omega))
                .orElse(new Complex(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    return new Estimate(
        omega, OF_THE_CHANGE * change.abs(), OF_THE_CHANGE * Math.abs(change.im()), 0);
  }

  @Override
  public Optional<Resonance> on(int number) {
    Ladder ladder = Ladder.of(scene);
    if (number == ladder.numberOf(level)) {
      return Optional.of(this);
    }
    return number < 0 || number > ladder.last()
        ? Optional.empty()
        : ladder.nearest(ladder.level(number), sector.label().symmetry(), omega);
  }

  @Override
  public Optional<History<Resonance>> history(int most) {
    return Optional.of(History.of(this));
  }

  @Override
  public Optional<Resonance> continuedTo(ModeProblem other, Complex guess, boolean afresh) {
    Scene changed = scene.with(other);
    Ladder ladder = Ladder.of(changed);
    Level there = ladder.level(Math.max(0, Math.min(number(), ladder.last())));
    int heights = Signature.heightsFor(scene);
    return changed.sectors().at(there.harmonics()).stream()
        .filter(block -> block.label().equals(sector.label()))
        .findFirst()
        .flatMap(
            block ->
                new LevelZeros(changed, there)
                    .near(guess, block)
                    .map(zero -> new LevelZero(changed, there, block, zero)))
        .filter(found -> found.omega.distanceTo(guess) < LARGEST_MISS * guess.abs())
        .filter(
            found ->
                Signature.overlap(signature(heights), 0, found.signature(heights), 0)
                    > LEAST_LIKENESS * LEAST_LIKENESS)
        .map(Resonance.class::cast);
  }

  private double[] signature(int heights) {
    return signatures.get(heights, () -> new Signature(scene, sector, level, heights).of(omega));
  }

  @Override
  public Optional<Resonance> adjoint(Scene reversed) {
    return Optional.of(
        new LevelZero(
            reversed, level, reversed.sectors().reciprocalOf(sector, level.harmonics()), omega));
  }

  @Override
  public Optional<Vectors> vectors() {
    return firstOrder(new LevelOperators(scene, level)).vectors();
  }

  @Override
  public List<Complex> branchesIn(Scene changed, int count) {
    return changed.sectors().at(level.harmonics()).stream()
        .flatMap(
            block ->
                new LevelZeros(changed, level)
                    .around(omega, BRANCHES_WITHIN, count, block).stream())
        .sorted(Comparator.comparingDouble(omega::distanceTo))
        .limit(count)
        .toList();
  }

  @Override
  public boolean isDegenerateWith(Resonance other) {
    return omega.distanceTo(other.limit()) < DEGENERATE * omega.abs();
  }

  @Override
  double resolution() {
    return DEGENERATE;
  }

  @Override
  NullSpace nullSpaceOf(List<Resonance> twins) {
    OperatorValue value = scene.operator(sector, level.detail()).at(omega, scene.sheetAt(omega));
    boolean whole =
        twins.size() > 1 && value.apply(value.nullVectors(twins.size())).norm() < NULL_RESIDUAL;
    return new NullSpace(value, value.nullVectors(whole ? twins.size() : 1));
  }

  @Override
  FirstOrder firstOrder(LevelOperators operators) {
    return DenseFirstOrder.of(this, operators.of(sector));
  }
}
