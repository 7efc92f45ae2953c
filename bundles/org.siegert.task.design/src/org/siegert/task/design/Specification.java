package org.siegert.task.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;

/**
 * What a run of the task design asks for.
 *
 * @param sign 1 if the goal is to be large, and −1 if small
 * @param until the value of the goal that is good enough
 * @param exact whether an equality must hold for the converged values themselves, and not just
 *     within their errors
 */
record Specification(
    Bounds bounds,
    Formula goal,
    double sign,
    Optional<Double> until,
    List<Constraint> constraints,
    boolean exact) {
  private static final Parameter<String> MAXIMIZE =
      Keys.formula("maximize", "a formula to make large, such as log(cavity.q) or mirror.R.min")
          .labelled("Maximise")
          .optional();
  private static final Parameter<String> MINIMIZE =
      Keys.formula("minimize", "a formula to make small").labelled("Minimise").optional();
  private static final Parameter<Double> UNTIL =
      Parameter.number(
              "until",
              Parameter.Range.ANY,
              "the value of that formula at which the search may stop")
          .labelled("Good enough")
          .optional();
  static final Parameter<Arguments> GOAL =
      Keys.group(
          "goal",
          List.of(MAXIMIZE, MINIMIZE, UNTIL),
          "what to optimise, such as {maximize: log(cavity.q)}");
  static final Parameter<List<String>> CONSTRAINTS =
      Keys.formulas(
              "constraints", "what must hold, such as: min_gap > 0.05, cavity.wavelength = 1.55")
          .optional();

  static Specification of(Run run) {
    Arguments goal = run.arguments().get(GOAL);
    if (goal.find(MAXIMIZE).isPresent() == goal.find(MINIMIZE).isPresent()) {
      throw new RefusalException(
          "goal",
          "the goal needs one of 'maximize' and 'minimize'",
          "Write it like {maximize: log(cavity.q)}.");
    }
    Specification asked =
        new Specification(
            Bounds.of(run),
            new Formula(goal.find(MAXIMIZE).or(() -> goal.find(MINIMIZE)).orElseThrow(), "goal"),
            goal.find(MAXIMIZE).isPresent() ? 1 : -1,
            goal.find(UNTIL),
            run.arguments().find(CONSTRAINTS).orElse(List.of()).stream()
                .map(Constraint::of)
                .toList(),
            false);
    asked.formulas().forEach(formula -> check(formula, run));
    return asked;
  }

  private Stream<Formula> formulas() {
    return Stream.concat(
        Stream.of(goal),
        constraints.stream().flatMap(one -> Stream.of(one.larger(), one.smaller())));
  }

  List<Quantity> quantities() {
    return formulas().flatMap(formula -> formula.quantities().stream()).distinct().toList();
  }

  /** The runs that it names. */
  List<Run> runs(Run own) {
    return quantities().stream()
        .map(Quantity::run)
        .filter(name -> !name.isEmpty())
        .distinct()
        .map(name -> own.sibling(name).orElseThrow())
        .toList();
  }

  private static void check(Formula formula, Run run) {
    for (Quantity one :
        formula.quantities().stream().filter(one -> !one.run().isEmpty()).toList()) {
      Run other =
          run.sibling(one.run())
              .orElseThrow(
                  () ->
                      new RefusalException(
                          formula.key(),
                          "'"
                              + one.text()
                              + "' names the run '"
                              + one.run()
                              + "', which the project lacks",
                          "Add that run. Its name must be letters, digits and _."));
      boolean spectrum = other.task().equals("spectrum");
      if (!spectrum && !List.of("modes", "cavity").contains(other.task())
          || other.arguments().find(Keys.SWEEP).isPresent()) {
        throw new RefusalException(
            formula.key(),
            "the run '"
                + one.run()
                + "' is a sweep, or is not of the task modes, cavity or spectrum",
            "Name a single run of one of those.");
      }
      one.requireOneOf(
          spectrum ? SpectrumProbe.NAMES : ModeProbe.namesFor(other),
          spectrum ? SpectrumProbe.STATISTICS : List.of(),
          formula.key());
      if (!one.indices().isEmpty()
          && (spectrum
              ? one.name().equals("A")
              : one.indices().size() > 1 || one.indices().get(0) < 1)) {
        throw new RefusalException(
            formula.key(),
            "'" + one.text() + "' cannot have that index",
            "A mode has its row, from 1, and R and T have an order.");
      }
    }
    try {
      formula.value(one -> 0.3 + 1e-3 * formula.quantities().indexOf(one), run.parameters());
    } catch (RefusalException wrong) {
      // Only the real numbers can show whether it has a finite value.
      if (!wrong.cure().contains("finite")) {
        throw wrong;
      }
    }
  }

  List<Probe> probes(Run own, TaskContext context) {
    Function<String, List<Quantity>> named =
        run -> quantities().stream().filter(one -> one.run().equals(run)).toList();
    Function<Run, Designs> designs = run -> new Designs(run, bounds, List.of(), context.quiet());
    List<Probe> probes = new ArrayList<>();
    if (!named.apply("").isEmpty()) {
      probes.add(new GeometryProbe(designs.apply(own), named.apply("")));
    }
    for (Run run : runs(own)) {
      probes.add(
          run.task().equals("spectrum")
              ? new SpectrumProbe(designs.apply(run), named.apply(run.name()), context.journal())
              : new ModeProbe(
                  designs.apply(run), named.apply(run.name()), context.journal(), modes -> 0));
    }
    return probes;
  }
}
