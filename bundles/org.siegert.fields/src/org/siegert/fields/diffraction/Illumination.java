package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;
import org.siegert.search.Level;

/**
 * Translates between a beam and a sector's channels.
 *
 * @param scene the structure, and the beam's wave vector
 */
public record Illumination(Scene scene, Beam beam) {
  /** Near a line, the powers' slope in ln ω is about this times the near field's intensity. */
  private static final double SLOPE = 50;

  /** A way to find what one sector does to incident waves. */
  public interface Responder {
    Sector sector();

    /**
     * The u that leaves on the beam's side, and then on the other, at the stack's faces. A third
     * matrix may follow, with one row: the flux into the far cladding that the channels lack.
     */
    List<ComplexMatrix> respond(Complex omega, Sheet sheet, ComplexMatrix incident);
  }

  /** The blocks of a truncation that the beam excites. */
  public List<Sector> excited(List<Sector> sectors) {
    Complex omega = Complex.of(scene.problem().window().omegaMax());
    return sectors.stream()
        .filter(sector -> incident(sector, omega, scene.sheetAt(omega)).largestEntry() > 0)
        .toList();
  }

  /** TE if one of the beam's polarisations has its E along the grooves alone, and else mixed. */
  public Polarization fieldOf(int polarization) {
    boolean alongGrooves =
        scene.problem().polarizations().contains(Polarization.TE)
            && Math.abs(Math.sin(beam.azimuth())) < 1e-9
            && beam.polarizations().get(polarization).p().abs() == 0;
    return alongGrooves ? Polarization.TE : Polarization.MIXED;
  }

  /** Those of the blocks that the beam excites. */
  public List<Operator> operators(Level level) {
    return driven(level).map(sector -> scene.operator(sector, level.detail())).toList();
  }

  Stream<Sector> driven(Level level) {
    return excited(scene.sectors().at(level.harmonics())).stream()
        .map(scene.formulation()::driven)
        .distinct();
  }

  public Responder responder(Operator operator) {
    return responder(operator.sector(), operator::at);
  }

  /** It answers as the operator does at a frequency that is a little higher. */
  Responder shifted(Operator operator, double shift) {
    return new Responder() {
      @Override
      public Sector sector() {
        return operator.sector();
      }

      @Override
      public List<ComplexMatrix> respond(Complex omega, Sheet sheet, ComplexMatrix incident) {
        return responder(operator)
            .respond(
                omega.plus(shift), shift == 0 ? sheet : scene.sheetAt(omega.plus(shift)), incident);
      }
    };
  }

  /** Takes a block's T at each frequency. */
  Responder responder(Sector sector, BiFunction<Complex, Sheet, OperatorValue> values) {
    return new Responder() {
      @Override
      public Sector sector() {
        return sector;
      }

      @Override
      public List<ComplexMatrix> respond(Complex omega, Sheet sheet, ComplexMatrix incident) {
        return leaving(values.apply(omega, sheet).lit(incident, beam.fromBelow()));
      }
    };
  }

  private List<ComplexMatrix> leaving(Solution solution) {
    return Stream.concat(
            Stream.of(solution.outgoing(beam.fromBelow()), solution.outgoing(!beam.fromBelow())),
            solution.fluxBeyondItsOrders(!beam.fromBelow()).stream())
        .toList();
  }

  /** Of its own {@link #solutions}. */
  public List<Diffraction> diffraction(List<Solution> solutions) {
    Function<Solution, Responder> known =
        solution ->
            new Responder() {
              @Override
              public Sector sector() {
                return solution.sector();
              }

              @Override
              public List<ComplexMatrix> respond(
                  Complex omega, Sheet sheet, ComplexMatrix incident) {
                return leaving(solution);
              }
            };
    return diffraction(
        solutions.stream().map(known).toList(), solutions.get(0).omega(), solutions.get(0).sheet());
  }

  Medium cladding(boolean far) {
    return far == beam.fromBelow() ? scene.stack().above() : scene.stack().below();
  }

