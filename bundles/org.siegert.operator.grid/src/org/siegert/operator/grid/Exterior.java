package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.LogProduct;
import org.siegert.numerics.support.StandingWave;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The claddings and the uniform layers at one frequency, solved exactly for each channel by itself.
 */
final class Exterior {

  /**
   * A solution in a spacer.
   *
   * @param v its flux in the direction in which it was followed
   * @param logScale of a factor that was taken out of both
   */
  record Wave(Complex u, Complex v, double logScale) {
    /** Times a factor, and over another wave's scale. */
    Wave times(Complex factor, Wave scale) {
      Complex both = factor.times(Math.exp(logScale - scale.logScale));
      return new Wave(u.times(both), v.times(both), 0);
    }
  }

  private record Film(Medium medium, Complex kSquared, double thickness) {}

  private final Layering layering;
  private final Sector sector;
  private final Stack stack;
  private final BiFunction<Medium, Sector.Channel, Complex> nearThreshold;
  private final Film above;
  private final Film below;
  private final Map<Layering.Spacer, List<Film>> films = new IdentityHashMap<>();

  private Exterior(
      Stack stack,
      Layering layering,
      Sector sector,
      Complex omega,
      UnaryOperator<Medium> media,
      BiFunction<Medium, Sector.Channel, Complex> nearThreshold) {
    this.stack = stack;
    this.layering = layering;
    this.sector = sector;
    this.nearThreshold = nearThreshold;
    BiFunction<Medium, Double, Film> film =
        (given, thickness) -> {
          Medium medium = media.apply(given);
          return new Film(
              medium, medium.eps().times(medium.mu()).times(omega.squared()), thickness);
        };
    this.above = film.apply(stack.above(), 0.0);
    this.below = film.apply(stack.below(), 0.0);
    for (Layering.Spacer spacer : layering.spacers()) {
      films.put(
          spacer,
          spacer.layers().stream()
              .map(layer -> film.apply(layer.uniformMedium().orElseThrow(), layer.thickness()))
              .toList());
    }
  }

  /** Takes the sector with the momenta that it has at the frequency. */
  static Exterior of(Stack stack, Layering layering, Sector sector, Complex omega, Sheet sheet) {
    return new Exterior(
        stack,
        layering,
        sector,
        omega,
        medium -> medium.at(omega),
        (cladding, channel) -> sheet.wavenumber(cladding, channel, omega));
  }

  /**
   * At an imaginary frequency and with positive media, where every wave decays and nothing
   * resonates.
   */
  static Exterior damped(Stack stack, Layering layering, Sector sector, double rate) {
    UnaryOperator<Medium> positive =
        medium -> new Medium(Complex.of(medium.eps().abs()), Complex.of(medium.mu().abs()));
    return new Exterior(
        stack,
        layering,
        sector,
        new Complex(0, rate),
        positive,
        (cladding, channel) ->
            new Complex(0, Math.hypot(channel.momentum(), rate * cladding.index().abs())));
  }

  /** −v/u of the wave that leaves through a cladding. */
  Complex claddingLoad(boolean upper, int c) {
    Sector.Channel channel = sector.channels().get(c);
    Film cladding = upper ? above : below;
    Complex square = channel.wavenumber().squared();
    Complex decay =
        cladding.medium().anisotropy().isEmpty()
                && square.re() > Sheet.WELL_CLOSED * cladding.kSquared().abs()
            ? square.minus(cladding.kSquared()).sqrt()
            : nearThreshold.apply(upper ? stack.above() : stack.below(), channel).timesI().negate();
    return decay.dividedBy(
        cladding.medium().anisotropy().isEmpty()
            ? stiffness(cladding, channel)
            : Cladding.stiffness(cladding.medium(), channel.field()));
  }

  private static Complex stiffness(Film film, Sector.Channel channel) {
    return channel.field() == Polarization.TE ? film.medium().mu() : film.medium().eps();
  }

  /**
   * The solution that meets the condition at one end of a spacer, at a distance from there. On a
   * face it vanishes.
   */
  Wave from(Layering.Spacer spacer, boolean upperEnd, int c, double distance) {
    Sector.Channel channel = sector.channels().get(c);
    Parity parity = upperEnd ? Parity.NONE : sector.zParityOf(c);
    boolean vanishes = spacer.face(upperEnd) != Layering.NO_FACE || parity == Parity.ODD;
    Complex u = vanishes ? Complex.ZERO : Complex.ONE;
    Complex v =
        vanishes ? Complex.ONE : parity == Parity.EVEN ? Complex.ZERO : claddingLoad(upperEnd, c);
    List<Film> layers = Objects.requireNonNull(films.get(spacer));
    double logScale = 0;
    double rest = distance;
    for (int i = 0; i < layers.size() && rest > 0; i++) {
      Film film = layers.get(upperEnd ? i : layers.size() - 1 - i);
      Complex qSquared = film.kSquared().minus(channel.wavenumber().squared());
      StandingWave wave = StandingWave.at(qSquared, Math.min(rest, film.thickness()));
      Complex far =
          u.times(wave.cos()).plus(v.times(wave.sinOverQ()).times(stiffness(film, channel)));
      v =
          v.times(wave.cos())
              .minus(u.times(wave.sinOverQ()).times(qSquared).dividedBy(stiffness(film, channel)));
      u = far;
      logScale += wave.logScale();
      rest -= film.thickness();
    }
    return new Wave(u, v, logScale);
  }

  /** The same at the other end. */
  Wave across(Layering.Spacer spacer, boolean upperEnd, int c) {
    return from(spacer, upperEnd, c, Double.POSITIVE_INFINITY);
  }

  /**
   * The flux into the patterned sublayers for a unit of field on each face. The product takes a
   * function whose zeros are that matrix's poles.
   */
  Complex[][] loads(int c, LogProduct poles) {
    Complex[][] loads = new Complex[layering.faces().size()][layering.faces().size()];
    for (Complex[] row : loads) {
      Arrays.fill(row, Complex.ZERO);
    }
    for (Layering.Spacer spacer : layering.spacers()) {
      boolean fromAbove = spacer.lowerFace() != Layering.NO_FACE;
      int face = spacer.face(!fromAbove);
      int other = spacer.face(fromAbove);
      Wave wave = across(spacer, fromAbove, c);
      poles.multiply(wave.u());
      poles.grow(wave.logScale());
      loads[face][face] = wave.v().dividedBy(wave.u());
      if (other != Layering.NO_FACE) {
        Wave back = across(spacer, false, c);
        loads[other][other] = back.v().dividedBy(back.u());
        loads[face][other] = wave.u().inverse().times(-Math.exp(-wave.logScale()));
        loads[other][face] = loads[face][other];
      }
    }
    return loads;
  }
}
