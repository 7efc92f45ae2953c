package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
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

  /**
   * Branches are ranked by Re ω, with this much of Im ω for those that split in their loss alone.
   */
  private static final double TIE_BREAK = 1e-2;

  /** After a very small step a mode is sought within this share of it. */
  private static final double BRANCHES_WITHIN = 1e-3;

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
    return Estimate.ofOneChange(omega, change);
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
    return signatures.get(heights, () -> Signature.of(scene, List.of(Optional.of(this)), heights));
  }

  @Override
  Solution solutionBy(Nearby operators) {
    return operators.operator(level, sector).modeAt(omega, scene.sheetAt(omega));
  }

  @Override
  public Optional<Resonance> adjoint(Scene reversed) {
    return Optional.of(
        new LevelZero(
            reversed, level, reversed.sectors().reciprocalOf(sector, level.harmonics()), omega));
  }

  @Override
  public Optional<Vectors> vectors() {
    return Optional.empty();
  }

  /** The zeros are found again, which serves even where the step changes the unknowns. */
  @Override
  Optional<List<Complex>> shiftsOf(List<Resonance> twins, Nearby changed) {
    boolean unbroken =
        twins.stream()
            .allMatch(
                twin ->
                    changed
                        .blockOf(twin)
                        .filter(block -> block.size() == twin.sector().size())
                        .isPresent());
    List<Complex> shifts = new ArrayList<>();
    for (Resonance twin : twins) {
      List<Resonance> mixing =
          twins.stream()
              .filter(other -> !unbroken || other.sector().label().equals(twin.sector().label()))
              .toList();
      List<Sector> blocks =
          unbroken
              ? changed.blockOf(twin).stream().toList()
              : changed.blocksOn(level).stream()
                  .filter(
                      block ->
                          twins.stream()
                              .anyMatch(
                                  one ->
                                      block
                                          .label()
                                          .symmetry()
                                          .mayBecome(one.sector().label().symmetry())))
                  .toList();
      branchesIn(changed, blocks, mixing.size())
          .skip(mixing.indexOf(twin))
          .findFirst()
          .ifPresent(zero -> shifts.add(zero.minus(twin.omega())));
    }
    return shifts.size() == twins.size() ? Optional.of(shifts) : Optional.empty();
  }

  /**
   * The nearest zeros of some blocks, in an order that does not depend on the length of the step.
   */
  private Stream<Complex> branchesIn(Nearby changed, List<Sector> blocks, int count) {
    return blocks.stream()
        .flatMap(
            block ->
                new LevelZeros(changed.scene(), level)
                        .around(
                            omega, BRANCHES_WITHIN, count, block, changed.determinant(level, block))
                        .stream())
        .sorted(Comparator.comparingDouble(omega::distanceTo))
        .limit(count)
        .sorted(Comparator.comparingDouble(zero -> zero.re() + TIE_BREAK * zero.im()));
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
        twins.size() > 1
            && value instanceof ProductValue product
            && product.apply(value.nullVectors(twins.size())).norm() < NULL_RESIDUAL;
    return new NullSpace(value, value.nullVectors(whole ? twins.size() : 1));
  }
}
