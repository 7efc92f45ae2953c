package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Radiation;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;
import org.siegert.search.Ladder;
import org.siegert.search.Level;

/**
 * A phased array of an emitter, one in each cell, on one level. Its fields are those of a unit of
 * dipole moment on each unit of area.
 */
final class Radiator {
  /**
   * What it does at one frequency.
   *
   * @param work p·E at a dipole, whose imaginary part is the power
   * @param up the power that enters the upper cladding
   */
  record Output(Complex work, double up, double down) {
    Output times(double factor) {
      return new Output(work.times(factor), up * factor, down * factor);
    }

    Power power() {
      return new Power(work.im(), up, down, 0);
    }
  }

  /** The waves that leave one set of channels, with Re Y/ω² of each. */
  private record Leaving(ComplexMatrix u, double[] weights) {
    Leaving plus(Leaving other) {
      return new Leaving(u.plus(other.u), weights);
    }

    double power() {
      return IntStream.range(0, weights.length)
          .filter(c -> weights[c] != 0)
          .mapToDouble(c -> weights[c] * Math.pow(u.block(c, 0, 1, u.columns()).norm(), 2))
          .sum();
    }
  }

  /** Each dipole's parts along the axes of a block's channels. */
  private record Source(Operator operator, ComplexMatrix inPlane, ComplexMatrix normal) {}

  /** A block with less than this of a dipole is not excited. */
  private static final double ROUNDING = 1e-9;

  private final Scene scene;
  private final Emitter emitter;
  private final boolean outside;
  private final List<Source> sources = new ArrayList<>();

  /** Takes the setting's scene at a k. */
  Radiator(Setting setting, Scene given, Level level) {
    this.emitter = setting.emitter();
    this.outside = Math.abs(emitter.z()) > given.stack().top();
    this.scene = outside ? given : given.formulation().readyForASheetAt(given, emitter.z());
    ToDoubleFunction<PlaneWave> filter = setting.filter(level.harmonics());
    for (Sector sector : Ladder.of(scene).driven(level, block -> drives(emitter, scene, block))) {
      ComplexMatrix inPlane = parts(scene, sector, emitter, filter, false);
      ComplexMatrix normal = parts(scene, sector, emitter, filter, true);
      if (inPlane.largestEntry() + normal.largestEntry() > ROUNDING) {
        sources.add(new Source(scene.operator(sector, level.detail()), inPlane, normal));
      }
    }
  }

  /** The blocks of the coarsest level that an emitter drives. */
  static List<Sector> excited(Scene scene, Emitter emitter) {
    return scene.sectors().all(Ladder.startOf(scene), Double.POSITIVE_INFINITY).stream()
        .filter(sector -> drives(emitter, scene, sector))
        .toList();
  }

  /** In the mirror plane a dipole drives one parity. */
  private static boolean drives(Emitter emitter, Scene scene, Sector sector) {
    boolean centred = Math.abs(emitter.z()) < 1e-7 * scene.stack().top();
    return Stream.of(false, true)
        .anyMatch(
            normal ->
                !(centred
                        && sector.isMixed()
                        && sector.zParity() == (normal ? Parity.EVEN : Parity.ODD))
                    && parts(scene, sector, emitter, wave -> 1, normal).largestEntry() > ROUNDING);
  }

  /**
   * In the plane a TE channel takes the part along s, and a TM channel that along p. Only TM takes
   * the normal part.
   */
  private static ComplexMatrix parts(
      Scene scene,
      Sector sector,
      Emitter emitter,
      ToDoubleFunction<PlaneWave> filter,
      boolean normal) {
    return sector.fromWaves(
        ComplexMatrix.of(
            sector.waves().size(),
            emitter.dipoles().size(),
            (i, j) -> {
              PlaneWave wave = sector.waves().get(i);
              Dipole dipole = emitter.dipoles().get(j);
              boolean te = wave.field() == Polarization.TE;
              Complex part =
                  normal
                      ? wave.momentum().times(te ? 0 : dipole.normal())
                      : (te ? wave.across() : wave.along())
                          .dot(PlaneWave.Vector.of(dipole.inPlane()));
              return part.times(wave.phaseAt(scene.symmetries().origin().minus(dipole.place())))
                  .times(filter.applyAsDouble(wave));
            }));
  }

  /** At a threshold itself a plane of dipoles has no finite field, so it is taken just beside. */
  Output at(double omega) {
    Output own = at(Complex.of(omega), scene.sheetAt(Complex.of(omega)));
    Complex beside = Complex.of(omega * (1 + 1e-12));
    return own.work().isFinite() ? own : at(beside, scene.sheetAt(beside));
  }

  private Output at(Complex omega, Sheet sheet) {
    return combined(List.of(omega), List.of(Complex.ONE), sheet);
  }

  /**
   * The residue of the work at a pole, and the powers of that of the waves, from two values round
   * it.
   */
  Output residue(Complex pole, double distance) {
    return combined(
        List.of(pole.plus(distance), pole.plus(-distance)),
        List.of(Complex.of(distance / 2), Complex.of(-distance / 2)),
        scene.sheetAt(pole));
  }