  /**
   * Carries a wave between the structure's face and the stack's, which lacks layers like the
   * cladding.
   */
  private Complex travel(boolean far, PlaneWave wave, Complex omega, Sheet sheet) {
    return sheet
        .wavenumber(cladding(far), wave.order(), wave.field(), omega)
        .timesI()
        .times(scene.stack().gap(far != beam.fromBelow()))
        .exp();
  }

  /** u for an E of amplitude one: for TM it is iH, and H = nE/μ. */
  private Complex unit(boolean far, Polarization field, Complex omega) {
    return field == Polarization.TE
        ? Complex.ONE
        : cladding(far).indexAt(omega).dividedBy(cladding(far).mu()).timesI();
  }

  private PlaneWave.Vector across() {
    return new PlaneWave.Vector(
        Complex.of(-Math.sin(beam.azimuth())), Complex.of(Math.cos(beam.azimuth())));
  }

  /** The channels' u at the stack's face, with a column for each polarisation. */
  public ComplexMatrix incident(Sector sector, Complex omega, Sheet sheet) {
    List<PlaneWave> waves = scene.sectors().moved(sector, omega).waves();
    List<Jones> all = beam.polarizations();
    return sector.fromWaves(
        ComplexMatrix.of(
            waves.size(), all.size(), (i, j) -> incident(waves.get(i), all.get(j), omega, sheet)));
  }

  private Complex incident(PlaneWave wave, Jones jones, Complex omega, Sheet sheet) {
    if (!wave.order().minus(beam.order()).equals(scene.sectors().incidentOrder())) {
      return Complex.ZERO;
    }

    // At normal incidence the beam's axes may be turned against the wave's.
    double overlap = across().dot(wave.across()).re();
    double cos = wave.momentum().abs() == 0 ? overlap : overlap < 0 ? -1 : 1;
    double sin =
        wave.momentum().abs() > 0
            ? 0
            : across().dot(wave.along()).re() * (beam.fromBelow() ? -1 : 1);
    Complex amplitude =
        wave.field() == Polarization.TE
            ? jones.s().times(cos).plus(jones.p().times(sin))
            : jones.p().times(cos).minus(jones.s().times(sin));
    return amplitude
        .times(1 / Math.hypot(jones.s().abs(), jones.p().abs()))
        .times(unit(false, wave.field(), omega))
        .times(travel(false, wave, omega, sheet))
        .times(wave.phaseAt(scene.symmetries().origin()));
  }

  /**
   * For each polarisation. At a complex frequency the amplitudes are continued, and the weights are
   * not.
   */
  public List<Diffraction> diffraction(List<Responder> responders, Complex omega, Sheet sheet) {
    List<Map<Diffraction.Wave, Complex>> sums =
        beam.polarizations().stream()
            .<Map<Diffraction.Wave, Complex>>map(any -> new LinkedHashMap<>())
            .toList();
    FarSide farSide = new FarSide(this, omega);
    double enhancement = 0;
    for (Responder responder : responders) {
      Sector sector = scene.sectors().moved(responder.sector(), omega);
      ComplexMatrix incident = incident(responder.sector(), omega, sheet);
      List<ComplexMatrix> outgoing = responder.respond(omega, sheet, incident);
      farSide.add(sector, outgoing);
      for (ComplexMatrix waves : outgoing.subList(0, 2)) {
        enhancement += Math.pow(waves.largestEntry(), 2);
      }
      for (boolean far : new boolean[] {false, true}) {
        ComplexMatrix u = sector.toWaves(outgoing.get(far ? 1 : 0));
        for (int i = 0; i < u.rows(); i++) {
          PlaneWave wave = sector.waves().get(i);
          if (!carries(far, wave.order(), sheet.anchor().re())) {
            continue;
          }
          Complex factor =
              travel(far, wave, omega, sheet)
                  .dividedBy(unit(far, wave.field(), omega))
                  .times(wave.phaseAt(scene.symmetries().origin().negate()));
          for (Map.Entry<Polarization, Double> part :
              inTheBeamsAxes(responder.sector().waves().get(i), far).entrySet()) {
            Diffraction.Wave key = describe(wave.order(), part.getKey(), far, omega.re());
            for (int j = 0; j < sums.size(); j++) {
              sums.get(j)
                  .merge(key, u.get(i, j).times(factor).times(part.getValue()), Complex::plus);
            }
          }
        }
      }
    }
    double rounding =
        SLOPE * enhancement * jitter(responders.stream().map(Responder::sector), omega.re());
    return IntStream.range(0, sums.size())
        .mapToObj(p -> new Diffraction(farSide.completed(withAmplitudes(sums.get(p)), p), rounding))
        .toList();
  }

