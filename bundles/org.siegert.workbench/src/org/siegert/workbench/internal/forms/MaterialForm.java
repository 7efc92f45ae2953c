package org.siegert.workbench.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.extensions.Extension;
import org.siegert.core.input.KeyPath;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.support.SpectralUnit;
import org.siegert.files.Node;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Media;
import org.siegert.project.text.YamlText;

/**
 * The fields of a material.
 *
 * @param common the fields that other forms have too
 */
record MaterialForm(Draft draft, Fields common, KeyPath material) {
  private static final String CONSTANT = "a constant";
  private static final String FILE = "a file";
  private static final String MODEL = "a model";

  List<Field> fields() {
    List<String> keys = draft.steps(material);
    String kind =
        keys.contains("file")
            ? FILE
            : keys.stream().allMatch(Media.KEYS::contains) ? CONSTANT : MODEL;
    List<Field> fields = new ArrayList<>();
    String help =
        "A file may come from refractiveindex.info, or be a table of wavelength, n and k.";
    fields.add(
        new ChoiceField(
            caption("Given by", "kind", help),
            List.of(CONSTANT, FILE, MODEL),
            any -> kind,
            (text, choice) -> choice.equals(kind) ? text : text.set(material, example(choice))));
    fields.addAll(
        switch (kind) {
          case FILE -> file();
          case MODEL -> model();
          default -> common.medium(material);
        });
    return fields;
  }

  private static Node example(String kind) {
    return switch (kind) {
      case FILE -> YamlText.value("{file: \"\"}");
      case MODEL -> YamlText.value("{lorentz: [[1, 50, 0]]}");
      default -> YamlText.value("{n: 1.5}");
    };
  }

  private List<Field> file() {
    String file = "As downloaded from refractiveindex.info, or a table of wavelength, n and k.";
    String unit =
        "The unit of a table's first column, if its heading names none. Wavelengths with no unit are in µm.";
    String values = "n and k, or the two parts of ε, if its heading does not say.";
    String negative =
        "Whether a run that needs a row with a negative k is refused, or takes that k as zero.";
    return List.of(
        new TextField(caption("File", "file", file), TextField.Syntax.FILE, ""),
        ChoiceField.optional(caption("Table's unit", "unit", unit), "automatic", SpectralUnit.KEYS),
        ChoiceField.optional(
            caption("Table's values", "values", values), "automatic", List.of("nk", "eps")),
        new TextField(
            caption(
                "Table's columns",
                "columns",
                "Those with the wavelength, n and perhaps k, counted from 1, if its heading does not say."),
            TextField.Syntax.LIST,
            ""),
        new TextField(
            caption(
                "Table's blocks",
                "blocks",
                "Which blocks of rows to read, counted from 1, if it has two rays or two samples."),
            TextField.Syntax.LIST,
            ""),
        ChoiceField.optional(
            caption("Negative k", "negative_k", negative), "refuse", List.of("zero")));
  }

  private Field.Caption caption(String label, String key, String help) {
    return new Field.Caption(label, material.child(key), help);
  }

  private List<Field> model() {
    Map<String, Extension<MaterialModel>> installed = common.catalogue().materialModels();
    Function<Draft, String> chosen = ChoiceField.wordAt(material.child("model"), Media.USUAL_MODEL);
    List<Field> fields = new ArrayList<>();
    if (installed.size() > 1) {
      fields.add(
          new ChoiceField(
              caption("Model", "model", "The formula for ε."),
              List.copyOf(installed.keySet()),
              chosen,
              (text, name) ->
                  name.equals(chosen.apply(draft))
                      ? text
                      : text.setYaml(material, "{model: " + name + "}")));
    }
    Optional.ofNullable(installed.get(chosen.apply(draft)))
        .ifPresent(model -> fields.addAll(common.declared(material, model.get().parameters())));
    return fields;
  }
}
