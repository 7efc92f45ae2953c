package org.siegert.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.WaveVector;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Leak;
import org.siegert.operator.Operator;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;

/** A mode on one of the grids over which it is followed. */
final class GridResonance extends Resonance {
  /**
   * Parities belong to a mirror, and one that has moved by more than this share of the period is
   * another.
   */
  private static final double SAME_MIRROR = 1e-2;

  /** The partners of a species are solved apart, and agree no better than this share. */
  private static final double OF_PARTNERS = 1e-6;

  /**
   * Both vectors are brought to this residual, which is about the share by which a slope is then
   * off.
   */
  private static final double RESIDUAL_OF_A_SLOPE = 2e-6;

  /** The step for ∂T/∂ω, as a share of the frequency. It balances curvature against rounding. */
  private static final double FREQUENCY_STEP = 1e-6;

  /** A changed T that makes more than this of a null vector has other unknowns. */
  private static final double SAME_UNKNOWNS = 1e-2;

  private final Memo<Integer, Optional<Vectors>> vectors = new Memo<>(1);
  private final FollowedMode mode;
  private final int number;
  private final Sector sector;
  private final Complex omega;

  private GridResonance(FollowedMode mode, int number, Eigenpair pair) {
    this.mode = mode;
    this.number = number;
    this.sector = pair.operator().sector();
    this.omega = pair.omega();
  }

  /** Nothing, if that level does not have it. */
  static Optional<Resonance> of(FollowedMode mode, int number) {
    return mode.on(number).map(pair -> new GridResonance(mode, number, pair));
  }

  private GridLadder ladder() {
    return mode.block().ladder();
  }

  @Override
  public Scene scene() {
    return ladder().scene();
  }

  @Override
  public Level level() {
    return ladder().level(number);
  }

  @Override
  public int number() {
    return number;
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
    return estimate().omega();
  }

  @Override
  public Estimate estimate() {
    return mode.estimate(number);
  }

  @Override
  public Optional<Leak> leak(int most) {
    return mode.leak(number, most);
  }

  @Override
  public Optional<Resonance> on(int other) {
    return other < ladder().first() || other > ladder().last() ? Optional.empty() : of(mode, other);
  }

  @Override
  public Optional<History<Resonance>> history(int most) {
    return ladder().historyOf(number, most).map(this::on);
  }

  /** Its vector on the first grid is the start. */
  @Override
  public Optional<Resonance> continuedTo(ModeProblem other, Complex guess, boolean afresh) {
    Scene changed =
        Scene.of(other, scene().formulation().successor(scene(), sector.label(), afresh));
    if (changed.symmetries().origin().distanceTo(scene().symmetries().origin())
        >= SAME_MIRROR * changed.stack().period()) {
      return Optional.empty();
    }
    GridLadder there = GridLadder.over(changed);
    return changed.sectors().at(there.level(0).harmonics()).stream()
        .filter(block -> block.label().equals(sector.label()))
        .findFirst()
        .flatMap(
            block -> mode.carriedTo(new GridBlock(there, block, Aim.MODES), guess.minus(limit())))
        .flatMap(carried -> of(carried, number));
  }

  /** Its own field is the start. Unless it lies on a mirror, its parities may be others there. */
  @Override
  public Optional<Resonance> repeatedAt(WaveVector k, int first) {
    Scene moved = Scene.of(scene().problem().at(k), scene().formulation().successor(scene()));
    GridLadder there = GridLadder.over(moved);
    Mode.Symmetry own = sector.label().symmetry();
    return moved.sectors().all(there.level(0).harmonics(), Double.POSITIVE_INFINITY).stream()
        .filter(block -> block.zParity() == own.zParity())
        .sorted(Comparator.comparing(block -> !block.label().symmetry().mayBecome(own)))
        .flatMap(block -> mode.repeatedIn(new GridBlock(there, block, Aim.MODES), first).stream())
        .findFirst()
        .flatMap(repeated -> of(repeated, first));
  }

  @Override
  public Optional<Resonance> adjoint(Scene reversed) {
    GridLadder there = GridLadder.over(reversed);
    Sector coarse =
        reversed
            .sectors()
            .reciprocalOf(mode.origin().operator().sector(), there.level(0).harmonics());
    boolean own =
        scene().problem().k().length() == 0
            && Tensors.areReciprocal(scene().media())
            && coarse.label().equals(sector.label());
    return own ? Optional.of(this) : of(mode.in(mode.block().like(there, coarse)), number);
  }

