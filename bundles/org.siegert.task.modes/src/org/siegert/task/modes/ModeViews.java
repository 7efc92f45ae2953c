package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.Ancestor;
import org.siegert.core.model.EnergyBudget;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Pairing;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.output.Rows;
import org.siegert.output.Views;

/** What the workbench shows of modes, in any result that has them. */
public final class ModeViews {
  public static final Views.Plots PLANE =
      Views.Plots.one("Complex plane", results -> new ModeFigures(results).plane());

  static final Views.Plots QUALITY =
      Views.Plots.one("Q", results -> new ModeFigures(results).quality());

  static final Views.Plots CONTRIBUTIONS =
      new Views.Plots(
          "Contributions",
          (results, mode) ->
              mode.stream()
                  .boxed()
                  .flatMap(row -> new ModeFigures(results).contributions(row).stream())
                  .toList(),
          true,
          ModeViews::whyNoContributions);

  public static final Views.Tables MODES =
      table(
          "Modes",
          ModeViews::details,
          "To see which modes make the lines, give the run a lowest Q, and run it again.");

  static final Views.Tables ENERGY =
      table(
          "Energy",
          (modes, results) -> byMode(ModeDetails.energies(modes), EnergyBudget::mode, "").toList(),
          "Tick 'Energies and field files' in the run's form, and run it again.");

  static final Views.Tables SENSITIVITIES =
      table(
          "Sensitivities",
          ModeViews::slopes,
          "Name some parameters under 'Slopes in' in the run's form, and run it again.");

  private ModeViews() {}

  /**
   * A table with a row for each mode: its number, wavelength and Q, and then some columns. With
   * none of those it gives the advice.
   */
  public static Views.Tables table(
      String title,
      BiFunction<ModeResult, List<NamedResult>, List<Column<Integer>>> columns,
      String advice) {
    return new Views.Tables(
        title,
        results -> rows(title, columns, results),
        advice,
        ModeTable.FILTER,
        Optional.empty());
  }

  private static List<Rows<?>> rows(
      String title,
      BiFunction<ModeResult, List<NamedResult>, List<Column<Integer>>> columns,
      List<NamedResult> results) {
    Optional<ModeResult> found = results.get(0).result().modes();
    List<Column<Integer>> own = found.map(one -> columns.apply(one, results)).orElse(List.of());
    if (own.isEmpty()) {
      return List.of();
    }
    List<Mode> modes = found.orElseThrow().set().modes();
    List<Column<Integer>> all = new ArrayList<>();
    all.add(Column.<Integer>counting("", place -> place).onScreen("#", 9));
    ModeTable.part(true, modes, results.get(0)).forEach(column -> all.add(column.from(modes::get)));
    all.addAll(own);
    return List.of(new Rows<>(title, all, Indices.below(modes.size())));
  }

  /**
   * The numeric columns of a table whose rows belong to modes, for a row of each mode. They are
   * blank for a mode that has none.
   */
  public static <T> Stream<Column<Integer>> byMode(
      Rows<T> table, ToIntFunction<T> mode, String suffix) {
    Map<Integer, T> rows =
        table.rows().stream()
            .collect(Collectors.toMap(mode::applyAsInt, row -> row, (first, later) -> first));
    return table.columns().stream()
        .filter(column -> column.screen().isPresent() && !rows.isEmpty())
        .map(
            column -> {
              Column.Look<T> look = column.screen().orElseThrow();
              IntFunction<Optional<T>> rowOf = place -> Optional.ofNullable(rows.get(place));
              return Column.<Integer>number(
                      "",
                      place ->
                          rowOf
                              .apply(place)
                              .map(column.value().orElseThrow()::applyAsDouble)
                              .orElse(Double.NaN))
                  .onScreen(
                      look.heading() + suffix,
                      place -> rowOf.apply(place).map(look.text()).orElse(""));
            });
  }

  /** With a second result, each mode has its distance from its partner there. */
  private static List<Column<Integer>> details(ModeResult result, List<NamedResult> results) {
    List<Mode> modes = result.set().modes();
    List<Column<Integer>> columns = new ArrayList<>();
    for (NamedResult other : results.subList(1, results.size())) {
      List<Complex> theirs =
          new ModeFigures(results).converted(other).stream().map(Mode::omega).toList();
      int[] partners =
          Pairing.nearest(
              modes.stream().map(Mode::omega).toList(), theirs, Double.POSITIVE_INFINITY);
      columns.add(
          Column.<Integer>number(
                  "",
                  row ->
                      partners[row] == Pairing.NONE
                          ? Double.NaN
                          : modes.get(row).omega().distanceTo(theirs.get(partners[row]))
                              / modes.get(row).omega().abs())
              .onScreen("|Δω/ω|", 2));
    }
    ModeTable.part(false, modes, results.get(0))
        .forEach(column -> columns.add(column.from(modes::get)));
    byMode(ModeDetails.ancestors(result), Ancestor::mode, "").forEach(columns::add);
    return columns;
  }

  private static List<Column<Integer>> slopes(ModeResult result, List<NamedResult> results) {
    Rows<Sensitivity> all = ModeDetails.sensitivities(result, Layout.of(results.get(0)));
    return all.rows().stream()
        .map(Sensitivity::parameter)
        .distinct()
        .flatMap(
            name -> {
              List<Sensitivity> own =
                  all.rows().stream()
                      .filter(row -> row.parameter().equals(name) && row.converged())
                      .toList();
              return byMode(new Rows<>(name, all.columns(), own), Sensitivity::mode, ", " + name);
            })
        .toList();
  }

  private static String whyNoContributions(Result result, OptionalInt selected) {
    Optional<ModeSet.BasisUse> basis = result.modes().flatMap(modes -> modes.set().basis());
    if (basis.isEmpty()) {
      return "These modes were found without a basis. The solver rse has one.";
    }
    if (basis.get().composition().isEmpty()) {
      return "Batch runs keep contributions only with --plots. Run this again here to see them.";
    }
    return selected.isEmpty()
        ? "Select a mode in the table or in the complex plane."
        : "No eigenvalue of the expansion corresponds to this mode. Raise the basis size.";
  }
}
