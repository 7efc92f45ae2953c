package org.siegert.task.emission;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.fields.diffraction.Beam;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/**
 * The far field, by reciprocity: what an emitter sends in a direction is what it feels of a plane
 * wave from there. A sheet's is the mean over its places.
 */
final class Pattern {
  /**
   * One direction at one frequency. Its powers are those in a steradian, over all that one dipole
   * emits in an unbounded space of its host.
   *
   * @param angle in degrees from straight up
   */
  record Ray(double omega, double angle, double te, double tm, double error) {}

  private record Wanted(double angle, double omega) {}

  /** The most that an unbounded space has in a steradian. */
  private static final double BRIGHTEST = 3 / (8 * Math.PI);

  private final EmissionRequest request;
  private final Setting setting;
  private final TaskContext context;
  private final Structure transposed;
  private final Memo<Double, List<Resonance>> lines = new Memo<>(Integer.MAX_VALUE);
  private final Memo<Integer, ActiveArea> sheets = new Memo<>(2);
  private final List<Wanted> directions;
  private final Refinement refinement;

  Pattern(EmissionRequest request, TaskContext context) {
    this.request = request;
    this.setting = request.setting();
    this.context = context;
    this.transposed = setting.scene().problem().reversed().structure();
    this.directions =
        request.angles().stream()
            .flatMap(
                angle ->
                    request.frequencies().stream()
                        .filter(omega -> reaches(angle, omega))
                        .map(omega -> new Wanted(angle, omega)))
            .toList();
    this.refinement =
        new Refinement(
            setting,
            directions.size(),
            BRIGHTEST,
            (level, points) ->
                context.inParallel(
                    points, i -> new Power.Estimate(intensity(directions.get(i), level), 0)),
            context);
  }

  List<Ray> rays() {
    return Indices.list(
        directions.size(),
        i ->
            new Ray(
                directions.get(i).omega(),
                directions.get(i).angle(),
                refinement.value(i).up(),
                refinement.value(i).down(),
                refinement.error(i)));
  }

  Optional<String> shortfall() {
    return refinement.shortfall();
  }

  private Medium claddingAt(double angle, double omega) {
    return (Math.abs(angle) > 90 ? setting.stack().below() : setting.stack().above())
        .at(Complex.of(omega));
  }

  /** A far field exists in an isotropic cladding that absorbs nothing. */
  private boolean reaches(double angle, double omega) {
    Medium cladding = claddingAt(angle, omega);
    return Math.abs(Math.abs(angle) - 90) > 1e-3
        && cladding.isLossless()
        && cladding.eps().re() > 0
        && cladding.anisotropy().isEmpty();
  }

  /** TE and TM take the places of up and down, so that each converges. */
  private Power intensity(Wanted wanted, Level level) {
    context.checkCancelled();
    double angle = wanted.angle();
    double omega = onTheLevel(angle, wanted.omega(), level);
    Medium cladding = claddingAt(angle, omega);
    Point k =
        Point.direction(Math.toRadians(request.azimuth()))
            .times(
                angle % 180 == 0
                    ? 0
                    : -cladding.index().re() * omega * Math.sin(Math.toRadians(angle)));
    Scene scene =
        setting.in(
            transposed,
            new WaveVector(k.x() + 0.0, Math.abs(k.y()) < 1e-14 * k.length() ? 0 : k.y() + 0.0),
            Optional.empty());
    Illumination light =
        new Illumination(
            scene,
            new Beam(
                List.of(Jones.TE, Jones.TM),
                Math.toRadians(request.azimuth()),
                Math.abs(angle) > 90));
    List<Solution> solutions = light.solutions(light.operators(level), omega);
    Medium host = setting.emitter().host(setting.stack(), Complex.of(omega));
    double factor =
        BRIGHTEST
            * cladding.index().re()
            * cladding.mu().re()
            / (host.index().re() * host.mu().re());
    double[] felt = Indices.array(2, column -> factor * felt(solutions, column, level));
    return new Power(felt[0] + felt[1], felt[0], felt[1], 0);
  }

  /** The mean of |p·E|². */
  private double felt(List<Solution> solutions, int column, Level level) {
    List<FieldSeries> fields = solutions.stream().map(solution -> solution.field(column)).toList();
    List<ComplexMatrix> slices =
        fields.stream().map(field -> field.at(setting.emitter().z()).electric()).toList();
    ToDoubleFunction<PlaneWave> filter = setting.filter(level.harmonics());
    return setting.emitter().dipoles().stream()
        .mapToDouble(
            dipole -> {
              Map<Harmonic, Complex> series = new HashMap<>();
              Complex sum = Complex.ZERO;
              for (int block = 0; block < fields.size(); block++) {
                List<PlaneWave> orders = fields.get(block).orders();
                ComplexMatrix slice = slices.get(block);
                for (int i = 0; i < orders.size(); i++) {
                  Complex part =
                      dipole
                          .inPlane()
                          .dot(slice.get(i, 0), slice.get(i, 1))
                          .plus(slice.get(i, 2).times(dipole.normal()));
                  series.merge(orders.get(i).order(), part, Complex::plus);
                  sum =
                      sum.plus(
                          part.times(
                                  orders
                                      .get(i)
                                      .phaseAt(
                                          dipole
                                              .place()
                                              .minus(setting.scene().symmetries().origin())))
                              .times(filter.applyAsDouble(orders.get(i))));
                }
              }
              return request.sheet()
                  ? sheets
                      .get(level.harmonics(), () -> new ActiveArea(setting, level.harmonics()))
                      .meanSquare(series)
                  : Math.pow(sum.abs(), 2);
            })
        .average()
        .orElseThrow();
  }

  /** The frequency that is as far from a level's lines as the wanted one is from the true lines. */
  private double onTheLevel(double angle, double omega, Level level) {
    double weights = 0;
    double shift = 0;
    for (Resonance line :
        lines.get(angle, () -> setting.ladder().displaced(() -> linesAt(angle)))) {
      double weight = Math.pow(line.limit().distanceTo(Complex.of(omega)), -4);
      weights += weight;
      shift += weight * (setting.placeOf(line, level).re() - line.limit().re());
    }
    return omega + shift / (weights + Math.pow(0.05 * omega, -4));
  }

  private List<Resonance> linesAt(double angle) {
    boolean below = Math.abs(angle) > 90;
    Run search =
        request
            .search()
            .without("k")
            .with(Keys.ANGLE, below ? Math.copySign(180, angle) - angle : angle)
            .with(Keys.AZIMUTH, request.azimuth())
            .with(Keys.SIDE, below ? "below" : "above");
    ModeSet found = ((ModeResult) context.quiet().execute(search)).set();
    Study study = Study.of(Scenes.of(context.problem(search), found), context);
    return study
        .resonances(
            found.modes().stream().filter(mode -> Double.isFinite(mode.quality().value())).toList(),
            study.ladder().levelOf(found.harmonics()))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
