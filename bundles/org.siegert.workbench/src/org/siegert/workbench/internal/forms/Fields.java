package org.siegert.workbench.internal.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.KeyPath;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.plots.Numbers;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Item;
import org.siegert.workbench.internal.widgets.Widgets;

/** The fields that several forms have. */
record Fields(Draft draft, Catalogue catalogue) {
  static final String NOTHING = "nothing";

  /** A key of these forms that is left out stands for an empty list. */
  private static final Set<Parameter.Form> LISTS =
      Set.of(
          Parameter.Form.SPECTRAL,
          Parameter.Form.NAMES,
          Parameter.Form.FORMULA,
          Parameter.Form.FORMULAS,
          Parameter.Form.ROW,
          Parameter.Form.ROWS,
          Parameter.Form.COMPLEX_LIST);

  String length() {
    return draft.lengthUnit().map(Numbers::symbol).orElse("");
  }

  String frequency() {
    return draft.lengthUnit().map(unit -> "rad/" + Numbers.symbol(unit)).orElse("");
  }

  /** One for each key that an extension declares. */
  List<Field> declared(KeyPath owner, List<Parameter<?>> parameters) {
    List<Field> fields = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      KeyPath path = owner.child(parameter.name());
      switch (parameter.form()) {
        case GROUP -> fields.addAll(declared(path, parameter.parts()));
        case BOUNDS ->
            Stream.concat(parameter.words().stream(), namesUnder(path).stream())
                .distinct()
                .forEach(name -> fields.add(bounds(path.child(name))));
        case AMOUNTS ->
            namesUnder(path)
                .forEach(
                    name ->
                        fields.add(
                            TextField.optional(
                                new Field.Caption(
                                    labelOf(parameter) + " " + name,
                                    path.child(name),
                                    Widgets.sentence(parameter.help()) + "."),
                                "none")));
        default -> fields.add(declared(owner, parameter));
      }
    }
    return fields;
  }

  List<String> parameterNames() {
    return draft.steps(Item.PARAMETERS.path());
  }

  /**
   * The names with a star that a key has, and then the parameters that none of those stands for.
   */
  private List<String> namesUnder(KeyPath key) {
    List<String> given = draft.steps(key);
    List<String> starred = given.stream().filter(name -> name.contains("*")).toList();
    return Stream.concat(
            starred.stream(),
            parameterNames().stream()
                .filter(
                    name ->
                        given.contains(name)
                            || starred.stream().noneMatch(pattern -> Words.matches(pattern, name))))
        .toList();
  }

  private static Field bounds(KeyPath path) {
    String label = Widgets.sentence(path.parent().last()) + " " + path.last();
    String help = "Its bounds. Left empty, it stays as it is.";
    return new PairField(new Field.Caption(label, path, help), List.of("low", "high"), false, " ");
  }

  /** A flag is chosen by its label, and a name by its label and a parameter. */
  private Field oneOf(Field.Caption caption, Parameter<?> parameter) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter<?> part : parameter.parts()) {
      if (part.form() == Parameter.Form.FLAG) {
        values.put(labelOf(part), part.name());
      } else {
        for (String name : parameterNames()) {
          values.put(labelOf(part) + " " + name, "{" + part.name() + ": " + name + "}");
        }
      }
    }
    return new ChoiceField(
        caption,
        Stream.concat(Stream.of(NOTHING), values.keySet().stream()).toList(),
        now ->
            values.keySet().stream()
                .filter(label -> now.textAt(caption.path()).equalsIgnoreCase(values.get(label)))
                .findFirst()
                .orElse(NOTHING),
        (text, label) ->
            label.equals(NOTHING)
                ? text.remove(caption.path())
                : text.setYaml(caption.path(), values.getOrDefault(label, "")));
  }

  private static String labelOf(Parameter<?> parameter) {
    return parameter.label().isEmpty()
        ? Widgets.sentence(parameter.name().replace('_', ' '))
        : parameter.label();
  }

  private Field declared(KeyPath owner, Parameter<?> parameter) {
    String hint =
        parameter
            .defaultValue()
            .map(RangeText::ofValue)
            .orElse(
                parameter.isRequired()
                    ? ""
                    : LISTS.contains(parameter.form()) ? "none" : "automatic");
    String unit =
        switch (parameter.form()) {
          case LENGTH, PAIR -> length();
          case FREQUENCY -> frequency();
          case PHASE -> "rad";
          case SPECTRAL -> draft.find(owner.child("omega")).isPresent() ? frequency() : length();
          default -> "";
        };
    String range =
        parameter.range().equals(Parameter.Range.ANY) ? "" : "; " + RangeText.of(parameter.range());
    Field.Caption caption =
        new Field.Caption(
            labelOf(parameter),
            owner.child(parameter.name()),
            unit,
            Widgets.sentence(parameter.help()) + range + ".");
    return switch (parameter.form()) {
      case NUMBER, LENGTH, FREQUENCY, PHASE, INTEGER -> TextField.optional(caption, hint);
      case COMPLEX -> PairField.complex(caption, hint);
      case FLAG -> new CheckField(caption, hint.equals("true"));
      case BASIS -> ChoiceField.optional(caption, hint, catalogue.basisProviders().keySet());
      case PAIR ->
          new PairField(caption, List.of("x", "y"), false, parameter.isRequired() ? "" : "0");
      case CHOICE -> ChoiceField.optional(caption, hint, parameter.words());
      case SOLVER ->
          ChoiceField.optional(
              caption,
              hint,
              Stream.concat(parameter.words().stream(), catalogue.solvers().keySet().stream())
                  .toList());
      case NAME -> ChoiceField.optional(caption, hint, parameterNames());
      case ONE_OF -> oneOf(caption, parameter);
      case FORMULA, TEXT -> TextField.optional(caption, hint);
      case ROW ->
          new TextField(
              caption,
              TextField.Syntax.LIST,
              parameter.parts().stream().map(Parameter::name).collect(Collectors.joining(", ")));
      case SERIES, SPECTRAL, NAMES, FORMULAS -> new TextField(caption, TextField.Syntax.LIST, hint);
      case POINT_FILE, SPECTRUM_FILE, FILE -> new TextField(caption, TextField.Syntax.FILE, hint);
      default -> new TextField(caption, TextField.Syntax.YAML, hint);
    };
  }

  List<Field> medium(KeyPath owner) {
    return new MediumForm(draft, owner).fields();
  }
}
