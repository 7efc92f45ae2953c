package org.siegert.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Plugin;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Window;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.Words;
import org.siegert.files.Checksum;
import org.siegert.numerics.matrix.Algebra;

/** The file run.json, which says what made a result and ties its files together. */
public final class RunJson {
  static final String NAME = "run.json";
  static final String FILES = "files_crc32";

  private RunJson() {}

  /** Adds the result's tables to the files, and this one last. */
  static void write(RunResult result, ResultFiles files) throws IOException {
    StringWriter text = new StringWriter();
    RunInput input = result.input();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", RunInput.FORMAT);
      json.writeStringField("run", result.name());
      json.writeStringField("task", result.executed().run().task());
      json.writeStringField("solver", result.solverName());
      if (result.problem().isPresent()) {
        ModeProblem problem = result.problem().get();
        json.writeNumberField("tolerance", problem.tolerance());
        json.writeBooleanField("harmonics_fixed", problem.harmonics().isPresent());
        json.writeStringField("factorization", Words.of(problem.factorization()));
      }
      write(result, result.format(), json, files);
      if (result.points().isPresent()) {
        write(result.points().get(), json);
      }
      writeWords("warnings", input.warnings(), json);
      json.writeStringField("algebra", Algebra.name());
      json.writeNumberField("seconds", result.executed().seconds());
      writeValues(FILES, checksums(files.contents(), Checksum::crc32), json);
      json.writeFieldName("input");
      input.writeTo(json);
      json.writeStringField("input_sha256", input.fingerprint());
      writeValues("input_files_sha256", checksums(input.files(), Checksum::of), json);

      json.writeObjectFieldStart("versions");
      for (Plugin plugin : result.plugins()) {
        json.writeStringField(plugin.id(), plugin.version());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    files.add(NAME, text + "\n");
  }

  private static <R extends Result> void write(
      RunResult run, ResultFormat<R> format, JsonGenerator json, ResultFiles files)
      throws IOException {
    format.write(format.type().cast(run.result()), run, json, files);
  }

  private static void write(RunResult.Points points, JsonGenerator json) throws IOException {
    json.writeNumberField("points", points.grid().size());
    json.writeNumberField("missing", points.grid().size() - points.found());
    writeValues("point_versions", points.versions(), json);
  }

  public static void writeWindow(Window window, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("window");
    writeNumbers("omega", json, window.omegaMin(), window.omegaMax());
    if (Double.isFinite(window.maxDecay())) {
      json.writeNumberField("max_decay", window.maxDecay());
    }
    json.writeNumberField("min_q", window.minQ());
    json.writeArrayFieldStart("holes");
    for (Window.Hole hole : window.holes()) {
      json.writeStartObject();
      json.writeStringField("material", hole.material());
      writeNumbers("pole", json, hole.pole().re(), hole.pole().im());
      writeNumbers("end", json, hole.end().re(), hole.end().im());
      json.writeNumberField("pole_radius", hole.radius());
      json.writeNumberField("momentum", hole.momentum());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  public static void writeNumbers(String key, JsonGenerator json, double... numbers)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(numbers, 0, numbers.length);
  }

  public static Window window(JsonValue json) {
    JsonValue window = json.get("window");
    return new Window(
        window.get("omega").get("0").number(),
        window.get("omega").get("1").number(),
        window.find("max_decay").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY),
        window.get("min_q").number(),
        window
            .itemsOf("holes")
            .map(
                hole ->
                    new Window.Hole(
                        hole.get("material").text(),
                        hole.get("pole").complex(),
                        hole.get("end").complex(),
                        hole.get("pole_radius").number(),
                        hole.get("momentum").number()))
            .toList());
  }

  public static void writeCounted(OptionalInt counted, JsonGenerator json) throws IOException {
    json.writePOJOField("counted", counted.isPresent() ? counted.getAsInt() : null);
  }

  public static void writeNotes(List<String> notes, JsonGenerator json) throws IOException {
    writeWords("notes", notes, json);
  }

  public static void writeWords(String key, List<String> words, JsonGenerator json)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }

  /** Takes numbers, texts or bytes. */
  public static void writeValues(String key, Map<String, ?> values, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, ?> value : values.entrySet()) {
      json.writePOJOField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
  }

  private static <T> Map<String, String> checksums(Map<String, T> files, Function<T, String> sum) {
    Map<String, String> sums = new LinkedHashMap<>();
    files.forEach((name, content) -> sums.put(name, sum.apply(content)));
    return sums;
  }

  static SavedRun read(SavedFiles files, Catalogue catalogue) {
    JsonValue json = files.record();
    if (json.get("format").integer() != RunInput.FORMAT) {
      throw new IllegalArgumentException(
          "they are of format " + json.get("format").text() + ", from another version");
    }
    String task = json.get("task").text();
    boolean swept = json.find("missing").isPresent();
    if (!catalogue.tasks().containsKey(task) && json.find("tables").isEmpty()) {
      throw new IllegalArgumentException("their task " + task + " is not installed");
    }
    ResultFormat<?> format = SavedRun.format(task, swept, catalogue);
    Result result = format.read(files);
    return new SavedRun(
        new NamedResult(
            json.get("run").text(),
            json.get("input").find("length_unit").map(unit -> LengthUnits.canonical(unit.text())),
            result),
        json.get("input_sha256").text(),
        task,
        swept,
        SavedRun.method(result, format, json.get("solver").text(), json.get("seconds").number()));
  }
}
