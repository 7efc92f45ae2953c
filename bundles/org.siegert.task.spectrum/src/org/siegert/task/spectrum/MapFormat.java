package org.siegert.task.spectrum;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.Reading;
import org.siegert.files.Csv;
import org.siegert.output.ResultFiles;
import org.siegert.output.Rows;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Plot;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.bands.BandFormat;
import org.siegert.task.modes.bands.SweepFigures;
import org.siegert.task.modes.bands.SweepTables;

/** Adds the spectra and their maps to a sweep's tables and figures. */
final class MapFormat extends BandFormat {
  @Override
  public void write(SweepResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    super.write(result, run, json, files);
    if (!result.spectra().isEmpty()) {
      new SweepTables(result)
          .table(
              SpectrumTables.SPECTRUM,
              result.spectra(),
              Reading::station,
              SpectrumTables.columns(result.spectra().get(0).point(), run.layout()).stream()
                  .map(column -> column.from(Reading::point)))
          .addTo(files);
      List<Reading> readings = result.spectra();
      Rows<SpectrumTables.OrderRow> orders =
          SpectrumTables.orders(
              readings.stream().map(Reading::point).toList(), SpectrumTables.ORDERS);
      new SweepTables(result)
          .table(
              orders.name(),
              orders.rows(),
              row -> readings.get(row.row()).station(),
              orders.columns().stream())
          .addTo(files);
      Map<Polarimetry, Integer> stations = new IdentityHashMap<>();
      List<Polarimetry> rows = Polarimetry.of(readings.stream().map(Reading::point).toList());
      IntStream.range(0, rows.size())
          .forEach(i -> stations.put(rows.get(i), readings.get(4 * i).station()));

      if (!rows.isEmpty()) {
        new SweepTables(result)
            .table(
                Polarimetry.NAME,
                rows,
                row -> Objects.requireNonNull(stations.get(row)),
                Polarimetry.columns().stream())
            .addTo(files);
      }
    }
  }

  @Override
  protected List<Reading> readings(SavedFiles files) {
    List<Csv.Row> rows = files.tableIfAny(SpectrumTables.SPECTRUM);
    List<SpectrumResult.Point> points =
        SpectrumFormat.points(rows, files.tableIfAny(SpectrumTables.ORDERS));
    return IntStream.range(0, rows.size())
        .mapToObj(i -> new Reading(rows.get(i).index("point"), points.get(i)))
        .toList();
  }

  private static List<Plot> maps(NamedResult named) {
    return new SweepFigures(List.of(named))
        .polarizations().stream().map(polarization -> MapFigure.of(named, polarization)).toList();
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    return Stream.concat(super.figures(named).stream(), maps(named).stream()).toList();
  }

  @Override
  public Views views() {
    return new Views(
        List.of(
            Views.Plots.several(
                "Map of R", results -> maps(results.get(0)), "No point has a spectrum.")),
        Optional.of(
            (run, result, item, context) ->
                PickedField.inASweep(
                    run, result, item, context, SpectrumRequest::problemOfTheModes)),
        List.of(MODES));
  }
}
