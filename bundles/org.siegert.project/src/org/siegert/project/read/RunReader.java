package org.siegert.project.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Design;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Engine;
import org.siegert.engine.run.Problems;
import org.siegert.engine.sweep.Sweep;
import org.siegert.files.Node;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;

/**
 * Reads one run, by the keys that its task and its solver declare.
 *
 * @param changed the project with parameters set to other values
 */
record RunReader(
    ArgumentReader arguments,
    Structure structure,
    Map<String, Medium> materials,
    Function<Map<String, Double>, RunReader> changed) {
  /**
   * The design of one run: the project, read again whenever its parameters change, so that threads
   * share nothing.
   */
  private record ProjectDesign(
      Structure structure,
      Map<String, Medium> materials,
      Map<String, Double> parameters,
      Arguments arguments,
      Function<Map<String, Double>, Design> maker,
      Function<String, Optional<Run>> siblings)
      implements Design {
    @Override
    public Optional<Run> run(String name) {
      try {
        return siblings.apply(name);
      } catch (InputException invalid) {
        throw invalid.asRefusal();
      }
    }

    @Override
    public Design with(Map<String, Double> changes) {
      try {
        return maker.apply(changes);
      } catch (InputException invalid) {
        throw invalid.asRefusal();
      }
    }
  }

  private Catalogue catalogue() {
    return arguments.catalogue();
  }

  /** Why a run cannot be executed here, if it needs an extension that is not installed. */
  Optional<InputException> lacking(Node.Entry entry) {
    try {
      if (entry.value() instanceof Node.Mapping run) {
        solver(run);
        run.find("basis")
            .ifPresent(node -> Fields.installed(node, "basis", catalogue().basisProviders()));
        run.find("task").ifPresent(this::task);
      }
      return Optional.empty();
    } catch (InputException notInstalled) {
      return Optional.of(notInstalled);
    }
  }

  /** Takes who hears of what is odd in it. */
  ConfiguredRun read(Node.Entry entry, Consumer<Warning> warnings) {
    String name = entry.key();
    if (!Project.RUN_NAME.matcher(name).matches()) {
      throw new InputException(
          entry.place(),
          "'" + name + "' cannot name a run, since its results go into a folder of that name",
          "Use letters, digits, - and _.");
    }
    Node.Mapping keys =
        Fields.mapping(
            entry.value(), "a run", "{task: modes, window: {omega: [1, 2], max_decay: 0.1}}");
    if (keys.find("task").isEmpty()) {
      Fields.allowOnly(
          keys,
          List.of("task"),
          ownersOf(catalogue().tasks(), Task::parameters).keySet(),
          ownersOf(catalogue().solvers(), Solver::parameters).keySet());
    }
    Extension<Task> task = taskOf(name, keys);
    List<Parameter<?>> declared = Catalogue.keysOf(task.get(), () -> solver(keys));
    requireOwnKeys(keys, task, declared);
    Run run = Run.of(task.name(), design(name, keys, declared, Map.of())).named(name);
    List<Warning> own = new ArrayList<>();
    try {
      BiConsumer<String, String> warn =
          (key, advice) -> {
            Place place = ConfiguredRun.placeOf(keys, KeyPath.of(key));
            own.add(new Warning(place, advice, Optional.of(name)));
          };
      Optional<ModeProblem> problem = new Engine(catalogue(), 1, false).problem(run, warn);
      ConfiguredRun configured =
          new ConfiguredRun(
              run,
              problem,
              Sweep.of(run, catalogue()),
              keys,
              (parameters, other) ->
                  changed.apply(parameters).arguments().files().projectWithOnly(other));
      problem.ifPresent(asked -> RunWarnings.in(configured, asked).forEach(warnings));
      own.forEach(warnings);
      return configured;
    } catch (RefusalException refusal) {
      throw InputException.of(refusal, key -> ConfiguredRun.placeOf(keys, key));
    }
  }

  /** Takes the parameters that have been changed from the project's own values. */
  private Design design(
      String name, Node.Mapping keys, List<Parameter<?>> declared, Map<String, Double> changes) {
    RunReader reader = changes.isEmpty() ? this : changed.apply(changes);
    Values values = reader.arguments.values();
    boolean hasCell =
        arguments.resolved().root().find("structure").filter(StructureReader::hasCell).isPresent();
    Arguments given =
        reader
            .arguments
            .within(new LightReader(values, reader.structure, hasCell, changes.isEmpty()))
            .read(keys, "the run '" + name + "'", declared, List.of("task"));
    return new ProjectDesign(
        reader.structure,
        materials,
        values.all(),
        hasCell ? given : given.with(Problems.NO_CELL, true),
        more -> {
          Map<String, Double> all = new LinkedHashMap<>(changes);
          all.putAll(more);
          return design(name, keys, declared, all);
        },
        this::sibling);
  }

  /** It is read from a copy of the project, since several threads may ask. */
  private Optional<Run> sibling(String name) {
    return arguments
        .resolved()
        .root()
        .at(KeyPath.of("runs", name))
        .map(node -> sibling(name, node));
  }

  private Run sibling(String name, Node node) {
    Node.Mapping keys = Fields.mapping(node, "a run", "{task: modes, ...}");
    Extension<Task> task = taskOf(name, keys);
    List<Parameter<?>> declared = Catalogue.keysOf(task.get(), () -> solver(keys));
    return Run.of(task.name(), changed.apply(Map.of()).design(name, keys, declared, Map.of()))
        .named(name);
  }

  private Extension<Task> taskOf(String name, Node.Mapping keys) {
    return task(
        Fields.required(keys, "task", "the run '" + name + "'", "'task: modes' finds resonances"));
  }

  private Extension<Task> task(Node node) {
    return Fields.installed(node, "task", catalogue().tasks());
  }

  private Extension<Solver> solver(Node.Mapping run) {
    Node usual = new Node.Scalar(Keys.SOLVER.defaultValue().orElseThrow(), run.place());
    return Fields.installed(run.find("solver").orElse(usual), "solver", catalogue().solvers());
  }

  /** A key of another solver or of another task is named as such, and not as unknown. */
  private void requireOwnKeys(Node.Mapping run, Extension<Task> task, List<Parameter<?>> declared) {
    // A grid may set a solver's keys too.
    List<Node.Entry> entries = new ArrayList<>(run.entries());
    if (run.find("sweep").orElse(null) instanceof Node.Mapping grid) {
      List<String> settable =
          declared.stream()
              .filter(key -> key.form() == Parameter.Form.GRID)
              .flatMap(key -> key.words().stream())
              .toList();
      grid.without(arguments.values().names()).entries().stream()
          .filter(axis -> settable.contains(axis.key()))
          .forEach(entries::add);
    }
    for (Node.Entry entry : entries) {
      String key = entry.key();
      if (key.equals("task") || Fields.namesOf(declared).contains(key)) {
        continue;
      }
      String solver = ownersOf(catalogue().solvers(), Solver::parameters).get(key);
      if (solver != null && declared.contains(Keys.SOLVER)) {
        String cause =
            Words.format(
                "'%s' is a key of the solver %s, and this run uses %s",
                key, solver, solver(run).name());
        throw new InputException(entry.place(), cause, "Remove it, or set solver: " + solver + ".");
      }
      if (solver != null || Fields.namesOf(Keys.ofModes()).contains(key)) {
        List<String> own = Fields.namesOf(task.get().parameters());
        throw new InputException(
            entry.place(),
            "the task " + task.name() + " takes no '" + key + "'",
            "Remove it. Its keys are " + String.join(", ", own) + ".");
      }
    }
  }

  /** The keys of some extensions, each with the name of one that has it. */
  private static <T> Map<String, String> ownersOf(
      Map<String, Extension<T>> extensions, Function<T, List<Parameter<?>>> keys) {
    Map<String, String> owners = new LinkedHashMap<>();
    extensions.forEach(
        (name, extension) ->
            keys.apply(extension.get()).forEach(key -> owners.put(key.name(), name)));
    return owners;
  }
}
