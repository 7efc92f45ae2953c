package org.siegert.task.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.support.Indices;
import org.siegert.search.Resonance;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.Cavity;
import org.siegert.task.modes.cavities.Hemisphere;

/** The tables of the task cavity. */
final class CavityTables {
  static final String CAVITY = "cavity";
  static final String FAR_FIELD = "far_field";
  static final String MEASURED = "measured";

  /** What the terminal has room for. */
  static final List<String> BRIEF =
      List.of(
          "mode",
          "wavelength",
          "error",
          "q",
          "q_error",
          "coupling",
          "reduced_volume",
          "collected",
          "q_disordered");

  /** The far field has so many directions from the normal to the horizon. */
  static final int DIRECTIONS = 16;

  private record Row<T>(Cavity cavity, T item) {}

  private CavityTables() {}

  static List<Table> of(
      Cavities found,
      Function<Cavity, Hemisphere> farFields,
      double aperture,
      List<List<Double>> measured) {
    List<Cavity> cavities = found.cavities();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                summary(cavities, farFields, aperture),
                zone(cavities),
                farField(cavities, farFields),
                modes(found.array().modes(), found.poles())));
    if (!measured.isEmpty()) {
      tables.add(Table.of(measured).numbers(List.of("value", "q"), row -> row).named(MEASURED));
    }
    return tables;
  }

  private static Table summary(
      List<Cavity> cavities, Function<Cavity, Hemisphere> farFields, double aperture) {
    Table.Builder<Cavity> table =
        Table.of(cavities)
            .number("mode", cavity -> cavity.place() + 1)
            .complex("omega", cavity -> cavity.zone().omega())
            .number("wavelength", cavity -> 2 * Math.PI / cavity.zone().omega().re())
            .number("error", Cavity::error)
            .number("q", Cavity::quality)
            .number("q_error", Cavity::qualityError)
            .number(
                "coupling",
                cavity ->
                    cavity.zone().samples().size() > 1 ? cavity.zone().coupling() : Double.NaN);
    Stream.of(
            Measure.MODE_VOLUME,
            Measure.REDUCED_VOLUME,
            Measure.MODE_VOLUME_ERROR,
            Measure.DEFECT_SHARE)
        .forEach(measure -> table.number(measure.column(), cavity -> measure.of(cavity.mode())));
    table
        .number("radiated_up", cavity -> farFields.apply(cavity).upwardOfTheRadiated())
        .number("aperture_sine", cavity -> farFields.apply(cavity).sineOf(aperture))
        .number("collected", cavity -> farFields.apply(cavity).collected(aperture))
        .number(
            "collected_error",
            cavity ->
                farFields.apply(cavity).errorOf(aperture)
                        / farFields.apply(cavity).collected(aperture)
                    + cavity.qualityError())
        .word("converged", cavity -> String.valueOf(cavity.isConverged()));
    if (cavities.stream().anyMatch(cavity -> cavity.disorder().isPresent())) {
      table
          .number(
              "q_disordered",
              cavity -> cavity.disorder().isPresent() ? cavity.disorderedQuality() : Double.NaN)
          .number("q_disordered_error", Cavity::disorderedQualityError);
    }
    return table.named(CAVITY);
  }

  private static <T> Table.Builder<Row<T>> rows(
      List<Cavity> cavities, Function<Cavity, List<T>> items) {
    return Table.of(
            cavities.stream()
                .flatMap(
                    cavity -> items.apply(cavity).stream().map(item -> new Row<>(cavity, item)))
                .toList())
        .number("mode", row -> row.cavity().place() + 1);
  }

  private static Table zone(List<Cavity> cavities) {
    return rows(cavities, cavity -> cavity.zone().samples())
        .number("kx", row -> row.item().k().x())
        .number("ky", row -> row.item().k().y())
        .number("stands_for", row -> row.item().images().size())
        .complex("omega", row -> row.item().omega())
        .number("q", row -> Mode.Quality.of(row.item().omega()).value())
        .named("zone");
  }

  private static Table farField(List<Cavity> cavities, Function<Cavity, Hemisphere> farFields) {
    int side = 2 * DIRECTIONS + 1;
    List<Point> directions =
        IntStream.range(0, side * side)
            .mapToObj(
                i ->
                    new Point(i % side - DIRECTIONS, i / side - DIRECTIONS).times(1.0 / DIRECTIONS))
            .filter(direction -> direction.length() <= 1)
            .toList();
    return rows(cavities, any -> directions)
        .number("sine_x", row -> row.item().x())
        .number("sine_y", row -> row.item().y())
        .number("intensity", row -> farFields.apply(row.cavity()).intensity(row.item()))
        .named(FAR_FIELD);
  }

  private static Table modes(List<Mode> modes, List<Optional<Resonance>> poles) {
    return Table.of(Indices.below(modes.size()))
        .number("mode", i -> i + 1)
        .complex("omega", i -> modes.get(i).omega())
        .number("wavelength", i -> modes.get(i).wavelength())
        .number("q", i -> modes.get(i).quality().value())
        .number("error", i -> modes.get(i).error())
        .number(Measure.DEFECT_SHARE.column(), i -> Measure.DEFECT_SHARE.of(modes.get(i)))
        .number(
            "q_error",
            i ->
                poles
                    .get(i)
                    .map(Resonance::estimate)
                    .filter(own -> own.omega().im() != 0)
                    .map(own -> own.linewidthError() / Math.abs(own.omega().im()))
                    .orElse(Double.NaN))
        .named("array");
  }
}