  private static List<Diffraction.Wave> withAmplitudes(Map<Diffraction.Wave, Complex> sum) {
    List<Diffraction.Wave> waves = new ArrayList<>();
    sum.forEach(
        (key, amplitude) ->
            waves.add(
                new Diffraction.Wave(
                    key.order(),
                    key.transmitted(),
                    key.field(),
                    key.open(),
                    amplitude,
                    key.weight())));
    return waves;
  }

  /**
   * The share of ω by which rounding may move a line. It grows with the square of the highest
   * momentum.
   */
  static double jitter(Stream<Sector> sectors, double omega) {
    double momentum =
        sectors
            .flatMap(sector -> sector.waves().stream())
            .mapToDouble(wave -> wave.momentum().abs())
            .max()
            .orElse(0);
    return Math.ulp(1.0) * (2 + 0.075 * Math.pow(momentum / omega, 2));
  }

  /** An outgoing wave's s is on the side of the beam's. Along the normal it is the beam's own. */
  private Map<Polarization, Double> inTheBeamsAxes(PlaneWave wave, boolean far) {
    double cos = across().dot(wave.across()).re();
    double sin = across().dot(wave.along()).re() * (far == beam.fromBelow() ? -1 : 1);
    if (wave.momentum().abs() > 0 || sin == 0) {
      return Map.of(wave.field(), cos < 0 ? -1.0 : 1.0);
    }
    return new TreeMap<>(
        wave.field() == Polarization.TE
            ? Map.of(Polarization.TE, cos, Polarization.TM, sin)
            : Map.of(Polarization.TE, -sin, Polarization.TM, cos));
  }

  /** The flux of a wave goes as Re(v/iu) |u|², in TE and in TM. */
  private Diffraction.Wave describe(
      Harmonic order, Polarization field, boolean far, double frequency) {
    Complex omega = Complex.of(frequency);
    Sheet sheet = scene.sheetAt(omega);
    boolean open =
        scene.thresholds().isOpen(Cladding.seenBy(cladding(far), field), order, frequency);
    double flux =
        sheet
                .wavenumber(cladding(far), order, field, omega)
                .dividedBy(Cladding.stiffness(cladding(far).at(omega), field))
                .re()
            * Math.pow(unit(far, field, omega).abs(), 2);
    return new Diffraction.Wave(
        order.minus(scene.sectors().incidentOrder()),
        far,
        field,
        open,
        Complex.ZERO,
        flux / arriving(frequency));
  }

  /** The beam's flux Im(u†v). */
  public double arriving(double frequency) {
    Complex omega = Complex.of(frequency);
    Harmonic order = scene.sectors().incidentOrder().minus(Harmonic.ZERO.minus(beam.order()));
    return scene
        .sheetAt(omega)
        .wavenumber(cladding(false), order, Polarization.TE, omega)
        .dividedBy(cladding(false).mu())
        .re();
  }

  /** Its fields in some blocks at a frequency. */
  public List<Solution> solutions(List<Operator> operators, double frequency) {
    Complex omega = Complex.of(frequency);
    Sheet sheet = scene.sheetAt(omega);
    return operators.stream()
        .map(
            operator ->
                operator
                    .at(omega, sheet)
                    .lit(incident(operator.sector(), omega, sheet), beam.fromBelow()))
        .toList();
  }

  /** An evanescent wave carries power into a cladding that absorbs, which counts in T alone. */
  private boolean carries(boolean far, Harmonic order, double omega) {
    Medium cladding = cladding(far);
    return (Tensors.hasItsAxisAlongZ(cladding)
            ? scene.thresholds().isOpen(cladding, order, omega)
            : Tensors.bounds(cladding.at(Complex.of(omega)))
                .anyMatch(bound -> scene.thresholds().isOpen(bound, order, omega)))
        || far && !cladding(true).at(Complex.of(omega)).isLossless();
  }
}
