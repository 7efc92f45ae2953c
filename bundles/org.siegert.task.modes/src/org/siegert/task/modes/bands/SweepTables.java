package org.siegert.task.modes.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.model.SweepResult.Event;
import org.siegert.core.model.SweepResult.Outcome;
import org.siegert.core.model.WaveVector;
import org.siegert.core.support.Indices;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.Rows;
import org.siegert.task.modes.ModeTable;

/** Makes the tables of a sweep, each of which begins with the swept names. */
public record SweepTables(SweepResult result) {
  static final String POINTS = "points";
  static final String EVENTS = "events";
  private static final String BAND_EDGES = "band_edges";

  /** Takes the way from a row to the place of its station, and the columns that follow. */
  public <T> Rows<T> table(
      String name, List<T> rows, ToIntFunction<T> station, Stream<Column<T>> columns) {
    Function<T, List<Double>> values =
        row -> result.stations().get(station.applyAsInt(row)).values();
    Stream<Column<T>> swept =
        IntStream.range(0, result.names().size())
            .mapToObj(
                i ->
                    Column.<T>number(result.names().get(i), row -> values.apply(row).get(i))
                        .onScreen(result.names().get(i), 6));
    Function<T, WaveVector> k =
        row -> result.path().orElseThrow().at(values.apply(row).get(result.names().indexOf("k")));
    Stream<Column<T>> onPath =
        result.path().stream()
            .flatMap(
                any ->
                    Stream.of(
                        Column.number("kx", row -> k.apply(row).x()),
                        Column.number("ky", row -> k.apply(row).y())));
    return new Rows<>(
        name,
        Stream.of(swept, onPath, Stream.of(Column.counting("point", station)), columns)
            .flatMap(part -> part)
            .toList(),
        rows);
  }

  Rows<Integer> points() {
    BiFunction<String, Function<Outcome, Object>, Column<Integer>> outcome =
        (name, value) ->
            Column.word(name, i -> result.stations().get(i).outcome().map(value).orElse(""));
    return table(
        POINTS,
        Indices.below(result.stations().size()),
        i -> i,
        Stream.concat(
            Stream.of(
                outcome.apply("found", Outcome::found),
                outcome.apply("counted", one -> text(one.counted())),
                outcome.apply("complete", Outcome::complete),
                outcome.apply("converged", Outcome::converged),
                outcome.apply("harmonics", Outcome::harmonics),
                outcome.apply("basis_size", Outcome::basisSize),
                outcome.apply("thresholds", one -> cell(one.thresholds()))),
            result.outcomes().anyMatch(one -> !one.bandEdges().isEmpty())
                ? Stream.of(outcome.apply(BAND_EDGES, one -> cell(one.bandEdges())))
                : Stream.empty()));
  }

  private static String cell(List<Double> numbers) {
    return numbers.stream().map(Csv::number).collect(Collectors.joining(" "));
  }

  private static List<Double> numbers(String cell) {
    return Arrays.stream(cell.split(" ")).filter(word -> !word.isEmpty()).map(Csv::parse).toList();
  }

  List<Mode> modes() {
    return result.bands().stream().map(BandMode::mode).toList();
  }

  /** Takes the columns of a mode. */
  Rows<BandMode> bands(Stream<Column<Mode>> columns) {
    return table(
        ModeTable.NAME,
        result.bands(),
        BandMode::station,
        Stream.concat(
            Stream.of(Column.counting("band", BandMode::band).onScreen("Band", 9)),
            columns.map(column -> column.from(BandMode::mode))));
  }

  Rows<Event> events() {
    return table(
        EVENTS,
        result.events(),
        Event::station,
        Stream.of(Column.counting("band", Event::band), Column.word("event", Event::change)));
  }

  static Optional<Outcome> outcome(Csv.Row row) {
    return number(row.text("found")).stream()
        .mapToObj(
            found ->
                new Outcome(
                    found,
                    number(row.text("counted")),
                    row.flag("complete"),
                    row.flag("converged"),
                    (int) row.number("harmonics"),
                    (int) row.number("basis_size"),
                    numbers(row.text("thresholds")),
                    numbers(row.header().contains(BAND_EDGES) ? row.text(BAND_EDGES) : "")))
        .findFirst();
  }

  /** A number that is not known is a blank cell. */
  public static String text(OptionalInt number) {
    return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
  }

  public static OptionalInt number(String text) {
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }
}
