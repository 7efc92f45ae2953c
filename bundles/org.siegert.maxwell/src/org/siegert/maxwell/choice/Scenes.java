package org.siegert.maxwell.choice;

import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.RefusalException;
import org.siegert.operator.Scene;
import org.siegert.operator.grid.FourierGrid;
import org.siegert.operator.modal.FourierModal;
import org.siegert.operator.modal.walls.WallModal;

/** Chooses the formulation in which a problem is solved. A new operator is added here. */
public final class Scenes {
  private Scenes() {}

  /**
   * A dielectric lattice is solved on grids, unless its harmonics are fixed. Metals get functions
   * at their walls.
   */
  public static Scene of(ModeProblem problem) {
    FourierGrid.requireRoom(problem);
    Scene dense = dense(problem);
    if (FourierGrid.suits(dense)) {
      return dense.in(new FourierGrid());
    }
    if (WallModal.suits(dense)) {
      return dense.in(new WallModal());
    }
    if (dense.stack().patternedMedia().anyMatch(Medium.PERFECT_CONDUCTOR::equals)) {
      throw new RefusalException(
          "task",
          "a pattern in a perfect conductor needs functions at its walls, which this run cannot have",
          "Remove 'harmonics' on a grating. Keep the media isotropic, and on a lattice the walls upright and the shapes apart. Or take a metal with a finite eps.");
    }
    return dense;
  }

  /** By Fourier modes, whatever it is. */
  public static Scene dense(ModeProblem problem) {
    return Scene.of(problem, new FourierModal());
  }

  /** In the formulation that some modes of it were found in, which is the solver's choice. */
  public static Scene of(ModeProblem problem, ModeSet found) {
    Scene usual = of(problem);
    return found.grids().isEmpty() && usual.formulation() instanceof FourierGrid
        ? dense(problem)
        : usual;
  }
}
