package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Point;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.materials.CausalFit;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.ModeAssessment;

/**
 * What the fit of a material's table does to the modes. They are those of the fit, so each is off
 * by ∂ω/∂ε times the fit's miss in ε, to first order.
 */
final class FitErrors {

  /**
   * Fixed harmonics have a tolerance for rounding alone, so there the fit may move a mode by this.
   */
  private static final double ALLOWED_AT_FIXED_HARMONICS = 1e-4;

  /**
   * A change of Im ω below this share of ω does not count, since no table knows so faint a loss.
   */
  private static final double NO_LOSS = 1e-12;

  /**
   * A fit that misses the index by this share is of another material, with other modes to count.
   */
  private static final double ANOTHER_MATERIAL = 0.02;

  /** A line below this share of its frequency is narrower than anything in a table. */
  private static final double NARROW = 1e-4;

  /** The relative error of a slope from a cheap truncation. */
  private static final double SLOPE_ERROR = 0.02;

  private final Scene scene;
  private final ModeProblem problem;
  private final List<CausalFit> fits;

  FitErrors(Scene scene) {
    this.scene = scene;
    this.problem = scene.problem();
    this.fits =
        problem.structure().dispersions().stream()
            .filter(CausalFit.class::isInstance)
            .map(CausalFit.class::cast)
            .toList();
  }

  /** Adds each mode's shift to its error, and marks those that move too far. */
  ModeSet addedTo(ModeSet set, SolveContext context) {
    if (fits.isEmpty()) {
      return set;
    }
    List<String> notes = new ArrayList<>();
    boolean sameMaterials = true;
    for (CausalFit fit : fits) {
      Point miss = fit.largestMiss();
      boolean close =
          miss.length() < ANOTHER_MATERIAL * fit.measured(problem.window().centre()).sqrt().abs();
      sameMaterials &= close;
      notes.add(
          Words.format(
              "The table of %s is continued by a fit to complex frequencies. Over the window, the fit is within %.1e in n and %.1e in k. %s",
              fit.name(),
              miss.x(),
              miss.y(),
              close
                  ? "The modes' errors include that."
                  : "That is too far off for the count to be trusted, because the table has a line that is too narrow for the fit. Move the window away from that line."));
    }
    List<Mode> modes = judged(set, notes, context);
    return Modes.trustedIf(sameMaterials, Modes.replaced(set, modes)).withNotes(notes);
  }

  private List<Mode> judged(ModeSet set, List<String> notes, SolveContext context) {
    double allowed =
        Math.max(
            problem.tolerance(), problem.harmonics().isPresent() ? ALLOWED_AT_FIXED_HARMONICS : 0);
    MaterialSlopes derivatives = new MaterialSlopes(scene, set, context);
    List<Map<Integer, Complex>> slopes = fits.stream().map(derivatives::of).toList();
    List<Mode> modes = new ArrayList<>();
    List<Integer> moved = new ArrayList<>();
    List<Integer> broadened = new ArrayList<>();
    for (Mode mode : set.modes()) {
      Complex omega = mode.omega();
      Point shift = Point.ORIGIN;
      double loss = 0;
      for (int i = 0; i < fits.size(); i++) {
        CausalFit fit = fits.get(i);
        // With no slope, the mode is taken to live wholly in this material.
        Complex slope =
            slopes
                .get(i)
                .getOrDefault(modes.size(), omega.dividedBy(fit.measured(omega.re())).times(-0.5));
        shift = shift.plus(shiftOf(omega, slope, fit));
        loss +=
            slopes.get(i).containsKey(modes.size())
                ? slope
                    .times(fit.measured(omega.re()).minus(fit.permittivity(Complex.of(omega.re()))))
                    .im()
                : Double.NaN;
      }
      double error = mode.error() + shift.length() / omega.abs();
      boolean stays = error <= allowed || mode.error() > allowed && error < 2 * mode.error();
      boolean keepsItsQ =
          shift.y()
              <= ModeAssessment.QUALITY_TOLERANCE * Math.abs(omega.im()) + NO_LOSS * omega.re();
      boolean mended =
          !keepsItsQ && Math.abs(omega.im()) < NARROW * omega.re() && Double.isFinite(loss);
      keepsItsQ |= mended;
      modes.add(
          Modes.withError(
              mended ? withTheTablesLoss(mode, loss) : mode,
              error,
              mode.converged() && stays && keepsItsQ));
      if (!stays) {
        moved.add(modes.size());
      }
      if (!keepsItsQ) {
        broadened.add(modes.size());
      }
    }
    if (!moved.isEmpty()) {
      String note =
          "The fit's deviation moves %s by more than %s. Narrow the window, which makes the fit closer, or give a larger 'tolerance'.";
      notes.add(Words.format(note, named(moved), RangeText.of(allowed)));
    }
    if (!broadened.isEmpty()) {
      notes.add(
          "The fit's deviation changes the Q of "
              + named(broadened)
              + " by more than 5%. Narrow the window, or raise its 'min_q'.");
    }
    return modes;
  }

  private static String named(List<Integer> modes) {
    return (modes.size() == 1 ? "mode " : "modes ")
        + modes.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /**
   * A narrow line feels ε at one frequency, so the table's own loss there can be put in the fit's
   * place. What the slope's error leaves of that may hide the rest of the linewidth.
   */
  private static Mode withTheTablesLoss(Mode mode, double change) {
    Complex omega =
        new Complex(
            mode.omega().re(),
            Math.min(Math.max(0, mode.omega().im()), mode.omega().im() + change));
    double uncertainty = SLOPE_ERROR * Math.abs(change);
    Mode.Quality quality =
        uncertainty > ModeAssessment.QUALITY_TOLERANCE * Math.abs(omega.im())
            ? new Mode.Quality(omega.re() / (2 * (Math.abs(omega.im()) + uncertainty)), true)
            : Mode.Quality.of(omega);
    return new Mode(
        omega,
        mode.error(),
        quality,
        mode.kind(),
        mode.symmetry(),
        mode.converged(),
        mode.truncationError(),
        mode.measures());
  }

  /**
   * Bounds on the change of Re ω and of Im ω, as x and y. A mode feels ε across its line, so the
   * miss is taken at its centre and on both flanks.
   */
  private Point shiftOf(Complex omega, Complex slope, CausalFit fit) {
    Window window = problem.window();
    Point bound = Point.ORIGIN;
    for (int flank = -1; flank <= 1; flank++) {
      double frequency =
          Math.max(window.omegaMin(), Math.min(window.omegaMax(), omega.re() + flank * omega.im()));
      Complex shift = slope.times(fit.missAt(frequency));
      bound =
          new Point(
              Math.max(bound.x(), Math.abs(shift.re())), Math.max(bound.y(), Math.abs(shift.im())));
    }
    return bound;
  }
}
