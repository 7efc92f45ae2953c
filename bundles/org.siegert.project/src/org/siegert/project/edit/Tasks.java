package org.siegert.project.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.KeyPath;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.support.RangeText;
import org.siegert.files.Node;
import org.siegert.plots.FrequencyUnit;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/** Changes what a run does, and keeps as much of it as still applies. */
public final class Tasks {
  private static final String POINTS = "400";

  /** The keys for which a form suggests some values to sweep. */
  private static final List<String> TRUNCATIONS =
      List.of("basis_size", "omega_max", "harmonics", "cut_ratio");

  private Tasks() {}

  /** Which of omega and wavelength a spectrum or a window has. */
  public static String spectralKey(List<String> keys) {
    return keys.contains("omega") ? "omega" : "wavelength";
  }

  /**
   * The run with another task. It keeps the keys that both have in the same form, and gets those
   * that it lacks. A window becomes a range of points, and the reverse.
   */
  public static YamlText withTask(YamlText text, KeyPath run, String task, Catalogue catalogue) {
    if (text.word(run.child("task")).equalsIgnoreCase(task)) {
      return text;
    }
    List<Parameter<?>> before = keysOf(text, run, text.word(run.child("task")), catalogue);
    List<Parameter<?>> after = keysOf(text, run, task, catalogue);
    YamlText result =
        after.contains(Keys.OMEGA) && text.find(run.child("window")).isPresent()
                || after.contains(Keys.WINDOW) && before.contains(Keys.OMEGA)
            ? withRange(text, run, after.contains(Keys.OMEGA))
            : text;
    result = after.contains(Keys.ANGLE) ? result : withAngle(result, run, false);
    for (Parameter<?> old : before) {
      if (after.stream().noneMatch(key -> takesTheValueOf(old, key))) {
        result = result.remove(run.child(old.name()));
      }
    }
    result = result.setWord(run.child("task"), task);
    for (Parameter<?> key : after) {
      if (key.isRequired() && result.find(run.child(key.name())).isEmpty()) {
        result = withRequired(result, run, key, catalogue);
      }
    }
    // A new spectrum must not step over a line.
    return after.stream().anyMatch(key -> key.name().equals("gather"))
        ? gathering(result, run)
        : result;
  }

  private static boolean takesTheValueOf(Parameter<?> old, Parameter<?> key) {
    boolean alike = key.form() == old.form() && key.words().equals(old.words());
    return key.name().equals(old.name()) && (alike || old.name().equals("polarization"));
  }

  /** On the flank of a narrow line, rounding exceeds the usual tolerance of fixed harmonics. */
  private static YamlText gathering(YamlText text, KeyPath run) {
    YamlText result = text.setWord(run.child("gather"), "true");
    List<String> keys = text.steps(run);
    return keys.contains("harmonics") && !keys.contains("tolerance")
        ? result.setWord(run.child("tolerance"), "1e-6")
        : result;
  }

  /**
   * The keys that a run would have with a task, and none if that or its solver is not installed.
   */
  public static List<Parameter<?>> keysOf(
      YamlText text, KeyPath run, String task, Catalogue catalogue) {
    String solver = text.word(run.child("solver"));
    Extension<Task> installed = catalogue.tasks().get(task);
    if (installed == null) {
      return List.of();
    }
    String name = solver.isEmpty() ? Keys.SOLVER.defaultValue().orElseThrow() : solver;
    Extension<Solver> named = catalogue.solvers().get(name);
    return named == null
        ? installed.get().parameters()
        : Catalogue.keysOf(installed.get(), () -> named);
  }

  private static YamlText withRequired(
      YamlText text, KeyPath run, Parameter<?> key, Catalogue catalogue) {
    return switch (key.form()) {
      case SWEEP, GRID -> swept(text, run, key.words().isEmpty() ? "k" : key.words().get(0));
      case BOUNDS, AMOUNTS, WINDOW, GROUP -> text;
      default ->
          text.set(
              run.child(key.name()),
              new Additions(text, catalogue).guess(key, Lattices.periodOf(text)));
    };
  }

