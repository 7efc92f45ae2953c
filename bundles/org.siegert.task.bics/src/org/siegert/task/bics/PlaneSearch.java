package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.TaskContext;
import org.siegert.geometry.PlaneLattice;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Ladder;
import org.siegert.search.Level;

/**
 * Finds the bound states in the plane of kx and ky: those that a symmetry protects at the zone's
 * special points, and the minima of a band's decay that reach zero.
 */
final class PlaneSearch {
  /** States nearer than this share of the region, with like frequencies, are one. */
  private static final double SAME = 3e-3;

  /** The place of a minimum has fewer digits than a frequency, whatever is asked. */
  private static final double FINEST = 1e-4;

  /**
   * A mode of the sweep, and the bound state that it leads to on the first level; none if it was
   * lost.
   */
  private record Lead(SweepResult.BandMode seed, Optional<Settled.Spot> bottom) {

    boolean isAt(Point place) {
      return bottom.isPresent() && bottom.get().place().distanceTo(place) < SAME;
    }

    boolean isLike(Lead other) {
      return other.bottom.isPresent()
          && isAt(other.bottom.get().place())
          && Math.abs(bottom.orElseThrow().omega() / other.bottom.get().omega() - 1) < SAME;
    }
  }

  private final Region region;
  private final double parameter;
  private final SweepResult result;
  private final TaskContext context;
  private final Consumer<String> notes;

  /** Takes the part of the result that lies in the plane. */
  PlaneSearch(
      Region region,
      double parameter,
      SweepResult result,
      TaskContext context,
      Consumer<String> notes) {
    this.region = region;
    this.parameter = parameter;
    this.result = result;
    this.context = context;
    this.notes = notes;
  }

  List<BoundState> search() {
    List<BoundState> found = new ArrayList<>();
    context.inParallel(specialPoints(), this::protectedAt).forEach(found::addAll);
    List<Lead> leads = new ArrayList<>();
    List<SweepResult.BandMode> seeds = result.bands().stream().filter(this::isInAValley).toList();
    for (Optional<Lead> lead : context.inParallel(seeds, this::lead)) {
      lead.filter(own -> leads.stream().noneMatch(own::isLike))
          .filter(own -> found.stream().map(region::placeOf).noneMatch(own::isAt))
          .ifPresent(leads::add);
    }
    context.inParallel(leads, this::accidental).forEach(state -> state.ifPresent(found::add));
    return found;
  }

  private ModeProblem problemAt(Point place) {
    return context.problem(region.sweep().at(region.valuesAt(parameter, place)));
  }

  /**
   * The zone's centres, the middles of its edges and a hexagonal zone's corners, as far as the
   * region has them.
   */
  private List<Point> specialPoints() {
    Point origin = problemAt(Point.ORIGIN).k().vector();
    PlaneLattice region =
        new PlaneLattice(
            problemAt(Point.ALONG_X).k().vector().minus(origin),
            problemAt(Point.ALONG_Y).k().vector().minus(origin));
    Lattice lattice = problemAt(Point.ORIGIN).structure().lattice();
    double far = origin.length() + region.a().length() + region.b().length();
    Stream<Point> points;
    if (lattice instanceof Lattice.Planar planar) {
      PlaneLattice reciprocal = PlaneLattice.of(planar).reciprocal();
      points =
          Stream.of(2, 3)
              .limit(reciprocal.pointGroup().size() == 12 ? 2 : 1)
              .flatMap(
                  parts ->
                      reciprocal.within(Point.ORIGIN, parts * far).stream()
                          .map(order -> reciprocal.at(order).times(1.0 / parts))
                          .filter(
                              k ->
                                  parts == 2
                                      || reciprocal.within(k, 0.58 * reciprocal.shortest()).size()
                                          == 3));
    } else {
      int most = (int) (far * lattice.period() / Math.PI);
      points =
          IntStream.rangeClosed(-most, most)
              .mapToObj(n -> new Point(n * Math.PI / lattice.period(), 0));
    }
    return points
        .map(k -> region.coordinates(k.minus(origin)))
        .filter(place -> offCentre(place) < 0.5 + 1e-9)
        .toList();
  }

  private static double offCentre(Point place) {
    return Math.max(Math.abs(place.x() - 0.5), Math.abs(place.y() - 0.5));
  }

