package org.siegert.task.modes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.siegert.core.model.Ancestor;
import org.siegert.core.model.Anisotropy;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.PlanarStack;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Scene;
import org.siegert.search.Level;
import org.siegert.search.LevelZeros;
import org.siegert.search.Resonance;

/**
 * Traces modes back to those of the unpatterned stack, by turning each layer's pattern down to its
 * mean.
 */
public final class Ancestry {
  private static final double FIRST_STEP = 0.02;
  private static final double SMALLEST_STEP = 1e-4;

  /** A step may miss its prediction by this share of the frequency. */
  private static final double MISS = 2e-4;

  private record Faded(Dispersion full, Complex mean, double strength) implements Dispersion {
    @Override
    public String name() {
      return full.name();
    }

    @Override
    public Complex permittivity(Complex omega) {
      return blend(mean, full.permittivity(omega), strength);
    }
  }

  private final Scene scene;
  private final Level level;
  private final List<Medium> means;

  public Ancestry(Scene scene, Level level) {
    this.scene = scene;
    this.level = level;
    this.means = scene.problem().structure().layers().stream().map(this::mean).toList();
  }

  private Medium mean(Layer layer) {
    if (layer.thickness() == 0) {
      return layer.background();
    }
    // Claddings unlike any layer, so that no sublayer is left to them.
    Medium unlike = Medium.dielectric(Math.PI * 1e3);
    List<PlanarStack.Film> films =
        Stack.of(
                new Structure(
                    scene.problem().structure().lattice(), unlike, List.of(layer), unlike))
            .mean()
            .films();
    Function<Function<Medium, Complex>, Complex> mean =
        part ->
            films.stream()
                .map(film -> part.apply(film.medium()).times(film.thickness() / layer.thickness()))
                .reduce(Complex.ZERO, Complex::plus);
    return new Medium(mean.apply(Medium::eps), mean.apply(Medium::mu));
  }

  private static Complex blend(Complex mean, Complex full, double strength) {
    return mean.plus(full.minus(mean).times(strength));
  }

  private Scene faded(double strength) {
    Structure full = scene.problem().structure();
    List<Layer> layers =
        Indices.list(means.size(), i -> faded(full.layers().get(i), means.get(i), strength));
    Stack stack = Stack.of(new Structure(full.lattice(), full.above(), layers, full.below()));
    // The blocks stay those of the full pattern, though there are more symmetries at the end.
    return new Scene(
        scene.problem(),
        stack,
        scene.symmetries(),
        scene.sectors(),
        scene.thresholds(),
        scene.media(),
        scene.tensors(),
        scene.formulation());
  }

  private static Layer faded(Layer layer, Medium mean, double strength) {
    Layer blended =
        layer.patterns().isEmpty()
            ? layer
            : layer.withMedia(medium -> faded(medium, mean, strength));
    List<Patterning> patterns =
        blended.patterns().stream().map(pattern -> faded(pattern, strength)).toList();
    return new Layer(layer.thickness(), blended.background(), patterns);
  }

  private static Medium faded(Medium medium, Medium mean, double strength) {
    if (medium.anisotropy().isPresent()) {
      Anisotropy own =
          medium.anisotropy().get().mapped(tensor -> tensor.times(Complex.of(strength)));
      Dyadic rest = Dyadic.UNIT.times(Complex.of(1 - strength));
      return new Anisotropy(
              own.constant().plus(rest.times(mean.eps())),
              own.parts(),
              own.mu().plus(rest.times(mean.mu())))
          .medium();
    }
    return new Medium(
        blend(mean.eps(), medium.eps(), strength),
        blend(mean.mu(), medium.mu(), strength),
        medium.dispersion().map(own -> new Faded(own, mean.eps(), strength)));
  }

  private static Patterning faded(Patterning pattern, double strength) {
    if (pattern instanceof Patterning.PlanarModulation planar) {
      return new Patterning.PlanarModulation(
          (x, y) -> planar.shape().permittivityAt(x, y).times(strength));
    }
    if (!(pattern instanceof Patterning.Modulation modulation)) {
      return pattern;
    }
    Shape.Grading grading = modulation.shape();
    return new Patterning.Modulation(
        new Shape.Grading() {
          @Override
          public Complex permittivityAt(double x, double z) {
            return grading.permittivityAt(x, z).times(strength);
          }

          @Override
          public boolean isUpright() {
            return grading.isUpright();
          }

          @Override
          public List<Double> breaks() {
            return grading.breaks();
          }
        });
  }

  /** Nothing, for a mode that passes through a cut on the way or cannot be followed. */
  public Optional<Ancestor> of(int mode, Resonance pole) {
    Complex omega = pole.omega();
    Complex slope = Complex.ZERO;
    double strength = 1;
    double step = FIRST_STEP;
    while (strength > 0 && step > SMALLEST_STEP) {
      double next = Math.max(0, strength - step);
      Complex guess = omega.plus(slope.times(next - strength));
      Scene weaker = faded(next);
      Optional<Complex> found =
          new LevelZeros(weaker, level)
              .near(guess, pole.sector())
              .filter(one -> one.distanceTo(guess) < MISS * guess.abs());
      if (found.isPresent()) {
        slope = found.get().minus(omega).times(1 / (next - strength));
        omega = found.get();
        strength = next;
      }
      step *= found.isPresent() ? 1.4 : 0.4;
    }
    if (strength > 0) {
      return Optional.empty();
    }
    Scene plain = faded(0);
    ComplexMatrix u =
        plain
            .operator(pole.sector(), level.detail())
            .modeAt(omega, plain.sheetAt(omega))
            .outgoing(false);
    Comparator<Integer> bySize = Comparator.comparingDouble(c -> u.get(c, 0).abs());
    int channel = IntStream.range(0, u.rows()).boxed().max(bySize).orElseThrow();
    Harmonic order = pole.sector().channels().get(channel).order();
    return Optional.of(new Ancestor(mode, omega, order.minus(scene.sectors().incidentOrder())));
  }
}
