package org.siegert.search;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;

/**
 * Where a patterned metal's ε is real and negative, its corners have infinitely many modes, and no
 * count can be trusted.
 */
public final class CornerModes {
  /**
   * A right angle has such modes down to this ratio of the two ε. Plane waves alone invent them at
   * any ratio.
   */
  private static final double LOWEST_RATIO = -3;

  private static final int SAMPLES = 32;

  private CornerModes() {}

  /**
   * On the real axis a metal's Im ε is positive, so a negative one at the window's foot shows a
   * zero between.
   */
  public static boolean areInTheWindowOf(Scene scene) {
    ModeProblem problem = scene.problem();
    double lowest =
        scene.hasPatternedMetal() && scene.stack().isUpright() && Ladder.of(scene).resolvesWalls()
            ? LOWEST_RATIO
                * scene.media().stream()
                    .mapToDouble(medium -> medium.eps().re())
                    .reduce(1, Math::max)
            : Double.NEGATIVE_INFINITY;
    Window window = problem.window();
    List<Layer> patterned =
        problem.structure().layers().stream().filter(layer -> !layer.patterns().isEmpty()).toList();
    return !patterned.isEmpty()
        && window.holes().stream().noneMatch(hole -> hole.meets(window))
        && !problem.polarizations().equals(List.of(Polarization.TE))
        && new Structure(problem.structure().lattice(), Medium.VACUUM, patterned, Medium.VACUUM)
            .dispersions().stream()
                .flatMap(dispersion -> lowerEdge(window).map(dispersion::permittivity))
                .anyMatch(eps -> eps.re() < 0 && eps.re() > lowest && eps.im() < 0);
  }

  private static Stream<Complex> lowerEdge(Window window) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> window.omegaMin() + i * (window.omegaMax() - window.omegaMin()) / SAMPLES)
        .mapToObj(omega -> new Complex(omega, -window.decayAt(omega)));
  }
}
