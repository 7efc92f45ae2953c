package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Dispersions;
import org.siegert.engine.run.Problems;
import org.siegert.geometry.PlaneLattice;
import org.siegert.materials.Interval;
import org.siegert.materials.Material;
import org.siegert.materials.Measured;
import org.siegert.materials.Samples;
import org.siegert.project.ConfiguredRun;

/** The usual mistakes in a run. Each is valid input, and so gets a warning and no error. */
final class RunWarnings {

  /** A period beyond this factor from the wavelength is more likely in another unit. */
  private static final double FAR = 150;

  private final ConfiguredRun run;
  private final Structure structure;
  private final Window window;
  private final List<Warning> warnings = new ArrayList<>();

  private RunWarnings(ConfiguredRun run, ModeProblem problem) {
    this.run = run;
    this.structure = problem.structure();
    this.window = problem.window();
  }

  static List<Warning> in(ConfiguredRun run, ModeProblem problem) {
    RunWarnings found = new RunWarnings(run, problem);
    if (!run.run().arguments().get(Problems.NO_CELL)) {
      found.checkPeriod();
      problem.harmonics().ifPresent(found::checkTruncation);
    }
    found.checkExtinction();
    return found.warnings;
  }

  private void warn(String key, String advice) {
    warnings.add(new Warning(run.placeOf(KeyPath.of(key)), advice, Optional.of(run.name())));
  }

  private void checkPeriod() {
    double ratio = structure.lattice().period() * window.omegaMax() / (2 * Math.PI);
    if (ratio > FAR || ratio < 1 / FAR) {
      warn(
          "window",
          "the period is "
              + RangeText.rounded(ratio, 2)
              + " times the shortest wavelength of the run '"
              + run.name()
              + "'. Check that both are in the same length unit, or write a length with its own, as in '450 nm'.");
    }
  }

  /** The orders lie in a disc, which in a long cell may hold none across the cell's short side. */
  private void checkTruncation(int harmonics) {
    Optional<PlaneLattice> reciprocal =
        structure.lattice() instanceof Lattice.Planar planar
            ? Optional.of(PlaneLattice.of(planar).reciprocal().reduced())
            : Optional.empty();
    int fewest =
        reciprocal
            .map(
                planeLattice ->
                    (int) Math.ceil(planeLattice.b().length() / planeLattice.a().length() - 1e-5))
            .orElse(1);
    if (harmonics < fewest
        && structure.layers().stream().anyMatch(layer -> !layer.patterns().isEmpty())) {
      String along = harmonics > 0 ? direction(reciprocal.orElseThrow().b()) : "any direction";
      String advice =
          "with %s harmonics the run '%s' keeps no diffraction order along %s, so it does not see the pattern there, and may miss modes and lines. The first such order takes %s. Give more than that, or leave out 'harmonics'.";
      warn("harmonics", Words.format(advice, harmonics, run.name(), along, fewest));
    }
  }

  private static String direction(Point vector) {
    Point unit = vector.unit();
    if (Math.abs(unit.x() * unit.y()) < PlaneLattice.ROUNDING) {
      return Math.abs(unit.x()) > Math.abs(unit.y()) ? "x" : "y";
    }
    return "[" + RangeText.rounded(unit.x(), 3) + ", " + RangeText.rounded(unit.y(), 3) + "]";
  }

  private void checkExtinction() {
    for (Dispersion dispersion : structure.dispersions()) {
      Optional<Samples> k = Material.of(dispersion).table().flatMap(Measured::k);
      if (k.isPresent()
          && !k.get().range().covers(new Interval(window.omegaMin(), window.omegaMax()))) {
        Interval range = k.get().range();
        double end = k.get().at(window.omegaMin() < range.from() ? range.from() : range.to());
        String advice =
            "the material '%s' has k only at wavelengths from %s, and beyond those the run '%s' takes k = 0. At the table's end k has died away to %s.";
        warn(
            "window",
            Words.format(
                advice,
                dispersion.name(),
                Dispersions.wavelengths(range),
                run.name(),
                RangeText.rounded(end, 2)));
      }
    }
  }
}
