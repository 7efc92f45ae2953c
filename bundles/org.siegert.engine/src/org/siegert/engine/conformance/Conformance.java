package org.siegert.engine.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.engine.run.Engine;
import org.siegert.numerics.Complex;

/** The checks for authors of plug-ins. Bases and solvers are tried on a weakly modulated slab. */
public record Conformance(Catalogue catalogue) {
  /**
   * The second order couples the guided waves ±1, and splits their frequency by about this share.
   */
  private static final double SPLITTING = 4e-3;

  private static final double PERIOD = 2 * Math.PI / 5;

  private static final Shape.Grading GRATING =
      new Shape.Grading() {
        @Override
        public Complex permittivityAt(double x, double z) {
          double phase = 2 * Math.PI * x / PERIOD;
          return Complex.of(0.05 * Math.cos(phase) + 0.06 * Math.cos(2 * phase));
        }

        @Override
        public boolean isUpright() {
          return true;
        }
      };

  private static final Layer PLAIN = new Layer(0.5, Medium.dielectric(6), List.of());

  private static final Layer MODULATED =
      new Layer(1, PLAIN.background(), List.of(new Patterning.Modulation(GRATING)));

  private static final Structure STACK =
      new Structure(
          new Lattice.Grating(PERIOD),
          Medium.VACUUM,
          List.of(PLAIN, MODULATED, PLAIN),
          Medium.VACUUM);

  private static final Run SLAB =
      Run.of("modes", STACK)
          .with(Keys.POLARIZATION, Jones.TE)
          .with(Keys.HARMONICS, 3)
          .with(Keys.WINDOW, new Window(2, 2.45, Double.POSITIVE_INFINITY, 100));

  private static final Run OBLIQUE = SLAB.with(Keys.K, new WaveVector(0.3, 0));

  /** Of each installed basis provider and solver. */
  public List<Finding> ofBasesAndSolvers() {
    ModeSet atGamma = solve(SLAB);
    ModeSet oblique = solve(OBLIQUE);
    List<Finding> findings = new ArrayList<>();
    for (String name : catalogue.basisProviders().keySet()) {
      Run run = SLAB.with("basis", name).with("refine", false).with("omega_max", 8.0);
      findings.add(
          Finding.of(
              "basis " + name,
              "the splitting of a pair of guided waves against the exact one",
              () -> farthest(atGamma, solve(run), mode -> SPLITTING),
              0.1,
              "Check the states' frequencies, their fields and their normalisation."));
    }
    for (String name : catalogue.solvers().keySet()) {
      Run run = OBLIQUE.with(Keys.SOLVER, name);
      findings.add(
          Finding.of(
              "solver " + name,
              "the distance from the exact modes, over the stated error",
              () -> farthest(oblique, solve(run), mode -> mode.error() + 1e-12),
              1,
              "It must return every mode in the window, counted, each with an error that is no smaller than the true one."));
    }
    return findings;
  }

  private ModeSet solve(Run run) {
    return new Engine(catalogue, 1, false)
        .execute(run, Progress.SILENT)
        .modes()
        .orElseThrow()
        .set();
  }

  private static double farthest(ModeSet exact, ModeSet given, ToDoubleFunction<Mode> unit) {
    if (!given.isComplete() || given.modes().size() != exact.modes().size()) {
      return Double.POSITIVE_INFINITY;
    }
    return IntStream.range(0, exact.modes().size())
        .mapToDouble(
            i -> {
              Complex omega = exact.modes().get(i).omega();
              return given.modes().get(i).omega().distanceTo(omega)
                  / omega.abs()
                  / unit.applyAsDouble(given.modes().get(i));
            })
        .max()
        .orElseThrow();
  }
}
