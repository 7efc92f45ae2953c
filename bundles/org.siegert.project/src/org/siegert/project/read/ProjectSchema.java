package org.siegert.project.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.spi.Task;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.project.edit.Media;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/**
 * The JSON Schema of project files: schema.yaml beside this class, with what the extensions declare
 * put in. Its shorthands are "is" for a reference to a definition, "words" for a choice in any
 * letter case, and "keys" for a mapping that has no others.
 */
public final class ProjectSchema {
  private ProjectSchema() {}

  public static String of(Catalogue catalogue) throws IOException {
    String template;
    try (InputStream stream =
        Objects.requireNonNull(ProjectSchema.class.getResourceAsStream("schema.yaml"))) {
      template = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<Parameter<?>> solverKeys =
        catalogue.solvers().values().stream()
            .flatMap(solver -> solver.get().parameters().stream())
            .toList();
    List<Parameter<?>> usualModel =
        Objects.requireNonNull(catalogue.materialModels().get(Media.USUAL_MODEL))
            .get()
            .parameters();
    Stream<Parameter<?>> modelKeys = usualModel.stream().filter(key -> !key.name().equals("unit"));
    Stream<Parameter<?>> taskKeys =
        catalogue.tasks().values().stream().flatMap(task -> task.get().parameters().stream());
    String runKeys =
        Stream.concat(taskKeys, solverKeys.stream())
            .map(key -> YamlWriter.scalar(key.name()) + ": {}")
            .distinct()
            .collect(Collectors.joining(", "));
    String shapes =
        cases(
            "type",
            "<<: [*medium, *repetition], ",
            catalogue.shapes(),
            ShapeType::parameters,
            catalogue);
    String models =
        cases("model", "", catalogue.materialModels(), MaterialModel::parameters, catalogue);
    String tasks =
        cases("task", "", catalogue.tasks(), task -> keysOf(task, solverKeys), catalogue);
    String text =
        template
            .replace("SHAPE_NAMES", names(catalogue.shapes().keySet()))
            .replace("MODEL_NAMES", names(catalogue.materialModels().keySet()))
            .replace("TASK_NAMES", names(catalogue.tasks().keySet()))
            .replace("USUAL_MODEL_KEYS", keys(modelKeys, catalogue))
            .replace("RUN_KEYS", runKeys)
            .replace("SHAPE_CASES", shapes)
            .replace("MODEL_CASES", models)
            .replace("TASK_CASES", tasks);
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      write(YamlText.value(text), json);
    }
    return out.toString();
  }

  private static String names(Collection<String> names) {
    return names.stream().map(YamlWriter::scalar).collect(Collectors.joining(", "));
  }

  /**
   * For each extension, the keys of a mapping in which a key names it. Takes further keys, as YAML
   * that ends in a comma.
   */
  private static <T> String cases(
      String naming,
      String further,
      Map<String, Extension<T>> extensions,
      Function<T, List<Parameter<?>>> declared,
      Catalogue catalogue) {
    StringJoiner cases = new StringJoiner(", ");
    for (Extension<T> extension : extensions.values()) {
      List<Parameter<?>> parameters = declared.apply(extension.get());
      cases.add(
          Words.format(
              "{if: {required: [%1$s], properties: {%1$s: {words: [%2$s]}}}, then: {description: %3$s, required: [%4$s], keys: {%5$s%1$s: {}, %6$s}}}",
              naming,
              YamlWriter.scalar(extension.name()),
              YamlWriter.scalar(extension.summary()),
              names(Fields.namesOf(parameters.stream().filter(Parameter::isRequired).toList())),
              further,
              keys(parameters.stream(), catalogue)));
    }
    return cases.toString();
  }

  /** Of keys with one name, the first stands. */
  private static String keys(Stream<Parameter<?>> parameters, Catalogue catalogue) {
    Map<String, String> keys = new LinkedHashMap<>();
    parameters.forEach(parameter -> keys.putIfAbsent(parameter.name(), key(parameter, catalogue)));
    return String.join(", ", keys.values());
  }