  private List<BoundState> protectedAt(Point place) {
    List<Double> values = valuesAt(place, 1e-13);
    return lineThrough(values)
        .protectedAt(values.get(values.size() - 1))
        .map(state -> Region.placed(state.get(), values, 0))
        .toList();
  }

  private BoundStateSearch lineThrough(List<Double> values) {
    return new BoundStateSearch(region.lineThrough(values), result, context, notes);
  }

  /**
   * Whether it decays less than its neighbours on its band, along either name. Several states may
   * lie in one valley.
   */
  private boolean isInAValley(SweepResult.BandMode here) {
    int row = region.axis(0).size();
    return here.mode().kind().radiates() && (isLeast(here, 1, row) || isLeast(here, row, row));
  }

  private boolean isLeast(SweepResult.BandMode here, int stride, int row) {
    List<Mode> beside =
        result.bands().stream()
            .filter(other -> other.band() == here.band())
            .filter(other -> Math.abs(other.station() - here.station()) == stride)
            .filter(other -> stride == row || other.station() / row == here.station() / row)
            .map(SweepResult.BandMode::mode)
            .toList();
    double height = here.mode().omega().im();
    return beside.size() == 2
        && beside.stream()
            .allMatch(other -> other.kind() == ModeKind.BIC || other.omega().im() <= height);
  }

  private static Mode.Symmetry symmetryOf(SweepResult.BandMode seed) {
    return new Mode.Symmetry(
        seed.mode().symmetry().polarization(), seed.mode().symmetry().zParity(), Parity.NONE);
  }

  private Optional<Lead> lead(SweepResult.BandMode seed) {
    SweepResult.Station station = result.stations().get(seed.station());
    Point start = region.placeOf(station.values());
    Ladder ladder = Ladder.of(Scenes.of(problemAt(start)));
    try {
      Level level = ladder.level(ladder.firstFor(station.outcome().orElseThrow().harmonics()));
      return new Basin(region, parameter, symmetryOf(seed), level, context)
          .bottom(start, seed.mode().omega(), region.spacing() / 2)
          .map(bottom -> new Lead(seed, Optional.of(bottom)));
    } catch (NumericalException | RefusalException lost) {
      return Optional.of(new Lead(seed, Optional.empty()));
    }
  }

  private Optional<BoundState> accidental(Lead lead) {
    SweepResult.BandMode seed = lead.seed();
    SweepResult.Station station = result.stations().get(seed.station());
    Mode.Symmetry symmetry = symmetryOf(seed);
    try {
      Settled.Spot start =
          lead.bottom().orElseThrow(() -> new NumericalException("the mode was lost"));
      ModeProblem problem = problemAt(start.place());
      double allowed = Math.max(FINEST, problem.tolerance());
      int harmonics = station.outcome().orElseThrow().harmonics();
      Settled.Finder finder =
          (level, before) ->
              new Basin(region, parameter, symmetry, level, context)
                  .bottom(before.place(), Complex.of(before.omega()), region.spacing() / 8);
      return Settled.of(
              problem, allowed, harmonics, symmetry.polarization(), start, finder, context)
          .filter(found -> offCentre(found.limit().place()) <= 0.5 + found.error())
          .map(found -> described(found, symmetry, seed));
    } catch (NumericalException | RefusalException lost) {
      return Optional.of(
          Region.placed(
              lineThrough(station.values()).lostAt(station.position(), seed.mode()),
              station.values(),
              0));
    }
  }

  private BoundState described(Settled found, Mode.Symmetry symmetry, SweepResult.BandMode seed) {
    List<Double> own = region.valuesAt(parameter, found.last().place());
    List<Mode> neighbours =
        result.bands().stream()
            .filter(other -> other.station() == seed.station() && other != seed)
            .map(SweepResult.BandMode::mode)
            .toList();
    Mode mode = found.mode(symmetry);
    BoundState state =
        lineThrough(own)
            .described(
                own.get(own.size() - 1), found.last().omega(), found.level(), mode, neighbours);
    // A state on a mirror line is on it exactly.
    double rounding = Math.min(FINEST, Math.max(1e-6, found.error()));
    return Region.placed(state, valuesAt(found.limit().place(), rounding), 0);
  }

  /** Takes the share of the region below which a value is zero. */
  private List<Double> valuesAt(Point place, double rounding) {
    return region.valuesAt(parameter, place).stream()
        .map(value -> Math.abs(value) < rounding * region.range(0) ? 0.0 : value)
        .toList();
  }
}
