package org.siegert.solver.smm.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Factorization;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.geometry.Tensor;
import org.siegert.geometry.Tensors;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Determinant;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;
import org.siegert.operator.modal.UprightLayer;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.Aim;
import org.siegert.search.CostModel;
import org.siegert.search.Ladder;
import org.siegert.search.Limits;
import org.siegert.search.Study;

/**
 * Finds modes as the poles of the scattering matrix. It needs no basis and no guesses: contour
 * integrals round ever smaller parts of the window lead it to each pole.
 */
public final class ScatteringMatrixSolver implements Solver {
  private record Slices(Scene scene) implements Discretisation {
    @Override
    public Determinant determinant(Sector sector, double detail) {
      List<Function<Complex, List<UprightLayer>>> sublayers =
          scene.stack().sublayersFor(sector.zParity()).stream()
              .map(
                  sublayer -> {
                    Slicing slicing = new Slicing(scene, sector, sublayer, detail);
                    return scene.following(
                        sector,
                        sublayer,
                        (now, frozen) ->
                            sublayer.upright()
                                ? List.of(UprightLayer.of(scene, now, frozen))
                                : slicing.slices(now, frozen));
                  })
              .toList();
      return new ScatteringDeterminant(
          scene,
          sector,
          omega -> sublayers.stream().flatMap(sublayer -> sublayer.apply(omega).stream()).toList());
    }

    @Override
    public double cost(int harmonics, double detail) {
      return scene.sectors().at(harmonics).stream()
          .mapToDouble(sector -> costOf(sector, detail))
          .max()
          .orElse(0);
    }

    private double costOf(Sector sector, double detail) {
      return Discretisation.uprightCost(sector.size())
          * scene.stack().sublayersFor(sector.zParity()).stream()
              .mapToDouble(
                  sublayer ->
                      sublayer.upright()
                          ? sublayer.uniformMedium().isPresent() ? 0.1 : 1
                          : new Slicing(scene, sector, sublayer, detail).count())
              .sum();
    }

    @Override
    public double detailAlongside(int step) {
      return step / 4.0;
    }
  }

  @Override
  public Optional<Estimate> check(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = sceneOf(problem);
    Limits.requireFeasible(scene);
    int harmonics = Ladder.startOf(scene);
    return Optional.of(
        new Estimate(
            0,
            harmonics,
            CostModel.peakBytes(scene, problem.tolerance()),
            CostModel.seconds(scene, problem.tolerance(), 0)));
  }

  @Override
  public ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = sceneOf(problem);
    return Study.of(scene, new Slices(scene), context).modes(Aim.MODES, label -> List.of());
  }

  private static Scene sceneOf(ModeProblem problem) {
    Scene scene = Scenes.dense(problem);
    if (!Tensors.keep(scene.media(), Tensors.mirror(Tensor.Axis.Z))
        || scene.stack().patternedMedia().anyMatch(Medium.PERFECT_CONDUCTOR::equals)) {
      throw new RefusalException(
          "solver",
          "the solver smm takes no tensor that is tilted out of the plane, and no pattern in a perfect conductor",
          "Remove 'solver'.");
    }
    return scene;
  }

  /** Its slices are upright, so its modes are those of Li's rules. */
  @Override
  public Optional<Factorization> factorization() {
    return Optional.of(Factorization.LI);
  }
}
