package org.siegert.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.materials.Resonance;
import org.siegert.numerics.Complex;

/**
 * Cuts the poles of ε out of a window. Beside one the index grows without bound, and so do the
 * modes in number and in momentum.
 */
public final class PoleHoles {
  /**
   * A search looks this share of the frequency beyond its window, and on grids up to the second.
   */
  private static final double GUARD = 0.025;

  private static final double WIDEST_GUARD = 0.2;

  /**
   * The usual disc leaves the modes that have up to this many times the momentum of light in the
   * densest medium.
   */
  private static final double MOMENTUM_OVER_LIGHT = 1.5;

  /** The usual radius lies between these shares of the frequency. */
  private static final double NARROWEST = 1e-5;

  private static final double WIDEST = 0.02;

  /**
   * A pole that changes ε on the real axis by less than this share is no line, and may be a fit's
   * own. Its disc is so many times wider, to hold all the modes that it makes.
   */
  private static final double FAINT = 0.01;

  private static final double ROUND_A_FAINT_POLE = 30;

  private static final int NEWTON_STEPS = 30;

  private final Window window;
  private final Structure structure;
  private final boolean hasSurfaceWaves;
  private final Optional<Double> radius;

  private PoleHoles(
      Window window, Structure structure, boolean hasSurfaceWaves, Optional<Double> radius) {
    this.window = window;
    this.structure = structure;
    this.hasSurfaceWaves = hasSurfaceWaves;
    this.radius = radius;
  }

  /** Takes the structure with its materials made ready for the window. */
  public static Window cutInto(
      Window window, Structure structure, List<Polarization> polarizations, Run run) {
    PoleHoles cutter =
        new PoleHoles(
            window,
            structure,
            !polarizations.equals(List.of(Polarization.TE)),
            run.arguments().find(Keys.POLE_RADIUS));
    List<Window.Hole> holes =
        structure.dispersions().stream()
            .flatMap(
                material ->
                    Resonance.of(material).stream()
                        .filter(resonance -> isWithin(WIDEST_GUARD, resonance.pole(), window))
                        .map(resonance -> cutter.around(resonance, material)))
            .toList();
    return new Window(
        window.omegaMin(), window.omegaMax(), window.maxDecay(), window.minQ(), holes);
  }

  /** Whether a search meets a pole. */
  static boolean isNear(Complex pole, Window window) {
    return isWithin(GUARD, pole, window);
  }

  private static boolean isWithin(double share, Complex pole, Window window) {
    double margin = share * window.omegaMax();
    return pole.re() > window.omegaMin() * (1 - share)
        && pole.re() < window.omegaMax() + margin
        && -pole.im() < window.decayAt(pole.re()) + margin;
  }

  private Window.Hole around(Resonance resonance, Dispersion material) {
    Complex pole = resonance.pole();
    if (!isNear(pole, window)) {
      return new Window.Hole(material.name(), pole, pole, GUARD / 5 * pole.re(), 0);
    }
    if (Stream.of(structure.above(), structure.below())
        .anyMatch(cladding -> holds(new Layer(0, cladding, List.of()), material))) {
      throw new RefusalException(
          "window",
          Words.format(
              "the cladding '%s' has a pole in the window or beside it, at the wavelength %.5g, where infinitely many diffraction thresholds accumulate",
              material.name(), 2 * Math.PI / pole.re()),
          "Make that material a layer, or see its lines with 'task: spectrum' and no 'modes'.");
    }
    double omega = pole.re();
    double thickness =
        structure.layers().stream()
            .filter(layer -> holds(layer, material))
            .mapToDouble(Layer::thickness)
            .sum();
    double background = resonance.background().abs();
    double densest =
        structure.media().stream()
            .mapToDouble(medium -> medium.eps().re())
            .reduce(Math.max(1, background), Math::max);
    // A thick layer guides up to nω, and a thin one up to εtω²/2.
    double wanted = MOMENTUM_OVER_LIGHT * omega * Math.sqrt(densest);
    double largest =
        Math.max(Math.pow(wanted / omega, 2), 2 * wanted / (thickness * omega * omega));
    boolean faint = resonance.residue().abs() < FAINT * background * Math.abs(pole.im());
    double size =
        radius.orElse(
            Math.max(
                NARROWEST * omega,
                Math.min(
                    WIDEST * omega,
                    resonance.residue().abs()
                        / (faint ? background / ROUND_A_FAINT_POLE : largest - background))));
    double eps = background + resonance.residue().abs() / size;
    if (faint) {
      return new Window.Hole(material.name(), pole, pole, size, 0);
    }
    return new Window.Hole(
        material.name(),
        pole,
        hasSurfaceWaves ? zeroBeside(resonance, material) : pole,
        size,
        Math.min(Math.sqrt(eps) * omega, eps * thickness * omega * omega / 2));
  }

  private boolean holds(Layer layer, Dispersion material) {
    return new Structure(structure.lattice(), Medium.VACUUM, List.of(layer), Medium.VACUUM)
        .dispersions()
        .contains(material);
  }

  /** By Newton's method on (pole − ω) ε, which is smooth there. */
  private static Complex zeroBeside(Resonance resonance, Dispersion material) {
    UnaryOperator<Complex> smooth =
        omega -> material.permittivity(omega).times(resonance.pole().minus(omega));
    Complex zero = resonance.pole().plus(resonance.residue().dividedBy(resonance.background()));
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double step = 1e-6 * zero.distanceTo(resonance.pole());
      Complex value = smooth.apply(zero);
      Complex next =
          zero.minus(value.times(step).dividedBy(smooth.apply(zero.plus(step)).minus(value)));
      zero = next.isFinite() ? next : zero;
    }
    return zero.isFinite() ? zero : resonance.pole();
  }

  /** A sentence for each hole that takes something from the window. */
  public static List<String> notesOn(Window window) {
    List<String> faint =
        window.holes().stream()
            .filter(hole -> hole.meets(window) && hole.momentum() == 0)
            .map(hole -> RangeText.rounded(2 * Math.PI / hole.pole().re(), 4))
            .toList();
    Stream<String> ofFaint =
        faint.isEmpty()
            ? Stream.empty()
            : Stream.of(
                "Small discs round the faint poles of eps at the wavelengths "
                    + String.join(", ", faint)
                    + " are left out of the window.");
    return Stream.concat(
            window.holes().stream()
                .filter(hole -> hole.meets(window) && hole.momentum() > 0)
                .map(
                    hole ->
                        Words.format(
                            "Infinitely many modes accumulate at the pole of %s, omega = %.6g%+.3gi (wavelength %.5g)%s. None is sought or counted within the 'pole_radius' %.2g of %s.",
                            hole.material(),
                            hole.pole().re(),
                            hole.pole().im(),
                            2 * Math.PI / hole.pole().re(),
                            hole.end().equals(hole.pole())
                                ? ""
                                : Words.format(
                                    ", and surface waves from there to its zero at %.6g%+.3gi",
                                    hole.end().re(), hole.end().im()),
                            hole.radius(),
                            hole.end().equals(hole.pole()) ? "it" : "that line")),
            ofFaint)
        .toList();
  }
}
