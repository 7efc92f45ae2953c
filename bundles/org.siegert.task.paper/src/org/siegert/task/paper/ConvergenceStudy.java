package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.PowerFit;
import org.siegert.solver.rse.RawExpansion;
import org.siegert.task.modes.ModeRequest;

/**
 * The error of each mode against a truncation, and the power law that it follows.
 *
 * @param wanted its variants; the values before the last tell one curve from another
 */
record ConvergenceStudy(ModeRequest run, ConvergenceTask.Request wanted, References references) {
  /** An error that is not this many times the reference's own says nothing of the rate. */
  private static final double CLEAR_OF_THE_REFERENCE = 3;

  private record Trial(
      List<Double> values,
      int states,
      int harmonics,
      List<Optional<Representation.Eigenvalue>> partners) {
    double last() {
      return values.get(values.size() - 1);
    }
  }

  /** A trial against its curve's reference, whose own median error is the floor. */
  private record Step(Trial trial, List<Complex> reference, double floor) {
    DoubleStream errors() {
      return IntStream.range(0, reference.size())
          .mapToDouble(mode -> error(trial.partners().get(mode), reference.get(mode)));
    }

    double median() {
      return ConvergenceStudy.median(errors());
    }

    double largest() {
      return errors().max().orElse(Double.NaN);
    }

    boolean isResolved() {
      return median() > CLEAR_OF_THE_REFERENCE * floor;
    }
  }

  private record Curve(List<Step> steps, PowerFit median, PowerFit largest) {
    Step best() {
      return Collections.min(steps, Comparator.comparingDouble(Step::largest));
    }
  }

  private record Row(Curve curve, Step step) {}

  private record Miss(Step step, int mode) {}

  /** Whether it is the solver's modes that are measured, and not the expansion's eigenvalues. */
  static boolean measuresModes(ModeRequest run, ConvergenceTask.Request wanted) {
    List<String> names = wanted.variants().grid().names();
    return !wanted.inK()
        && names.get(names.size() - 1).equals("harmonics")
        && !RawExpansion.isAskedFor(run.arguments());
  }