  /** That of a sum of the fields at some frequencies. The two z parities of a block interfere. */
  private Output combined(List<Complex> omegas, List<Complex> factors, Sheet sheet) {
    Complex work = Complex.ZERO;
    Map<Sector.Label, Leaving> up = new HashMap<>();
    Map<Sector.Label, Leaving> down = new HashMap<>();
    for (Source source : sources) {
      Sector sector = source.operator().sector();
      Sector.Label label = sector.withoutZParity().label();
      for (int i = 0; i < omegas.size(); i++) {
        Complex omega = omegas.get(i);
        Complex eps = emitter.host(scene.stack(), omega).eps();
        Amplitudes jump = jump(source, omega, eps);
        OperatorValue value = source.operator().at(omega, sheet);
        Radiation radiation =
            outside
                ? fromACladding(value, sector, jump, omega, sheet)
                : value.radiate(emitter.z(), jump, eps);
        // Conjugated twice, the frequency stays as it is, and so the work is analytic.
        Amplitudes probe = jump(source, omega.conjugate(), eps.conjugate());
        work =
            work.plus(
                probe
                    .u()
                    .dot(radiation.onTheSheet().v())
                    .minus(probe.v().dot(radiation.onTheSheet().u()))
                    .times(factors.get(i))
                    .dividedBy(omega.squared()));
        up.merge(
            label,
            leaving(radiation.above().times(factors.get(i)), scene.stack().above(), sector, sheet),
            Leaving::plus);
        down.merge(
            label,
            leaving(radiation.below().times(factors.get(i)), scene.stack().below(), sector, sheet),
            Leaving::plus);
      }
    }
    return new Output(
            work,
            up.values().stream().mapToDouble(Leaving::power).sum(),
            down.values().stream().mapToDouble(Leaving::power).sum())
        .times(1.0 / emitter.dipoles().size());
  }

  private Leaving leaving(ComplexMatrix u, Medium cladding, Sector sector, Sheet anchored) {
    double omega = anchored.anchor().re();
    if (cladding.equals(Medium.PERFECT_CONDUCTOR)) {
      return new Leaving(u, new double[0]);
    }
    boolean clear = cladding.at(Complex.of(omega)).isLossless();
    Sheet sheet = scene.sheetAt(Complex.of(omega));
    return new Leaving(
        u,
        sector.channels().stream()
            .mapToDouble(
                channel ->
                    clear && !scene.thresholds().isOpen(cladding, channel.order(), omega)
                        ? 0
                        : sheet.admittance(cladding, channel, Complex.of(omega)).re()
                            / (omega * omega))
            .toArray());
  }

  /**
   * A sheet of polarisation P makes v jump by −ω²P_s in TE. In TM, u jumps by −ωP_p, and v by
   * iωKP_z/ε.
   */
  private static Amplitudes jump(Source source, Complex omega, Complex eps) {
    List<Sector.Channel> channels = source.operator().sector().channels();
    IntPredicate te = c -> channels.get(c).field() == Polarization.TE;
    return new Amplitudes(
        source.inPlane().scaleRows(c -> te.test(c) ? Complex.ZERO : omega.negate()),
        source
            .inPlane()
            .scaleRows(c -> te.test(c) ? omega.squared().negate() : Complex.ZERO)
            .plus(omega.timesI().dividedBy(eps), source.normal()));
  }

  /** The sheet's own waves light the stack. What leaves on its side is taken beyond the sheet. */
  private Radiation fromACladding(
      OperatorValue value, Sector sector, Amplitudes jump, Complex omega, Sheet sheet) {
    boolean below = emitter.z() < 0;
    Medium cladding = below ? scene.stack().below() : scene.stack().above();
    double distance = Math.abs(emitter.z()) - scene.stack().top();
    Complex[] admittances = sheet.admittances(cladding, sector.channels()).apply(omega);
    Complex[] phases =
        sector.channels().stream()
            .map(
                channel ->
                    sheet.wavenumber(cladding, channel, omega).timesI().times(distance).exp())
            .toArray(Complex[]::new);
    IntFunction<Complex> outward = c -> admittances[c].timesI().times(below ? -1 : 1);
    ComplexMatrix mean = jump.v().scaleRows(c -> admittances[c].timesI().inverse().times(0.5));
    ComplexMatrix odd = jump.u().times(Complex.of(below ? -0.5 : 0.5));
    Solution solution = value.lit(mean.minus(odd).scaleRows(c -> phases[c]), below);
    ComplexMatrix reflected = solution.outgoing(below).scaleRows(c -> phases[c]);
    // The blocks of both parities have the sheet's own waves.
    Complex share = Complex.of(sector.zParity() == Parity.NONE ? 1 : 0.5);
    ComplexMatrix near = reflected.plus(share, mean.plus(odd));
    ComplexMatrix far = solution.outgoing(!below);
    return new Radiation(
        new Amplitudes(reflected.plus(share, mean), reflected.plus(share, odd).scaleRows(outward)),
        below ? far : near,
        below ? near : far);
  }
}