  /**
   * With a name put before the last of a sweep, in place of any other, so that the sweep is
   * repeated for each of its values.
   */
  public static YamlText repeated(YamlText text, KeyPath run, Optional<String> name) {
    KeyPath sweep = run.child("sweep");
    List<String> names = text.steps(sweep);
    String last = names.get(names.size() - 1);
    String axes = axis(text, sweep, last);
    if (name.isPresent()) {
      String outer = axis(swept(text.remove(sweep), run, name.get()), sweep, name.get());
      axes = outer.replace("points: 21", "points: 5") + ", " + axes;
    }
    return text.setYaml(sweep, "{" + axes + "}");
  }

  private static String axis(YamlText text, KeyPath sweep, String name) {
    return YamlWriter.scalar(name)
        + ": "
        + YamlWriter.inline(text.find(sweep.child(name)).orElseThrow());
  }

  /** With a sweep of one name, over a range that suits it. */
  public static YamlText swept(YamlText text, KeyPath run, String name) {
    KeyPath sweep = run.child("sweep");
    if (text.steps(sweep).stream().reduce((first, last) -> last).equals(Optional.of(name))) {
      return text;
    }
    if (TRUNCATIONS.contains(name)) {
      String values =
          switch (name) {
            case "basis_size" -> "200, 400, 800";
            case "harmonics" -> "4, 8, 16";
            case "cut_ratio" -> "0.25, 1, 4";
            default ->
                Stream.of(8, 16, 32)
                    .map(factor -> overThePeriod(factor, text))
                    .collect(Collectors.joining(", "));
          };
      return text.setYaml(sweep, "{" + name + ": [" + values + "]}");
    }
    String value = text.word(Item.PARAMETERS.path().child(name));
    Optional<String> path = Lattices.usualPath(text);
    if (path.isPresent() && name.equals("k") && value.isEmpty()) {
      return withAngle(text, run, false)
          .setYaml(sweep, "{k: {path: " + path.get() + ", points: 16}}");
    }
    if (!value.isEmpty()) {
      return ranged(text, sweep, name, Quantities.times(value, 0.8), Quantities.times(value, 1.2));
    }
    DoubleUnaryOperator half = period -> Math.rint(1e4 * Math.PI / 2 / period) / 1e4;
    String end =
        name.equals("k") ? Quantities.apply(Lattices.periodOf(text), half, "pi/2/#") : "30";
    return ranged(withAngle(text, run, name.equals("angle")), sweep, name, "0", end);
  }

  private static YamlText ranged(
      YamlText text, KeyPath sweep, String name, String from, String to) {
    String ends = "from: " + YamlWriter.scalar(from) + ", to: " + YamlWriter.scalar(to);
    return text.setYaml(sweep, "{" + name + ": {" + ends + ", points: 21}}");
  }

  private static YamlText withRange(YamlText text, KeyPath run, boolean toSpectrum) {
    KeyPath owner = toSpectrum ? run.child("window") : run;
    String key = spectralKey(text.steps(owner));
    List<String> steps = text.steps(owner.child(key));
    List<String> ends =
        (steps.contains("from") || steps.isEmpty()
                ? List.of("from", "to")
                : List.of("0", steps.get(steps.size() - 1)))
            .stream()
                .map(step -> YamlWriter.scalar(text.word(owner.child(key).child(step))))
                .toList();
    YamlText result = text.remove(run, List.of("window", "omega", "wavelength"));
    if (!List.of("TE", "TM").contains(text.word(run.child("polarization")))) {
      result = result.remove(run.child("polarization"));
    }
    return toSpectrum
        ? result.setYaml(
            run.child(key),
            "{from: " + ends.get(0) + ", to: " + ends.get(1) + ", points: " + POINTS + "}")
        : result.setYaml(
            run.child("window"), "{" + key + ": [" + String.join(", ", ends) + "], min_q: 3}");
  }

  /** With the light given by an angle, or else by k. Either begins at normal incidence. */
  public static YamlText withAngle(YamlText text, KeyPath run, boolean angle) {
    if (angle == text.steps(run).stream().anyMatch(List.of("angle", "azimuth")::contains)) {
      return text;
    }
    return angle
        ? text.remove(run.child("k")).setWord(run.child("angle"), "0")
        : text.remove(run, List.of("angle", "azimuth"));
  }

