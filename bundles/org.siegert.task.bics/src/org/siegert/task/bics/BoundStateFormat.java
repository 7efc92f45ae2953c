package org.siegert.task.bics;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BoundState;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Run;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.engine.sweep.Sweep;
import org.siegert.files.Csv;
import org.siegert.numerics.Complex;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.output.ResultFiles;
import org.siegert.output.Rows;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.bands.BandFormat;
import org.siegert.task.modes.bands.SweepTables;

/** Adds the bound states and their far fields to a sweep's tables and figures. */
final class BoundStateFormat extends BandFormat {
  private static final String BOUND_STATES = "bics";
  private static final String MERGES = "merges";
  private static final String FAR_FIELD = "far-field";

  private static final Column<BoundState> OMEGA =
      Column.number("omega", BoundState::omega).inTerminal("omega", "%16.10g");
  private static final Column<BoundState> WAVELENGTH =
      Column.number("wavelength", state -> 2 * Math.PI / state.omega());
  private static final Column<BoundState> POLARIZATION =
      Column.word("polarization", BoundState::polarization);

  private record Sample(int state, SweepResult.Ellipse ellipse) {}

  private static List<BoundState> listed(SweepResult result, boolean merges) {
    return result.boundStates().orElseThrow().stream()
        .filter(state -> state.trail().merges() == merges)
        .toList();
  }

