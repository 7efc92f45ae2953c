package org.siegert.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.support.RangeText;
import picocli.CommandLine.Command;

/** The command {@code list}. */
@Command(
    name = "list",
    description =
        "List the installed tasks, shapes, material models, basis providers and solvers, with their keys.")
record ListCommand(Supplier<Catalogue> catalogues) implements Callable<Integer> {

  @Override
  public Integer call() {
    Catalogue catalogue = catalogues.get();
    List<Parameter<?>> shared =
        Stream.concat(
                Keys.ofModes().stream(),
                Stream.of(Keys.INCIDENT_POLARIZATION, Keys.OMEGA, Keys.WAVELENGTH))
            .toList();
    System.out.println("Tasks");
    for (Extension<Task> task : catalogue.tasks().values()) {
      List<Parameter<?>> keys = task.get().parameters();
      print(task, keys.stream().filter(key -> !shared.contains(key)).toList());
      String others =
          keys.stream()
              .filter(shared::contains)
              .map(Parameter::name)
              .collect(Collectors.joining(", "));
      System.out.print(others.isEmpty() ? "" : "      shared: " + others + System.lineSeparator());
    }
    System.out.printf("%nKeys that tasks share%n");
    shared.forEach(key -> print(key, ""));
    System.out.println();
    print("Shapes", catalogue.shapes(), ShapeType::parameters);
    print("Material models", catalogue.materialModels(), MaterialModel::parameters);
    print("Basis providers", catalogue.basisProviders(), provider -> List.of());
    print("Solvers", catalogue.solvers(), Solver::parameters);
    if (!catalogue.plugins().isEmpty()) {
      System.out.println("Plug-ins");
      catalogue
          .plugins()
          .forEach(plugin -> System.out.println("  " + plugin.id() + " " + plugin.version()));
    }
    return ExitCode.OK;
  }

  private static <T> void print(
      String heading,
      Map<String, Extension<T>> extensions,
      Function<T, List<Parameter<?>>> parameters) {
    System.out.println(heading);
    extensions.values().forEach(extension -> print(extension, parameters.apply(extension.get())));
    System.out.println();
  }

  private static void print(Extension<?> extension, List<Parameter<?>> keys) {
    System.out.printf(
        "  %-10s %s [%s]%n", extension.name(), extension.summary(), extension.plugin().id());
    keys.forEach(key -> print(key, ""));
  }

  /** Takes the path of the group that it is in. */
  private static void print(Parameter<?> key, String group) {
    if (key.form() == Parameter.Form.GROUP || key.form() == Parameter.Form.ONE_OF) {
      key.parts().forEach(part -> print(part, group + key.name() + "."));
    } else {
      System.out.printf("      %-13s %s (%s)%n", group + key.name(), key.help(), traits(key));
    }
  }

  private static String traits(Parameter<?> parameter) {
    String form =
        switch (parameter.form()) {
          case NUMBER -> "number";
          case LENGTH -> "length";
          case FREQUENCY -> "radians per length";
          case PHASE -> "radians";
          case INTEGER -> "whole number";
          case PAIR -> "[x, y]";
          case ORDER -> "m, or [m, n]";
          case COMPLEX -> "number or [re, im]";
          case FLAG -> "true or false";
          case BASIS, SOLVER -> "name";
          case POINTS -> "list of [x, z]";
          case TEXT -> "text";
          case POINT_FILE, SPECTRUM_FILE, FILE -> "file name";
          case FORMULA -> "formula";
          case FORMULAS -> "list of formulas";
          case CHOICE -> String.join(" or ", parameter.words());
          case SERIES, SPECTRAL -> "list, or {from, to, points}";
          case COMPLEX_LIST, ROW, ROWS -> "list";
          case NAME -> "a parameter's name";
          case NAMES -> "list of parameters";
          case BOUNDS, AMOUNTS, GROUP, ONE_OF, WINDOW, SWEEP, GRID -> "keys and values";
          case WAVE_VECTOR -> "kx, [kx, ky] or a point's name";
          case POLARIZATION -> "TE, TM or both";
          case JONES -> "TE, TM, s, p, both or [s, p]";
        };
    List<String> traits = new ArrayList<>(List.of(form));
    if (!parameter.range().equals(Parameter.Range.ANY)) {
      traits.add(RangeText.of(parameter.range()));
    }
    traits.add(
        parameter
            .defaultValue()
            .map(value -> "default " + RangeText.ofValue(value))
            .orElse(parameter.isRequired() ? "required" : "optional"));
    return String.join("; ", traits);
  }
}
