package org.siegert.project.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.files.JsonReader;
import org.siegert.files.Node;
import org.siegert.files.TextFile;
import org.siegert.output.RunJson;
import org.siegert.project.Project;
import org.siegert.project.text.YamlReader;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/**
 * All that a project is read from. As a snapshot it lets a queued job read the project as it was
 * submitted.
 *
 * @param file where the project is, or was
 * @param settings those of --set, each NAME=VALUE
 * @param files the text of each file that it names; one that is not here is read from the disk
 */
public record ProjectSource(
    Path file, String text, List<String> settings, Map<String, String> files) {

  public static ProjectSource of(Path file, List<String> settings) {
    return new ProjectSource(
        file, TextFile.read(file, new Place(file.toString(), 0)), settings, Map.of());
  }

  /**
   * Its text with the settings in it. JSON, which is YAML too, is laid out as YAML. It must be a
   * valid project.
   */
  public String settled() {
    Place place = new Place(file.toString(), 0);
    YamlText changed =
        new YamlText(
            text.startsWith("{")
                ? YamlWriter.document((Node.Mapping) YamlReader.parse(text, line -> place))
                : text.replace("\r\n", "\n"));
    for (String setting : settings) {
      changed = Overrides.apply(changed, setting, place);
    }
    return changed.text();
  }

  /** As JSON, with the files that reading it took. */
  public String snapshot(Project read) throws IOException {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("text", text);
      RunJson.writeValues("files", read.input().files(), json);
      json.writeEndObject();
    }
    return out + "\n";
  }

  /** The project that stood in a file when a snapshot was made of it. */
  public static ProjectSource ofSnapshot(Path snapshot, Path file, List<String> settings) {
    try {
      Node root = JsonReader.parse(Files.readAllBytes(snapshot), snapshot.toString());
      if (root.at(KeyPath.of("text")).orElse(root) instanceof Node.Scalar text
          && root.at(KeyPath.of("files")).orElse(text) instanceof Node.Mapping files) {
        Map<String, String> texts = new HashMap<>();
        for (Node.Entry entry : files.entries()) {
          texts.put(entry.key(), Fields.scalar(entry.value(), "a file's text").text());
        }
        return new ProjectSource(file, text.text(), settings, texts);
      }
      throw new IOException("it is no snapshot of a project");
    } catch (IOException failure) {
      throw new InputException(
          new Place(snapshot.toString(), 0),
          "this snapshot is missing or cannot be read",
          "Submit the sweep again.");
    }
  }
}