  /** The ways in which a project can give frequencies. */
  public static List<String> spectralUnits(Draft draft) {
    List<String> units = FrequencyUnit.symbolsFor(draft.lengthUnit(), 1);
    return Stream.concat(Stream.of("wavelength", "omega"), units.stream()).toList();
  }

  /** The one of those that a window or a spectrum has. */
  public static String spectralUnit(Draft draft, KeyPath owner) {
    return draft.find(owner.child("omega")).stream()
        .flatMap(Node::scalars)
        .flatMap(value -> FrequencyUnit.endingOf(value.text()).stream())
        .map(FrequencyUnit::symbol)
        .findFirst()
        .orElse(spectralKey(draft.steps(owner)));
  }

  /** The same window or spectrum in another of them. Its numbers are rounded to seven digits. */
  public static YamlText givenIn(Draft draft, KeyPath owner, String wanted) {
    if (wanted.equals(spectralUnit(draft, owner))) {
      return draft.yaml();
    }
    YamlText plain = inUnit(draft.yaml(), owner, Optional.empty(), draft);
    YamlText text = givenIn(plain, owner, wanted.equals("wavelength") ? wanted : "omega");
    return inUnit(text, owner, FrequencyUnit.named(wanted), draft);
  }

  private static YamlText inUnit(
      YamlText text, KeyPath owner, Optional<FrequencyUnit> wanted, Draft draft) {
    double period =
        draft
            .project()
            .map(project -> FrequencyUnit.periodOf(project.structure()))
            .orElse(Double.NaN);
    Function<Optional<FrequencyUnit>, Double> size =
        unit -> unit.map(own -> own.omega(draft.lengthUnit(), period)).orElse(1.0);
    YamlText result = text;
    for (Node.Scalar value :
        text.find(owner.child("omega")).stream().flatMap(Node::scalars).toList()) {
      Optional<FrequencyUnit> given = FrequencyUnit.endingOf(value.text());
      double factor = size.apply(given) / size.apply(wanted);
      if (!given.equals(wanted)
          && !Double.isNaN(factor)
          && !value.place().path().last().equals("points")) {
        String amount =
            Quantities.apply(
                given.map(unit -> unit.amountIn(value.text())).orElse(value.text()),
                number -> Double.parseDouble(RangeText.rounded(number * factor, 7)),
                Quantities.written(factor) + "*#");
        result =
            result.setWord(
                value.place().path(), amount + wanted.map(unit -> " " + unit.symbol()).orElse(""));
      }
    }
    return result;
  }

  /** The same window or spectrum, given by omega in place of wavelength or the reverse. */
  public static YamlText givenIn(YamlText text, KeyPath owner, String key) {
    KeyPath other = owner.child(key.equals("omega") ? "wavelength" : "omega");
    if (text.find(other).isEmpty()) {
      return text;
    }
    YamlText result = inverted(inverted(text, other), owner.child("fields"));
    List<String> steps = text.steps(other);
    if (steps.equals(List.of("0", "1"))) {
      result = result.swap(other.child(0), other.child(1));
    }
    return result.rename(other, key);
  }

  private static YamlText inverted(YamlText text, KeyPath values) {
    YamlText result = text;
    List<KeyPath> paths = new ArrayList<>(List.of(values));
    text.steps(values).stream()
        .filter(step -> !step.equals("points"))
        .forEach(step -> paths.add(values.child(step)));
    for (KeyPath path : paths) {
      if (!text.word(path).isEmpty()) {
        String converted =
            Quantities.apply(text.word(path), value -> 2 * Math.PI / value, "2*pi/#");
        result = result.setWord(path, converted);
      }
    }
    return result;
  }

  private static String overThePeriod(int factor, YamlText text) {
    DoubleUnaryOperator rounded = period -> Math.rint(1e3 * factor / period) / 1e3;
    return YamlWriter.scalar(Quantities.apply(Lattices.periodOf(text), rounded, factor + "/#"));
  }
}
