package org.siegert.project.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.siegert.project.internal.Checksum;
import org.siegert.project.internal.Place;
import org.siegert.project.internal.text.YamlReader;

/**
 * The files that a run.json lists.
 *
 * @param folder where they are
 * @param record the content of run.json
 */
record SavedFiles(Path folder, JsonValue record) {
  /** Inside the folder, whatever a spoilt record says. */
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");

  static SavedFiles of(Path folder) throws IOException {
    Path file = folder.resolve(RunJson.NAME);
    return new SavedFiles(
        folder,
        new JsonValue(
            YamlReader.parse(Files.readString(file), line -> new Place(file.toString(), line))));
  }

  List<String> names() {
    return record.get("files_sha256").node().steps().stream()
        .filter(NAME.asMatchPredicate())
        .toList();
  }

  boolean has(String name) {
    return names().contains(name);
  }

  /** Reads a table, which must be the one that the record was written with. */
  List<Csv.Row> table(String name) {
    try {
      String text = Files.readString(folder.resolve(name));
      if (!Checksum.of(text).equals(record.get("files_sha256").get(name).text())) {
        throw new IllegalArgumentException(name + " has been changed, or is of another run");
      }
      return Csv.rows(text);
    } catch (IOException failure) {
      throw new IllegalArgumentException(name + " is missing or unreadable", failure);
    }
  }
}
