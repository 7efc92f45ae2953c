package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.operator.Scene;

/**
 * Holds results to what a structure with no gain can do: it gives back no more power than it gets,
 * and none of its modes grows. A result is off by at least as much as it breaks those bounds.
 */
public final class Passivity {

  /** So large an excess of power is named even where the error was known to be larger. */
  private static final double GROSS = 0.01;

  private static final String CAUSE =
      "The cause is the truncation or rounding, so try another number of harmonics.";

  private final Scene scene;
  private final boolean passive;
  private final double tolerance;

  public Passivity(Scene scene) {
    this.scene = scene;
    this.passive = scene.isPassive();
    this.tolerance = scene.problem().tolerance();
  }

  /** An error of R or T as it can be: without gain they lie between 0 and 1. */
  public double bounded(double error) {
    return passive && !(error < 1) ? 1 : error;
  }

  /** How far R, T or A lies outside 0 to 1. It is not positive for a sound point, or with gain. */
  public double excess(SpectrumResult.Power power) {
    return passive
        ? -Math.min(power.absorbed(), Math.min(power.reflected(), power.transmitted()))
        : 0;
  }

  public SpectrumResult.Point checked(SpectrumResult.Point point) {
    double error = bounded(Math.max(point.error(), excess(point.power())));
    return error == point.error() ? point : point.withError(error, tolerance);
  }

  public SpectrumResult checked(SpectrumResult result) {
    List<SpectrumResult.Point> points = result.points().stream().map(this::checked).toList();
    Optional<String> note =
        points.stream()
            .filter(
                point ->
                    excess(point.power()) > tolerance
                        && excess(point.power()) >= Math.min(GROSS, point.error()))
            .max(Comparator.comparingDouble(point -> excess(point.power())))
            .map(
                worst ->
                    Words.format(
                        "Some points are against physics: a passive structure has R, T and A between 0 and 1, and at the wavelength %s they are %.4g, %.4g and %.3g. %s",
                        RangeText.rounded(2 * Math.PI / worst.omega(), 6),
                        worst.power().reflected(),
                        worst.power().transmitted(),
                        worst.power().absorbed(),
                        CAUSE));
    return new SpectrumResult(
        points,
        result.harmonics(),
        result.modes().map(this::checked),
        result.lines(),
        result.fields(),
        Stream.concat(note.stream(), result.remarks().stream()).distinct().toList(),
        result.grids(),
        result.slopes(),
        result.between());
  }

  public ModeResult checked(ModeResult result) {
    return new ModeResult(
        checked(result.set()),
        result.window(),
        result.cuts(),
        result.fields(),
        result.budgets(),
        result.sensitivities(),
        result.ancestors(),
        result.bandEdges());
  }

  ModeSet checked(ModeSet set) {
    boolean mustDecay = passive && !outrunsTheLight();
    List<Mode> modes = new ArrayList<>();
    boolean grows = false;
    for (Mode mode : set.modes()) {
      double growth =
          mustDecay && !mode.quality().lowerBound() ? mode.omega().im() / mode.omega().abs() : 0;
      grows |= growth > mode.error();
      modes.add(
          Modes.withError(
              mode, Math.max(mode.error(), growth), mode.converged() && growth <= mode.error()));
    }
    return Modes.replaced(set, modes)
        .withNotes(
            grows
                ? List.of(
                    "Some modes are against physics: a passive structure has no mode that grows, and these have Im omega > 0. "
                        + CAUSE)
                : List.of());
  }

  /**
   * Light that comes through a prism may sweep along the layers more slowly than a mode travels.
   * The pole at that angle then lies above the real axis, with no gain.
   */
  private boolean outrunsTheLight() {
    ModeProblem problem = scene.problem();
    double slowest =
        scene.media().stream()
            .map(medium -> medium.eps().times(medium.mu()).re())
            .filter(square -> square > 0)
            .reduce(1.0, Math::min);
    return problem.direction().isPresent()
        && problem.k().length() > Math.sqrt(slowest) * problem.window().centre();
  }
}
