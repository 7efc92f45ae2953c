package org.siegert.maxwell;

import java.util.List;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Aim;
import org.siegert.search.Study;

/** Turns a solver's approximate frequencies into the exact, counted modes of a problem. */
public final class ExactModes {
  private ExactModes() {}

  /**
   * Refines each candidate on the exact problem, counts the modes in the window without regard to
   * the candidates, and seeks any that the count says are missing.
   *
   * @param candidates approximate frequencies, in any order; spurious ones do no harm
   */
  public static ModeSet from(ModeProblem problem, List<Complex> candidates, SolveContext context) {
    Scene scene = Scenes.of(problem);
    return Study.of(scene, context).modes(Aim.MODES, label -> candidates);
  }
}
