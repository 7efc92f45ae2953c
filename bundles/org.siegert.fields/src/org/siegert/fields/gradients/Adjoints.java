package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.fields.DepthQuadrature;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.fields.diffraction.Share;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Overlap;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.Level;

/**
 * The adjoint fields of a lit structure. That of an order is what the order makes when it is sent
 * back in time, and its overlap with the direct field gives the slope of its efficiency in any
 * parameter: δP = −ω² Im ∫Ẽ·δε E.
 */
final class Adjoints {
  /**
   * With fewer parameters than this, differences cost less than the fields of the reciprocal scene
   * do.
   */
  private static final int WORTH_ANOTHER_SCENE = 5;

  /** A wave below this is rounding, as where a symmetry forbids it. */
  private static final double FAINTEST = 1e-13;

  private final Illumination light;
  private final Scene scene;

  private final Scene reversed;
  private final Level level;
  private final Map<Sector.Label, Operator> operators = new ConcurrentHashMap<>();

  private Adjoints(Illumination light, Scene reversed, Level level) {
    this.light = light;
    this.scene = light.scene();
    this.reversed = reversed;
    this.level = level;
  }

  /**
   * Nothing, if the fields have no overlaps, the outgoing waves are not TE or TM, or differences in
   * so many parameters cost less.
   */
  static Optional<Adjoints> of(Illumination light, Level level, int parameters) {
    Scene scene = light.scene();
    boolean plain =
        Stream.of(scene.stack().above(), scene.stack().below())
            .allMatch(
                cladding ->
                    Tensors.hasItsAxisAlongZ(cladding)
                        && !cladding.equals(Medium.PERFECT_CONDUCTOR));
    return (plain && parameters > 0
            ? scene.formulation().adjointOf(scene)
            : Optional.<Scene>empty())
        .filter(adjoint -> adjoint == scene || parameters >= WORTH_ANOTHER_SCENE)
        .map(adjoint -> new Adjoints(light, adjoint, level));
  }

  /**
   * For each polarisation, what each share changes by. R and T have only the part that no
   * propagating order has. Takes the direct solutions, a block each.
   */
  List<Map<Share, Overlap>> at(List<Solution> direct) {
    Complex omega = direct.get(0).omega();
    Map<Sector.Label, OperatorValue> values = new HashMap<>();
    List<Sector> sectors =
        reversed.sectors().at(level.harmonics()).stream()
            .map(scene.formulation()::driven)
            .distinct()
            .toList();
    List<Map<Share, Overlap>> all = new ArrayList<>();
    for (int column = 0; column < light.beam().polarizations().size(); column++) {
      Map<Share, Overlap> overlaps = new HashMap<>();
      int own = column;
      List<FieldSeries> fields =
          direct.stream()
              .filter(
                  solution ->
                      solution.outgoing(true).column(own).largestEntry()
                              + solution.outgoing(false).column(own).largestEntry()
                          > 0)
              .map(solution -> solution.field(own))
              .toList();
      Map<Share, Map<PlaneWave, Complex>> returning = returning(direct, column);
      Map<Share, List<Overlap>> parts = new HashMap<>();
      returning.keySet().forEach(share -> parts.put(share, new ArrayList<>()));
      for (Sector sector : sectors) {
        for (boolean far : new boolean[] {false, true}) {
          // All that come back from one side are one solution, whose columns share their work.
          Map<Share, ComplexMatrix> incident = new LinkedHashMap<>();
          returning.forEach(
              (share, waves) -> incident.put(share, incidentOn(sector, waves, omega)));
          incident
              .entrySet()
              .removeIf(
                  one ->
                      one.getKey().transmitted() != far
                          || one.getValue().largestEntry() <= FAINTEST);
          if (!incident.isEmpty()) {
            OperatorValue value =
                values.computeIfAbsent(
                    sector.label(),
                    label ->
                        operators
                            .computeIfAbsent(
                                label, any -> reversed.operator(sector, level.detail()))
                            .at(omega, reversed.sheetAt(omega)));
            overlapsWith(fields, column, value, incident, far != light.beam().fromBelow())
                .forEach((share, found) -> Objects.requireNonNull(parts.get(share)).addAll(found));
          }
        }
      }
      Complex scale = omega.squared().timesI().times(1 / light.arriving(omega.re()));
      parts.forEach(
          (share, each) ->
              overlaps.put(
                  share,
                  change ->
                      each.stream()
                          .map(part -> part.with(change))
                          .reduce(Complex.ZERO, Complex::plus)
                          .times(scale)));
      all.add(overlaps);
    }
    return all;
  }

