package org.siegert.task.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.materials.Material;
import org.siegert.materials.Resonance;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Study;

/** How far each mode moves with a material's ε. A cheap truncation gives that to a few digits. */
final class MaterialSlopes {
  /** Of ε, for the derivative. */
  private static final double STEP = 1e-5;

  private record Shifted(Dispersion base, double change) implements Dispersion {
    @Override
    public String name() {
      return base.name();
    }

    @Override
    public Complex permittivity(Complex omega) {
      return base.permittivity(omega).plus(change);
    }
  }

  private final ModeProblem problem;
  private final ModeGradients gradients;

  MaterialSlopes(Scene scene, ModeSet set, SolveContext context) {
    Study study = Study.of(scene, context);
    Ladder ladder = study.ladder();
    Level level =
        ladder.level(
            Math.max(ladder.first(), ladder.countableUpTo(ladder.numberOf(set.harmonics()))));
    this.problem = scene.problem();
    this.gradients = new ModeGradients(study, study.resonances(set.modes(), level), 1);
  }

  /** ∂ω/∂ε, by the place of each mode that has it. */
  Map<Integer, Complex> of(Dispersion material) {
    Variation variation =
        new Variation(
            material.name(),
            STEP * Math.max(1, Material.of(material).measured(problem.window().omegaMin()).abs()),
            change -> shifted(material, change),
            change -> true);
    return gradients.of(List.of(variation)).stream()
        .filter(row -> row.slope().isFinite())
        .collect(Collectors.toMap(Sensitivity::mode, Sensitivity::slope));
  }

  private ModeProblem shifted(Dispersion material, double change) {
    Optional<Dispersion> shifted = Optional.of(new Shifted(material, change));
    UnaryOperator<Medium> moved =
        medium ->
            medium.dispersion().equals(Optional.of(material))
                ? new Medium(medium.eps().plus(change), medium.mu(), shifted)
                : medium;
    return problem.with(problem.structure().withMedia(medium -> medium.withDispersiveParts(moved)));
  }

  /**
   * Gives each mode its share in the resonances of ε that the window meets. That is how far it
   * follows their poles, which for two coupled oscillators is the square of Hopfield's coefficient.
   */
  static ModeSet withShares(ModeSet set, Scene scene, SolveContext context) {
    List<Complex> poles =
        scene.problem().window().holes().stream()
            .filter(hole -> hole.momentum() > 0)
            .map(Window.Hole::pole)
            .toList();
    if (poles.isEmpty() || set.modes().isEmpty()) {
      return set;
    }
    MaterialSlopes slopes = new MaterialSlopes(scene, set, context);
    double[] shares = new double[set.modes().size()];
    for (Dispersion material : scene.problem().structure().dispersions()) {
      List<Resonance> own =
          Resonance.of(material).stream()
              .filter(resonance -> poles.contains(resonance.pole()))
              .toList();
      Map<Integer, Complex> ofEps = own.isEmpty() ? Map.of() : slopes.of(material);
      for (Resonance resonance : own) {
        Arrays.setAll(
            shares,
            i ->
                shares[i]
                    - (ofEps.containsKey(i)
                        ? ofEps
                            .get(i)
                            .times(resonance.residue())
                            .dividedBy(resonance.pole().minus(set.modes().get(i).omega()).squared())
                            .re()
                        : Double.NaN));
      }
    }
    return Modes.replaced(
        set,
        Indices.list(
            shares.length,
            i ->
                Modes.withMeasures(
                    set.modes().get(i), Map.of(Measure.MATERIAL_SHARE, shares[i]), true)));
  }
}
