package org.siegert.task.modes.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.model.SweepResult.Event;
import org.siegert.engine.sweep.StoredPoints;
import org.siegert.numerics.Complex;

/** Joins the points of a sweep into one result, and follows the bands through them. */
public final class BandJoin {
  private final Grid grid;
  private final StoredPoints points;
  private final List<SweepResult.Station> stations = new ArrayList<>();
  private final List<BandMode> bands = new ArrayList<>();
  private final List<SweepResult.Reading> spectra = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  /** Where each station's modes begin in the list of all. */
  private final int[] firstMode;

  private int bandCount;

  public BandJoin(Grid grid, StoredPoints points) {
    this.grid = grid;
    this.points = points;
    this.firstMode = new int[grid.size()];
  }

  /** Takes the way to a point's spectrum, if it has one. */
  public SweepResult join(Function<Result, Optional<SpectrumResult>> spectrumOf) {
    points.forEach(
        (point, result) -> {
          firstMode[point] = bands.size();
          stations.add(
              new SweepResult.Station(
                  grid.valuesAt(point),
                  result.map(found -> outcome(found, spectrumOf.apply(found)))));
          result.ifPresent(found -> add(point, found, spectrumOf.apply(found)));
        });
    numberFromTheLowest();
    return new SweepResult(
        grid.names(),
        grid.path(),
        stations,
        bands,
        spectra,
        events,
        Optional.empty(),
        points.remarks());
  }

  private void numberFromTheLowest() {
    Map<Integer, Double> means =
        bands.stream()
            .collect(
                Collectors.groupingBy(
                    BandMode::band,
                    TreeMap::new,
                    Collectors.averagingDouble(one -> one.mode().omega().re())));
    List<Integer> rising =
        means.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    int[] numbers = new int[bandCount];
    IntStream.range(0, rising.size()).forEach(i -> numbers[rising.get(i)] = i);
    bands.replaceAll(one -> new BandMode(one.station(), numbers[one.band()], one.mode()));
    events.replaceAll(event -> new Event(event.station(), numbers[event.band()], event.change()));
  }

  private static SweepResult.Outcome outcome(Result result, Optional<SpectrumResult> spectrum) {
    Optional<ModeSet> set = result.modes().map(ModeResult::set);
    boolean converged =
        result.modes().map(ModeResult::isConverged).orElse(true)
            && spectrum.stream()
                .flatMap(one -> one.points().stream())
                .allMatch(SpectrumResult.Point::converged);
    return new SweepResult.Outcome(
        set.map(found -> found.modes().size()).orElse(0),
        set.map(found -> found.count().counted()).orElse(OptionalInt.of(0)),
        set.map(ModeSet::isComplete).orElse(true),
        converged,
        spectrum.map(SpectrumResult::harmonics).orElseGet(() -> set.orElseThrow().harmonics()),
        set.flatMap(ModeSet::basis).map(ModeSet.BasisUse::size).orElse(0),
        result.modes().map(BandBoundary::branchPoints).orElse(List.of()).stream()
            .map(Complex::re)
            .sorted()
            .toList(),
        result.modes().map(ModeResult::bandEdges).orElse(List.of()));
  }

  private void add(int point, Result result, Optional<SpectrumResult> spectrum) {
    spectrum.ifPresent(
        own -> own.points().forEach(one -> spectra.add(new SweepResult.Reading(point, one))));
    if (result.modes().isEmpty()) {
      return;
    }
    ModeResult modes = result.modes().get();
    OptionalInt before = grid.before(point);
    while (before.isPresent() && stations.get(before.getAsInt()).outcome().isEmpty()) {
      before = grid.before(before.getAsInt());
    }
    if (before.isPresent()) {
      follow(before.getAsInt(), point, modes);
    } else {
      modes.set().modes().forEach(mode -> bands.add(new BandMode(point, bandCount++, mode)));
    }
  }

  private void follow(int before, int point, ModeResult now) {
    ModeResult then = points.read(before).flatMap(one -> one.result().modes()).orElseThrow();
    List<Mode> earlier = then.set().modes();
    List<Mode> later = now.set().modes();
    int[] partners =
        BandLinks.of(
            earlier,
            points.read(before).orElseThrow().signatures(),
            later,
            points.read(point).orElseThrow().signatures());
    BandBoundary forward = new BandBoundary(then, now);
    for (int i = 0; i < later.size(); i++) {
      int band =
          partners[i] == BandLinks.NONE
              ? bandCount++
              : bands.get(firstMode[before] + partners[i]).band();
      bands.add(new BandMode(point, band, later.get(i)));
      if (partners[i] == BandLinks.NONE) {
        events.add(
            new Event(point, band, new BandBoundary(now, then).reason(later.get(i).omega(), true)));
      } else if (forward.isCrossed(earlier.get(partners[i]).omega(), later.get(i).omega())) {
        events.add(new Event(point, band, SweepResult.Change.CROSSES_CUT));
      }
    }
    IntStream.range(0, earlier.size())
        .filter(i -> Arrays.stream(partners).noneMatch(partner -> partner == i))
        .forEach(
            i ->
                events.add(
                    new Event(
                        point,
                        bands.get(firstMode[before] + i).band(),
                        forward.reason(earlier.get(i).omega(), false))));
  }
}
