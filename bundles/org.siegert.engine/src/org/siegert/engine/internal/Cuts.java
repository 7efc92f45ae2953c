package org.siegert.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.numerics.Complex;

/** The cuts of a problem, for those who draw it. */
final class Cuts {
  /** They are given out to this many times the window's reach. */
  private static final double REACH = 2;

  private Cuts() {}

  static List<ModeResult.Cut> of(ModeProblem problem) {
    double reciprocal = 2 * Math.PI / ((Lattice.Grating) problem.structure().lattice()).period();
    double reach = REACH * problem.window().radius();
    double kx =
        problem.harmonics().isPresent()
            ? problem.k().x()
            : Math.IEEEremainder(problem.k().x(), reciprocal);
    List<ModeResult.Cut> cuts = new ArrayList<>();
    for (Medium cladding : List.of(problem.structure().above(), problem.structure().below())) {
      Complex index = cladding.index();
      int orders = problem.harmonics().orElse(1 + (int) (index.abs() * reach / reciprocal));
      for (int m = -orders; m <= orders; m++) {
        Complex point =
            Complex.of(Math.hypot(kx + m * reciprocal, problem.k().y())).dividedBy(index);
        if (point.abs() > 0 && point.abs() < reach) {
          cuts.add(
              new ModeResult.Cut(
                  List.of(
                      point, point.minus(index.conjugate().timesI().times(reach / index.abs())))));
        }
      }
    }
    return cuts.stream().distinct().toList();
  }
}
