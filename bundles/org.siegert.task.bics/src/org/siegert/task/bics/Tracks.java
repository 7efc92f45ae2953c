package org.siegert.task.bics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.Sweep;
import org.siegert.numerics.Complex;

/**
 * Seeks the bound states at each value of a sweep's parameter, links them into tracks, and finds
 * where those merge.
 */
final class Tracks {
  /**
   * A state moves by less than this from one value to the next, in shares of the region and of its
   * frequency.
   */
  private static final double LONGEST_MOVE = 0.6;

  /** Two meetings that are nearer than this are one. */
  private static final double SAME = 0.02;

  /** A state that the value beside it lacks. */
  private record End(BoundState state, int slice, int beside) {}

  private final Region region;
  private final SweepResult result;
  private final TaskContext context;
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  private final List<End> ends = new ArrayList<>();
  private int tracks;

  Tracks(Sweep sweep, SweepResult result, TaskContext context) {
    this.region = Region.of(sweep);
    this.result = result;
    this.context = context;
  }

  SweepResult search() {
    context.report("seeking the bound states");
    List<BoundState> found = new ArrayList<>();
    List<BoundState> before = List.of();
    for (int slice = 0; slice < Math.max(1, region.parameter().size()); slice++) {
      before = linked(before, statesOf(slice), slice);
      found.addAll(before);
    }
    if (ends.stream().anyMatch(end -> !end.state().bySymmetry())) {
      context.report("following the states that disappear, to see whether they merge");
    }
    for (Optional<BoundState> meeting : context.inParallel(ends, this::meeting)) {
      meeting
          .filter(
              own ->
                  found.stream()
                      .noneMatch(other -> other.trail().merges() && distance(own, other) < SAME))
          .ifPresent(found::add);
    }
    return new SweepResult(
        result.names(),
        result.path(),
        result.stations(),
        result.bands(),
        result.spectra(),
        result.events(),
        Optional.of(found),
        Stream.concat(result.remarks().stream(), notes.stream().sorted().distinct()).toList());
  }

  /** The part of the result at one value of the parameter. */
  private SweepResult sliceOf(int slice) {
    int size = result.stations().size() / Math.max(1, region.parameter().size());
    return new SweepResult(
        result.names(),
        result.path(),
        result.stations().subList(slice * size, (slice + 1) * size),
        result.bands().stream()
            .filter(one -> one.station() / size == slice)
            .map(one -> new SweepResult.BandMode(one.station() % size, one.band(), one.mode()))
            .toList(),
        List.of(),
        List.of(),
        Optional.empty(),
        List.of());
  }

  private List<BoundState> statesOf(int slice) {
    SweepResult part = sliceOf(slice);
    List<Double> first = part.stations().get(0).values();
    Stream<BoundState> found =
        region.isAPlane()
            ? new PlaneSearch(region, first.get(0), part, context, notes::add).search().stream()
            : new BoundStateSearch(region.lineThrough(first), part, context, notes::add)
                .search().stream().map(state -> placed(state, first));
    return found
        .sorted(
            Comparator.comparingDouble(BoundState::value).thenComparingDouble(BoundState::omega))
        .toList();
  }

  /** With the other names at the values of a station. */
  private static BoundState placed(BoundState state, List<Double> station) {
    List<Double> values = new ArrayList<>(station);
    values.set(values.size() - 1, state.value());
    return Region.placed(state, values, 0);
  }

  private double distance(BoundState first, BoundState second) {
    return region.placeOf(first).distanceTo(region.placeOf(second))
        + 3 * Math.abs(first.omega() / second.omega() - 1);
  }

  /** An accidental state keeps its charge. The nearest pairs are linked first. */
  private List<BoundState> linked(List<BoundState> before, List<BoundState> now, int slice) {
    Map<BoundState, BoundState> partners = new IdentityHashMap<>();
    now.stream()
        .flatMap(own -> before.stream().map(other -> Map.entry(own, other)))
        .filter(pair -> mayContinue(pair.getKey(), pair.getValue()))
        .sorted(Comparator.comparingDouble(pair -> distance(pair.getKey(), pair.getValue())))
        .filter(
            pair ->
                !partners.containsKey(pair.getKey()) && !partners.containsValue(pair.getValue()))
        .forEachOrdered(pair -> partners.put(pair.getKey(), pair.getValue()));
    before.stream()
        .filter(state -> !partners.containsValue(state))
        .forEach(state -> ends.add(new End(state, slice - 1, slice)));
    List<BoundState> linked = new ArrayList<>();
    for (BoundState state : now) {
      Optional<BoundState> partner = Optional.ofNullable(partners.get(state));
      linked.add(
          Region.placed(
              state,
              state.values(),
              partner
                  .map(own -> own.trail().track())
                  .orElseGet(() -> result.names().size() > 1 ? tracks++ : 0)));
      if (partner.isEmpty() && slice > 0) {
        ends.add(new End(linked.get(linked.size() - 1), slice, slice - 1));
      }
    }
    return linked;
  }

  private boolean mayContinue(BoundState first, BoundState second) {
    return first.bySymmetry() == second.bySymmetry()
        && first.polarization() == second.polarization()
        && distance(first, second) < LONGEST_MOVE
        && (first.bySymmetry()
            || first.charge().isEmpty()
            || second.charge().isEmpty()
            || first.charge().equals(second.charge()));
  }

  private Optional<BoundState> meeting(End end) {
    BoundState state = end.state();
    SweepResult part = sliceOf(end.slice());
    double from = region.parameter().get(end.slice());
    if (state.bySymmetry() || !Double.isFinite(state.error())) {
      return Optional.empty();
    }
    ToDoubleFunction<SweepResult.BandMode> distance =
        one ->
            region
                    .placeOf(part.stations().get(one.station()).values())
                    .distanceTo(region.placeOf(state))
                + 10 * one.mode().omega().distanceTo(Complex.of(state.omega())) / state.omega();
    Optional<SweepResult.BandMode> nearest =
        part.bands().stream()
            .filter(one -> one.mode().kind().radiates())
            .min(Comparator.comparingDouble(distance));
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    Parity zParity = nearest.get().mode().symmetry().zParity();
    Mode.Symmetry symmetry = new Mode.Symmetry(state.polarization(), zParity, Parity.NONE);
    return new Merger(region, symmetry, from, region.parameter().get(end.beside()) - from, context)
        .of(
            state,
            part.stations().get(nearest.get().station()).outcome().orElseThrow().harmonics());
  }
}