  private Map<Share, List<Overlap>> overlapsWith(
      List<FieldSeries> direct,
      int column,
      OperatorValue value,
      Map<Share, ComplexMatrix> incident,
      boolean below) {
    Overlap unknown = change -> Complex.of(Double.NaN);
    List<ComplexMatrix> columns = List.copyOf(incident.values());
    Optional<Solution> partners =
        reversed == scene
            ? Optional.empty()
            : Optional.of(value.lit(ComplexMatrix.beside(columns.get(0).rows(), columns), below));
    double top = scene.stack().top();
    Map<Share, List<Overlap>> overlaps = new HashMap<>();
    incident.forEach(
        (share, own) -> {
          Optional<FieldSeries> partner = partners.map(all -> all.field(overlaps.size()));
          overlaps.put(
              share,
              direct.stream()
                  .map(
                      field ->
                          partner.isEmpty()
                              ? field.solution().overlapWithAdjoint(column, value, own, below)
                              : field.overlapWith(
                                  partner.get(),
                                  DepthQuadrature.between(-top, top, scene, field.solution())))
                  .map(overlap -> overlap.orElse(unknown))
                  .toList());
        });
    return overlaps;
  }

  /**
   * The u with which each outgoing wave comes back, by share. An evanescent one counts as far as
   * its cladding absorbs it.
   */
  private Map<Share, Map<PlaneWave, Complex>> returning(List<Solution> direct, int column) {
    Map<Share, Map<PlaneWave, Complex>> shares = new HashMap<>();
    for (Solution solution : direct) {
      Complex omega = solution.omega();
      List<PlaneWave> waves = scene.sectors().moved(solution.sector(), omega).waves();
      for (boolean below : new boolean[] {false, true}) {
        Medium cladding = below ? scene.stack().below() : scene.stack().above();
        boolean far = below != light.beam().fromBelow();
        ComplexMatrix leaving = solution.sector().toWaves(solution.outgoing(below).column(column));
        for (int i = 0; i < waves.size(); i++) {
          PlaneWave wave = waves.get(i);
          Complex wavenumber =
              solution.sheet().wavenumber(cladding, wave.order(), wave.field(), omega);
          Complex admittance =
              wavenumber.dividedBy(Cladding.stiffness(cladding.at(omega), wave.field()));
          boolean open =
              scene
                  .thresholds()
                  .isOpen(Cladding.seenBy(cladding, wave.field()), wave.order(), omega.re());
          if (admittance.re() > 0 && (open || far && !cladding.at(omega).isLossless())) {
            double weight =
                admittance.re() * Math.exp(-2 * wavenumber.im() * scene.stack().gap(below));
            shares
                .computeIfAbsent(
                    new Share(
                        far,
                        open
                            ? Optional.of(wave.order().minus(scene.sectors().incidentOrder()))
                            : Optional.empty()),
                    any -> new HashMap<>())
                .merge(
                    wave,
                    leaving.get(i, 0).conjugate().times(weight).dividedBy(admittance),
                    Complex::plus);
          }
        }
      }
    }
    return shares;
  }

  /**
   * A transposed operator stands for the reciprocal problem, and keeps each wave's place and axes.
   */
  private ComplexMatrix incidentOn(
      Sector sector, Map<PlaneWave, Complex> returning, Complex omega) {
    List<PlaneWave> waves = reversed.sectors().moved(sector, omega).waves();
    double sign = reversed == scene ? -1 : 1;
    ComplexMatrix amplitudes = new ComplexMatrix(waves.size(), 1);
    returning.forEach(
        (wave, amplitude) -> {
          for (int i = 0; i < waves.size(); i++) {
            PlaneWave own = waves.get(i);
            if (own.field() == wave.field()
                && Math.hypot(
                        own.wavevector().x().re() + sign * wave.wavevector().x().re(),
                        own.wavevector().y().re() + sign * wave.wavevector().y().re())
                    < 1e-6 * scene.sectors().reciprocal()) {
              amplitudes.add(i, 0, amplitude.times(own.across().dot(wave.across())));
            }
          }
        });
    return sector.fromWaves(amplitudes);
  }
}
