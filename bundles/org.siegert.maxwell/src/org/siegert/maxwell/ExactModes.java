package org.siegert.maxwell;

import java.util.List;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.StackOperator;
import org.siegert.maxwell.internal.search.ModeSearch;
import org.siegert.numerics.Complex;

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
    Scene scene = Scene.of(problem);
    return ModeSearch.run(scene, StackOperator.discretisation(scene), label -> candidates, context);
  }
}