  /** A column for each swept name, then some others, and last those that both tables have. */
  private static List<Column<BoundState>> columns(
      SweepResult result, List<Column<BoundState>> others) {
    List<String> names = result.names();
    List<Column<BoundState>> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(
          Column.<BoundState>number(name, state -> state.values().get(names.indexOf(name)))
              .inTerminal(name, names.size() > 1 ? "%12.7g" : "%16.10g")
              .onScreen(name, 8));
    }
    columns.addAll(others);
    columns.add(
        Column.number("error", BoundState::error)
            .inTerminal("error", "%8.0e")
            .onScreen("Error", 1));
    columns.add(Column.word("converged", BoundState::converged));
    if (names.size() > 1) {
      columns.add(
          Column.<BoundState>counting("track", state -> state.trail().track())
              .inTerminal("track", "%6s")
              .onScreen("Track", 6));
    }
    return columns;
  }

  private static Rows<BoundState> merges(SweepResult result) {
    List<Column<BoundState>> own =
        List.of(OMEGA.onScreen("omega", 6), WAVELENGTH.onScreen("wavelength", 7), POLARIZATION);
    return new Rows<>(MERGES, columns(result, own), listed(result, true));
  }

  private static Rows<BoundState> states(SweepResult result, Layout layout) {
    List<Column<BoundState>> own =
        List.of(
            OMEGA.onScreen("ω", 8),
            WAVELENGTH.onScreen(Numbers.length("λ", layout.unit()), 7),
            Column.<BoundState>word(
                    "protection", state -> state.bySymmetry() ? "symmetry" : "accidental")
                .inTerminal("protection", "%-11s")
                .onScreen("Protection", 0),
            Column.<BoundState>word("charge", state -> SweepTables.text(state.charge()))
                .inTerminal(
                    "charge",
                    6,
                    state -> state.charge().isPresent() ? SweepTables.text(state.charge()) : "?")
                .onScreen("Charge", 0),
            POLARIZATION,
            Column.<BoundState>number("q_exponent", state -> state.law().exponent())
                .inTerminal(
                    "Q's power",
                    9,
                    state -> Words.format("%.2f", state.law().exponent()).replace("NaN", "-"))
                .onScreen("Q's power", 3),
            Column.number("q_coefficient", state -> state.law().coefficient()));
    return new Rows<>(BOUND_STATES, columns(result, own), listed(result, false));
  }

  /**
   * From the normal in degrees, in the cladding that the light comes through. It is NaN below that
   * cladding's light line.
   */
  private static double angleOf(BoundState state, SweepResult result, Run run) {
    Run there = Sweep.variant(run, result.names(), state.values(), List.of());
    Arguments keys = there.arguments();
    double light =
        state.omega()
            * (keys.get(Keys.SIDE).equals("below")
                    ? there.structure().below()
                    : there.structure().above())
                .indexAt(Complex.of(state.omega()))
                .re();
    return keys.find(Keys.ANGLE)
        .orElseGet(
            () ->
                Math.toDegrees(
                    Math.asin(
                        keys.find(Keys.K).map(k -> Math.copySign(k.length(), k.x())).orElse(0.0)
                            / light)));
  }

  private static Rows<Sample> farField(List<BoundState> states) {
    return new Rows<>(
        FAR_FIELD,
        List.of(
            Column.counting("bic", Sample::state),
            Column.number("dkx", row -> row.ellipse().offset().x()),
            Column.number("dky", row -> row.ellipse().offset().y()),
            Column.number("angle", row -> row.ellipse().angle()),
            Column.number("ellipticity", row -> row.ellipse().ellipticity())),
        IntStream.range(0, states.size())
            .boxed()
            .flatMap(
                state ->
                    states.get(state).farField().stream()
                        .map(ellipse -> new Sample(state, ellipse)))
            .toList());
  }

  @Override
  public void write(SweepResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    super.write(result, run, json, files);
    List<Column<BoundState>> columns = new ArrayList<>(states(result, run.layout()).columns());
    if (!result.names().contains("angle")) {
      columns.add(Column.number("angle", state -> angleOf(state, result, run.executed().run())));
    }
    new Rows<>(BOUND_STATES, columns, listed(result, false)).addTo(files);
    farField(listed(result, false)).addTo(files);
    if (result.names().size() > 1) {
      merges(result).addTo(files);
    }
  }

  @Override
  protected Optional<List<BoundState>> boundStates(SavedFiles files, List<String> names) {
    List<Csv.Row> rows = files.table(BOUND_STATES);
    List<Csv.Row> samples = files.table(FAR_FIELD);
    List<BoundState> states = new ArrayList<>();
    for (Csv.Row row : rows) {
      int place = states.size();
      Stream<Csv.Row> own = samples.stream().filter(sample -> sample.index("bic") == place);
      states.add(placed(state(row, own), row, names));
    }
    for (Csv.Row row : names.size() > 1 ? files.table(MERGES) : List.<Csv.Row>of()) {
      Polarization field = Words.parse(Polarization.class, row.text("polarization"));
      BoundState meeting =
          Merger.meeting(row.number("omega"), field, row.number("error"), row.flag("converged"));
      states.add(placed(meeting, row, names));
    }
    return Optional.of(states);
  }

  private static BoundState placed(BoundState state, Csv.Row row, List<String> names) {
    return Region.placed(
        state, names.stream().map(row::number).toList(), names.size() > 1 ? row.index("track") : 0);
  }

  private static BoundState state(Csv.Row row, Stream<Csv.Row> samples) {
    return new BoundState(
        0,
        row.number("omega"),
        Words.parse(Polarization.class, row.text("polarization")),
        row.text("protection").equals("symmetry"),
        SweepTables.number(row.text("charge")),
        new SweepResult.PowerLaw(row.number("q_coefficient"), row.number("q_exponent")),
        row.number("error"),
        row.flag("converged"),
        samples
            .map(
                sample ->
                    new SweepResult.Ellipse(
                        new WaveVector(sample.number("dkx"), sample.number("dky")),
                        sample.number("angle"),
                        sample.number("ellipticity")))
            .toList(),
        SweepResult.Trail.NONE);
  }

  @Override
  public List<String> lines(SweepResult sweep, Layout layout) {
    List<String> lines = new ArrayList<>(states(sweep, layout).lines());
    if (!listed(sweep, true).isEmpty()) {
      lines.addAll(List.of("", "They merge at:"));
      lines.addAll(merges(sweep).lines());
    }
    return lines;
  }

  @Override
  public String truncationNote(SweepResult sweep, int harmonics) {
    return super.truncationNote(sweep, harmonics)
        + " The bound states' errors do not include this.";
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    return Stream.of(TrackFigure.of(named), super.figures(named), FarFieldFigure.of(named))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Views views() {
    List<Views.Plots> plots = new ArrayList<>(PLOTS);
    plots.add(
        Views.Plots.several(
            "Far field",
            results ->
                Stream.concat(
                        TrackFigure.of(results.get(0)).stream(),
                        FarFieldFigure.of(results.get(0)).stream())
                    .toList(),
            "No bound state has a far field to show."));
    Views.Tables states =
        new Views.Tables(
            "Bound states",
            results ->
                List.of(states(type().cast(results.get(0).result()), Layout.of(results.get(0)))),
            "",
            "accidental",
            Optional.of((result, row) -> nearestMode(type().cast(result), row)));
    return new Views(plots, Optional.of(PickedField::inASweep), List.of(MODES, states));
  }

  /** Picking a bound state selects the nearest mode of the sweep. */
  private static Optional<Integer> nearestMode(SweepResult sweep, int row) {
    BoundState state = sweep.boundStates().orElseThrow().get(row);
    List<SweepResult.BandMode> modes = sweep.bands();
    ToDoubleFunction<Integer> apart =
        i -> {
          List<Double> values = sweep.stations().get(modes.get(i).station()).values();
          return Indices.sum(
              values.size(), name -> Math.abs(values.get(name) - state.values().get(name)));
        };
    ToDoubleFunction<Integer> detuning =
        i -> modes.get(i).mode().omega().distanceTo(Complex.of(state.omega()));
    return IntStream.range(0, modes.size())
        .boxed()
        .min(Comparator.comparingDouble(apart).thenComparingDouble(detuning));
  }
}