  static double error(Optional<Representation.Eigenvalue> partner, Complex exact) {
    return partner
        .map(one -> one.value().distanceTo(exact) / exact.abs())
        .orElse(Double.POSITIVE_INFINITY);
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static String law(double exponent, String variable) {
    return Double.isNaN(exponent)
        ? ""
        : Words.format(", the error goes as %s^%.2f", variable, exponent);
  }

  private List<String> names() {
    return wanted.variants().grid().names();
  }

  private String swept() {
    return names().get(names().size() - 1);
  }

  private double size(Step step) {
    return swept().equals("basis_size") ? step.trial().states() : step.trial().last();
  }

  TableResult execute(SolveContext context) {
    List<Curve> curves =
        wanted.variants().points().stream()
            .collect(
                Collectors.groupingBy(
                    values -> values.subList(0, values.size() - 1),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(points -> curve(points, context))
            .toList();
    List<Row> rows =
        curves.stream()
            .flatMap(curve -> curve.steps().stream().map(step -> new Row(curve, step)))
            .toList();
    List<String> before = names().subList(0, names().size() - 1);
    List<Table> tables =
        List.of(
            Table.of(rows)
                .numbers(names(), row -> row.step().trial().values())
                .number("states", row -> row.step().trial().states())
                .number("highest_order", row -> row.step().trial().harmonics())
                .number("median_error", row -> row.step().median())
                .number("largest_error", row -> row.step().largest())
                .number("fitted_error", row -> row.curve().median().at(size(row.step())))
                .number("exponent", row -> row.curve().median().exponent())
                .number("reference_error", row -> row.step().floor())
                .named("convergence"),
            Table.of(curves)
                .numbers(before, curve -> curve.best().trial().values())
                .number("exponent_of_median", curve -> curve.median().exponent())
                .number("exponent_of_largest", curve -> curve.largest().exponent())
                .number("best", curve -> curve.best().trial().last())
                .named("fits"),
            errors(rows));
    List<String> notes = new ArrayList<>(references.notes());
    if (!rows.stream().allMatch(row -> row.step().isResolved())) {
      notes.add(
          "Errors within "
              + (int) CLEAR_OF_THE_REFERENCE
              + " times the reference's own are left out of the fit. A lower tolerance gives a better reference.");
    }
    Curve first = curves.get(0);
    String finding = curves.size() > 1 ? "" : findingOf(first);
    String verdict =
        wanted.variants().grid().size() + " trials" + finding + "; " + references.verdict();
    return new TableResult(
        tables,
        references.areSound(),
        verdict,
        notes,
        names(),
        Optional.of(run.problem().window()));
  }

  private Curve curve(List<List<Double>> points, SolveContext context) {
    Representation.Exact exact = references.at(points.get(0));
    List<Trial> trials = points.stream().map(values -> trial(values, exact, context)).toList();
    List<Step> steps;
    if (wanted.againstLargest()) {
      // The exact modes only say which of its eigenvalues are modes.
      Trial largest = Collections.max(trials, Comparator.comparingDouble(Trial::last));
      List<Complex> reference =
          Indices.list(
              exact.roots().size(),
              mode ->
                  largest
                      .partners()
                      .get(mode)
                      .map(Representation.Eigenvalue::value)
                      .orElse(exact.roots().get(mode).value()));
      steps =
          trials.stream()
              .filter(trial -> trial != largest)
              .map(trial -> new Step(trial, reference, 0))
              .toList();
    } else {
      List<Complex> roots = exact.roots().stream().map(Representation.Root::value).toList();
      double error = median(exact.roots().stream().mapToDouble(Representation.Root::error));
      steps = trials.stream().map(trial -> new Step(trial, roots, error)).toList();
    }
    List<Step> fitted =
        steps.stream().filter(step -> step.isResolved() && !swept().equals("cut_ratio")).toList();
    return new Curve(
        steps,
        PowerFit.of(fitted, this::size, Step::median),
        PowerFit.of(fitted, this::size, Step::largest));
  }

  private Trial trial(List<Double> values, Representation.Exact exact, SolveContext context) {
    context.report(wanted.variants().grid().describe(values));
    ModeRequest variant = wanted.variants().trial().apply(values);
    if (measuresModes(run, wanted)) {
      return new Trial(
          values,
          0,
          variant.problem().harmonics().orElseThrow(),
          exact.partnersIn(
              references.representation().exact(variant).roots().stream()
                  .map(
                      root ->
                          new Representation.Eigenvalue(root.value(), root.symmetry(), List::of))
                  .toList()));
    }
    Representation.Eigenproblem problem =
        references.representation().expand(variant, RawExpansion.Depth.EIGENVALUES);
    return new Trial(
        values,
        problem.states().size(),
        problem.harmonics(),
        exact.partnersIn(problem.eigenvalues()));
  }

  private Table errors(List<Row> rows) {
    List<Miss> misses = new ArrayList<>();
    for (Step step : rows.stream().map(Row::step).toList()) {
      IntStream.range(0, step.reference().size()).forEach(mode -> misses.add(new Miss(step, mode)));
    }
    return Table.of(misses)
        .numbers(names(), miss -> miss.step().trial().values())
        .number("states", miss -> miss.step().trial().states())
        .number("mode", miss -> miss.mode() + 1)
        .complex(
            references.representation().variable(),
            miss -> miss.step().reference().get(miss.mode()))
        .number(
            "error",
            miss ->
                error(
                    miss.step().trial().partners().get(miss.mode()),
                    miss.step().reference().get(miss.mode())))
        .named("errors");
  }

  private String findingOf(Curve curve) {
    return swept().equals("cut_ratio")
        ? ", the best cut ratio is " + RangeText.of(curve.best().trial().last())
        : law(curve.median().exponent(), swept().equals("basis_size") ? "N" : swept());
  }
}