  private static String key(Parameter<?> parameter, Catalogue catalogue) {
    String form =
        switch (parameter.form()) {
          case NUMBER, LENGTH, FREQUENCY, PHASE, INTEGER -> "is: number";
          case COMPLEX, ORDER, WAVE_VECTOR -> "is: oneOrTwo";
          case PAIR -> "is: pair";
          case FLAG -> "is: flag";
          case BASIS -> "words: [" + names(catalogue.basisProviders().keySet()) + "]";
          case POINTS -> "type: array, items: {is: pair}";
          case AMOUNTS -> "type: object, additionalProperties: {is: number}";
          case TEXT -> "type: [string, number]";
          case POINT_FILE, NAME, FORMULA, SPECTRUM_FILE, FILE -> "type: string";
          case CHOICE -> "words: [" + names(parameter.words()) + "]";
          case SOLVER -> {
            List<String> words = new ArrayList<>(parameter.words());
            words.addAll(catalogue.solvers().keySet());
            yield "words: [" + names(words) + "]";
          }
          case SERIES, SPECTRAL -> "is: series";
          case COMPLEX_LIST -> "type: [array, \"null\"], items: {is: oneOrTwo}";
          case ROW -> "type: array, items: {is: number}";
          case ROWS -> "type: [array, \"null\"], items: {type: array}";
          case NAMES, FORMULAS -> "type: [string, array]";
          case BOUNDS -> "type: object, additionalProperties: {is: pair}";
          case GROUP ->
              "anyOf: [{type: \"null\"}, {keys: {"
                  + keys(parameter.parts().stream(), catalogue)
                  + "}}]";
          case ONE_OF ->
              "anyOf: [{type: string}, {keys: {"
                  + keys(parameter.parts().stream(), catalogue)
                  + "}}]";
          case WINDOW -> "is: window";
          case POLARIZATION -> "words: [TE, TM, both]";
          case JONES -> "anyOf: [{words: [TE, TM, both, s, p]}, {type: array}]";
          case SWEEP, GRID -> "is: sweep";
        };
    String help = YamlWriter.scalar(parameter.help());
    return YamlWriter.scalar(parameter.name()) + ": {description: " + help + ", " + form + "}";
  }

  private static void write(Node node, JsonGenerator json) throws IOException {
    if (node instanceof Node.Mapping mapping) {
      json.writeStartObject();
      for (Node.Entry entry : mapping.entries()) {
        write(entry, json);
      }
      json.writeEndObject();
    } else if (node instanceof Node.Sequence sequence) {
      json.writeStartArray();
      for (Node item : sequence.items()) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (((Node.Scalar) node).text().matches("\\d|false")) {
      json.writeRawValue(((Node.Scalar) node).text());
    } else {
      json.writeString(((Node.Scalar) node).text());
    }
  }

  private static void write(Node.Entry entry, JsonGenerator json) throws IOException {
    boolean named =
        entry.place().path().depth() > 1 && entry.place().path().parent().last().equals("keys");
    switch (named ? "" : entry.key()) {
      case "is" -> {
        // Beside a plain reference, older validators would ignore the description.
        json.writeFieldName("allOf");
        String name = YamlWriter.inline(entry.value());
        write(YamlText.value("[{$ref: \"#/definitions/" + name + "\"}]"), json);
      }
      case "words" -> {
        String pattern =
            entry
                .value()
                .scalars()
                .map(word -> inEitherCase(word.text()))
                .collect(Collectors.joining("|", "^(", ")$"));
        String listed = "{enum: " + YamlWriter.inline(entry.value()) + "}";
        String matched = "{type: string, pattern: " + YamlWriter.scalar(pattern) + "}";
        json.writeFieldName("anyOf");
        write(YamlText.value("[" + listed + ", " + matched + "]"), json);
      }
      case "keys" -> {
        json.writeStringField("type", "object");
        json.writeBooleanField("additionalProperties", false);
        json.writeFieldName("properties");
        write(entry.value(), json);
      }
      default -> {
        json.writeFieldName(entry.key());
        write(entry.value(), json);
      }
    }
  }

  private static String inEitherCase(String word) {
    StringBuilder pattern = new StringBuilder();
    for (char character : word.toCharArray()) {
      String letter = String.valueOf(character);
      String upper = character == '-' ? "" : letter.toUpperCase(Locale.ROOT);
      pattern.append("[" + letter.toLowerCase(Locale.ROOT) + upper + "]");
    }
    return pattern.toString();
  }

  private static List<Parameter<?>> keysOf(Task task, List<Parameter<?>> solverKeys) {
    List<Parameter<?>> keys = new ArrayList<>();
    if (task.parameters().contains(Keys.SOLVER)) {
      solverKeys.forEach(key -> keys.add(key.optional()));
    }
    keys.addAll(task.parameters());
    return keys;
  }
}
