package org.siegert.solver.smm.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.maxwell.internal.operator.Determinant;
import org.siegert.maxwell.internal.operator.Discretisation;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.UprightLayer;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.ModeSearch;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;

/**
 * Finds modes as the poles of the scattering matrix. It needs no basis and no guesses: contour
 * integrals round ever smaller parts of the window lead it to each pole.
 */
public final class ScatteringMatrixSolver implements Solver {
  private record Slices(Scene scene) implements Discretisation {
    @Override
    public Determinant determinant(Sector sector, double detail) {
      List<Function<Complex, List<UprightLayer>>> bands =
          scene.stack().bandsFor(sector.zParity()).stream()
              .map(
                  band -> {
                    Slicing slicing = new Slicing(scene, sector, band, detail);
                    return scene.following(
                        sector,
                        band,
                        (now, frozen) ->
                            band.upright()
                                ? List.of(UprightLayer.of(scene, now, frozen))
                                : slicing.slices(now, frozen));
                  })
              .toList();
      return new ScatteringDeterminant(
          scene,
          sector,
          omega -> bands.stream().flatMap(band -> band.apply(omega).stream()).toList());
    }

    @Override
    public double cost(Sector sector, double detail) {
      return Discretisation.uprightCost(sector.size())
          * scene.stack().bandsFor(sector.zParity()).stream()
              .mapToDouble(
                  band ->
                      band.upright()
                          ? band.uniformMedium().isPresent() ? 0.1 : 1
                          : new Slicing(scene, sector, band, detail).count())
              .sum();
    }

    @Override
    public double detailAlongside(int step) {
      return step / 4.0;
    }
  }

  @Override
  public Optional<Estimate> check(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = Scene.of(problem);
    Ladder.requireFeasible(scene);
    int harmonics = problem.harmonics().orElse(Ladder.firstHarmonics(scene));
    return Optional.of(new Estimate(0, harmonics, Ladder.bytesAt(scene, harmonics)));
  }

  @Override
  public ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = Scene.of(problem);
    return ModeSearch.run(scene, new Slices(scene), label -> List.of(), context);
  }
}
