package org.siegert.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Thresholds;

/** One symmetry block of a scene with grids, and its operator on each level. */
final class GridBlock implements Newton.Demand {
  /**
   * A frequency's error is its vector's residual times the distance between the left and the right
   * vector, which is about 1/√Q. This share of the tolerance is allowed for it.
   */
  private static final double SHARE_OF_TOLERANCE = 0.02;

  /** The radiated amplitude is about 1/√Q too, and the residual is kept to this share of it. */
  private static final double SHARE_OF_RADIATION = 0.003;

  /** Above this tolerance that share grows with its root. */
  private static final double USUAL_TOLERANCE = 1e-4;

  private static final double SMALLEST_RESIDUAL = 1e-9;

  /** That of a mode which is bound: it must stay well within what counts as real. */
  private static final double OFF_THE_AXIS = 1e-8;

  private final Scene scene;
  private final boolean forASpectrum;
  private final GridLadder ladder;
  private final DenseOperator coarse;
  private final ModeAssessment assessment;
  private final List<Thresholds.Cut> cuts;
  private final Memo<Integer, IteratedOperator> operators;

  /**
   * From how many condensed grids its level 0 is a limit that can be believed; none for the dense
   * operator.
   */
  private final int condensed;

  /** Takes a block of the dense operator. */
  GridBlock(GridLadder ladder, Sector sector, Aim aim) {
    this(ladder, ladder.scene().dense(sector, 0), aim, 0);
  }

  GridBlock(GridLadder ladder, DenseOperator coarse, Aim aim, int condensed) {
    Sector sector = coarse.sector();
    this.condensed = condensed;
    this.forASpectrum = aim == Aim.LINES;
    this.scene = ladder.scene();
    this.ladder = ladder;
    this.coarse = coarse;
    this.assessment = new ModeAssessment(scene, sector, aim, true);
    this.cuts = Strip.cutsOf(scene, sector);
    this.operators = new Memo<>(ladder.last());
  }

  /**
   * Another block with the same zeros, such as a degenerate partner. Its level 0 is of the same
   * kind.
   */
  GridBlock like(GridLadder other, Sector sector) {
    Optional<CondensedBlock> grids =
        condensed == 0
            ? Optional.empty()
            : other
                .condenser(new double[0], Optional.empty())
                .map(maker -> maker.apply(sector.label()));
    grids.ifPresent(
        own ->
            IntStream.range(0, condensed)
                .forEach(grid -> own.refine(other.foretelling(grid + 1), Optional.empty())));
    return grids
        .map(
            own ->
                new GridBlock(
                    other,
                    own.weighted(other.historyOf(condensed, condensed).fit().limit()),
                    Aim.MODES,
                    condensed))
        .orElseGet(() -> new GridBlock(other, sector, Aim.MODES));
  }

  Scene scene() {
    return scene;
  }

  GridLadder ladder() {
    return ladder;
  }

  Sector.Label label() {
    return coarse.sector().label();
  }

  ModeAssessment assessment() {
    return assessment;
  }

  List<Thresholds.Cut> cuts() {
    return cuts;
  }

  DenseOperator coarse() {
    return coarse;
  }

  /** Takes a level from 1. */
  IteratedOperator grid(int number) {
    Level level = ladder.level(number);
    return operators.get(
        number,
        () ->
            scene
                .formulation()
                .iterated(scene, scene.sectors().of(level.harmonics(), label()), level.detail())
                .orElseThrow());
  }

  Operator operator(int number) {
    return number == 0 ? coarse : grid(number);
  }

  @Override
  public double residualAt(Complex omega) {
    double tolerance = Math.min(1e-3, scene.problem().tolerance());
    double leak = Math.sqrt(Math.abs(omega.im()) / omega.abs());
    double forFrequency =
        forASpectrum
            ? 2 * SHARE_OF_TOLERANCE * tolerance * leak
            : tolerance * SHARE_OF_TOLERANCE / Math.max(leak, SHARE_OF_TOLERANCE);
    return Math.max(
        SMALLEST_RESIDUAL,
        assessment.isClosedAt(omega)
            ? tolerance
            : Math.min(
                forFrequency,
                SHARE_OF_RADIATION * Math.max(1, Math.sqrt(tolerance / USUAL_TOLERANCE)) * leak));
  }

  @Override
  public double errorAt(Complex omega) {
    double forLinewidth =
        assessment.isClosedAt(omega)
            ? OFF_THE_AXIS * omega.abs()
            : SHARE_OF_RADIATION * Math.abs(omega.im());
    double scale = forASpectrum ? Math.abs(omega.im()) : omega.abs();
    return Math.max(
        1e-14 * omega.abs(),
        Math.min(forLinewidth, SHARE_OF_TOLERANCE * scene.problem().tolerance() * scale / 2));
  }

  /** Its own demand, with a residual below a given one. */
  Newton.Demand within(double residual) {
    return new Newton.Demand() {
      @Override
      public double residualAt(Complex omega) {
        return Math.min(residual, GridBlock.this.residualAt(omega));
      }

      @Override
      public double errorAt(Complex omega) {
        return Math.min(residual * residual * 1e3 * omega.abs(), GridBlock.this.errorAt(omega));
      }
    };
  }
}