  @Override
  public Optional<Vectors> vectors() {
    return vectors.get(number, this::solvedVectors);
  }

  @Override
  public Optional<ModeAdjoints> adjoints() {
    return vectors().map(own -> new ModeAdjoints(mode.block(), number, own));
  }

  private Optional<Vectors> solvedVectors() {
    if (number == 0 || mode.isUnmoved()) {
      return Optional.empty();
    }
    // One that was begun on a finer grid serves a search, which needs two digits.
    boolean fromTheFirst = mode.on(ladder().first()).isPresent();
    double residual = fromTheFirst ? RESIDUAL_OF_A_SLOPE : 2 * mode.block().residualAt(omega);
    Eigenpair pair = mode.on(number, residual).orElseThrow();
    try {
      return Optional.of(
          new Vectors(
              pair,
              mode.grid(number)
                  .at(pair.omega(), pair.sheet())
                  .leftOf(pair.vector(), fromTheFirst ? residual / 2 : 2 * residual),
              mode.grid(number).frequencyDerivative(pair, FREQUENCY_STEP)));
    } catch (NumericalException stalled) {
      return Optional.empty();
    }
  }

  /**
   * An iteration leaves more than so small a step moves a mode, so this is the first order: −wᵀ δT
   * x / wᵀ (∂T/∂ω) x.
   */
  @Override
  Optional<List<Complex>> shiftsOf(List<Resonance> twins, Nearby changed) {
    List<Complex> shifts =
        twins.stream()
            .flatMap(
                twin ->
                    twin
                        .vectors()
                        .flatMap(
                            own ->
                                changed
                                    .blockOf(twin)
                                    .flatMap(
                                        block ->
                                            shiftOf(
                                                own,
                                                changed.operator(level(), block),
                                                changed.scene())))
                        .stream())
            .toList();
    return shifts.size() == twins.size() ? Optional.of(shifts) : Optional.empty();
  }

  /**
   * The profiles in z of a changed grid need not have the same signs or order, so the vectors are
   * carried there.
   */
  private static Optional<Complex> shiftOf(Vectors own, Operator other, Scene changed) {
    if (!(other instanceof IteratedOperator operator
        && own.right().value() instanceof ProductValue unchanged)) {
      return Optional.empty();
    }
    Eigenpair pair = own.right();
    ComplexMatrix image =
        operator
            .at(pair.omega(), pair.sheet().of(changed.thresholds()))
            .apply(operator.carried(pair.operator(), pair.vector()));
    Complex after = operator.carried(pair.operator(), own.left()).conjugate().dot(image);
    Complex before = own.left().conjugate().dot(unchanged.apply(pair.vector()));
    return image.norm() < SAME_UNKNOWNS
        ? Optional.of(before.minus(after).dividedBy(own.left().conjugate().dot(own.slope())))
        : Optional.empty();
  }

  @Override
  public boolean isDegenerateWith(Resonance other) {
    Sector.Label own = sector.label();
    Sector.Label theirs = other.sector().label();
    double share =
        own.isPartnerOf(theirs) || theirs.isPartnerOf(own)
            ? Math.max(OF_PARTNERS, scene().problem().tolerance())
            : DEGENERATE;
    return limit().distanceTo(other.limit()) < share * omega.abs();
  }

  /** A zero is known only as well as the iteration has found it. */
  @Override
  double resolution() {
    return mode.block().residualAt(omega) / 10 + DEGENERATE;
  }

  @Override
  NullSpace nullSpaceOf(List<Resonance> twins) {
    List<Eigenpair> pairs =
        twins.stream()
            .map(GridResonance.class::cast)
            .map(twin -> twin.mode.on(twin.number).orElseThrow())
            .toList();
    return new NullSpace(
        pairs.get(0).value(),
        ComplexMatrix.of(
            pairs.get(0).vector().rows(), pairs.size(), (i, j) -> pairs.get(j).vector().get(i, 0)));
  }

  @Override
  Solution solutionBy(Nearby operators) {
    return nullSpaceOf(List.of(this)).fields();
  }
}
