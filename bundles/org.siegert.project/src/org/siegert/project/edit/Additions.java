package org.siegert.project.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Solver;
import org.siegert.files.Node;
import org.siegert.project.read.ProjectReader;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/** Adds items to a project, with values that suit what is already there. */
public record Additions(YamlText text, Catalogue catalogue) {
  /** A multiple of the period, as it is written in a list or a mapping. */
  private String periods(double factor) {
    return YamlWriter.scalar(Quantities.times(period(), factor));
  }

  private String period() {
    return Lattices.periodOf(text);
  }

  /** Under the selected layer or the upper cladding, else at the bottom. */
  public Change layer(Item selected) {
    int count = text.steps(Item.LAYERS).size();
    int place = selected.path().last().equals("above") ? 0 : selected.layer().orElse(count - 1) + 1;
    Node layer = YamlText.value("{thickness: " + periods(0.25) + ", n: 1.5}");
    return Rearrangements.raise(
        text.set(Item.LAYERS.child(count), layer, 1), Item.LAYERS.child(count), count - place);
  }

  /** In the selected layer, else in the top one. */
  public Change shape(Item selected, String type) {
    KeyPath shapes = Item.LAYERS.child(selected.layer().orElse(0)).child("shapes");
    KeyPath shape = shapes.child(text.steps(shapes).size());
    return new Change(
        new Additions(text.setYaml(shape, "{type: new}"), catalogue).retyped(shape, type), shape);
  }

  /** A shape as another type. It keeps the keys that both have, and gets those it lacks. */
  public YamlText retyped(KeyPath shape, String type) {
    List<Parameter<?>> declared =
        Objects.requireNonNull(catalogue.shapes().get(type)).get().parameters();
    List<String> foreign = new ArrayList<>(text.steps(shape));
    foreign.removeIf(key -> key.equals("type") || Media.KEYS.contains(key));
    declared.forEach(parameter -> foreign.remove(parameter.name()));
    YamlText result = text.setWord(shape.child("type"), type).remove(shape, foreign);
    String thickness = text.word(shape.first(3).child("thickness"));
    for (Parameter<?> parameter : declared) {
      if (parameter.isRequired() && result.find(shape.child(parameter.name())).isEmpty()) {
        result = result.set(shape.child(parameter.name()), guess(parameter, thickness));
      }
    }
    return fitMedium(result, shape);
  }

  /** Only the shape itself, once made, tells whether it is filled with a medium. */
  private YamlText fitMedium(YamlText draft, KeyPath shape) {
    boolean hasOne = draft.steps(shape).stream().anyMatch(Media.KEYS::contains);
    YamlText filled = hasOne ? draft : draft.setWord(shape.child("n"), "2.5");
    YamlText bare = draft.remove(shape, Media.KEYS);
    try {
      ProjectReader.parseDraft(bare.text(), Path.of(""), catalogue);
      return bare;
    } catch (InputException needsMore) {
      return filled;
    }
  }

  /** A value to begin with for a required key. */
  Node guess(Parameter<?> parameter, String thickness) {
    if (!parameter.example().isEmpty()) {
      return YamlText.value(parameter.example());
    }
    Parameter.Range range = parameter.range();
    return switch (parameter.form()) {
      case LENGTH ->
          YamlText.scalar(
              parameter.name().contains("radius")
                  ? (Lattices.kindOf(text).equals(Lattices.GRATING)
                      ? Quantities.times(thickness, 0.4)
                      : Quantities.times(period(), 0.25))
                  : Quantities.times(period(), parameter.name().startsWith("top") ? 0.3 : 0.5));
      case POINTS ->
          YamlText.value(
              "[[0, 0], [" + periods(0.5) + ", 0], [0, " + YamlWriter.scalar(thickness) + "]]");
      case PAIR -> YamlText.value("[" + periods(0.3) + ", " + periods(0.15) + "]");
      case ROW -> YamlText.value(Collections.nCopies(parameter.parts().size(), 0).toString());
      case FLAG -> YamlText.scalar("false");
      case CHOICE -> YamlText.scalar(parameter.words().get(0));
      case POINT_FILE, SPECTRUM_FILE, FILE, TEXT, FORMULA, FORMULAS, BASIS, SOLVER, NAME, NAMES ->
          YamlText.scalar("");
      default ->
          YamlText.scalar(
              Quantities.written(
                  range.contains(1)
                      ? 1
                      : Double.isFinite(range.max()) ? range.max() : range.min() + 1));
    };
  }

  public Change parameter(String name) {
    return inFrontOfTheStructure(Item.PARAMETERS.path().child(name), YamlText.scalar("1"));
  }

  public Change material(String name) {
    return inFrontOfTheStructure(Item.MATERIALS.path().child(name), YamlText.value("{n: 1.5}"));
  }

  private Change inFrontOfTheStructure(KeyPath path, Node value) {
    YamlText result = text.set(path, value);
    List<String> sections = result.steps(KeyPath.ROOT);
    int places =
        text.find(path.parent()).isEmpty() && sections.contains("structure")
            ? sections.size() - 1 - sections.indexOf("structure")
            : 0;
    return new Change(Rearrangements.raise(result, path.parent(), places).text(), path);
  }

  /** Its window is where guided waves of the layers can meet light at normal incidence. */
  public Change run(String name) {
    KeyPath run = Item.RUNS.path().child(name);
    boolean grating = Lattices.kindOf(text).equals(Lattices.GRATING);
    String ends = periods(grating ? 1.05 : 1.8) + ", " + periods(3);
    String light = grating ? "polarization: TE" : "tolerance: 1e-3";
    String window = "{wavelength: [" + ends + "], min_q: " + (grating ? 3 : 10) + "}";
    Node keys = YamlText.value("{task: modes, " + light + ", window: " + window + "}");
    return new Change(text.set(run, keys, 1), run);
  }

  /** A run with another solver, less the keys that only the others have. */
  public YamlText withSolver(KeyPath run, String solver) {
    Function<Extension<Solver>, Stream<String>> keys =
        extension -> extension.get().parameters().stream().map(Parameter::name);
    List<String> own = keys.apply(Objects.requireNonNull(catalogue.solvers().get(solver))).toList();
    List<String> foreign =
        catalogue.solvers().values().stream()
            .flatMap(keys)
            .filter(name -> !own.contains(name))
            .toList();
    return text.setWord(run.child("solver"), solver).remove(run, foreign);
  }
}
