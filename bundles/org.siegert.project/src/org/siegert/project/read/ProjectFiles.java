package org.siegert.project.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.siegert.core.input.InputException;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;
import org.siegert.files.TextFile;
import org.siegert.project.ResolvedInput;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/**
 * The files that a project names. Each is read once, and kept with the input.
 *
 * @param projectFile beside which they are
 */
record ProjectFiles(Path projectFile, ResolvedInput resolved) {
  private static final int MOST_BYTES = 20_000_000;

  /** Bytes are kept as the text that has one letter for each. */
  private record Kept(String source, Optional<String> lengthUnit, String letters)
      implements Parameter.Contents {
    @Override
    public byte[] bytes() {
      return letters.getBytes(StandardCharsets.ISO_8859_1);
    }
  }

  /** Gives the text of a file, and its path, to a parser. */
  <T> T text(Node.Scalar name, BiFunction<String, String, T> parser) {
    return read(name, file -> TextFile.read(file, name.place()), parser);
  }

  Parameter.Contents contents(Node.Scalar name, Optional<String> lengthUnit) {
    return read(
        name,
        file ->
            new String(TextFile.bytes(file, name.place(), MOST_BYTES), StandardCharsets.ISO_8859_1),
        (letters, source) -> new Kept(source, lengthUnit, letters));
  }

  private <T> T read(
      Node.Scalar name, Function<Path, String> loader, BiFunction<String, String, T> parser) {
    if (name.text().isEmpty()) {
      throw new InputException(
          name.place(), "no file is named", "Name one, relative to the project file.");
    }
    try {
      Path file = projectFile.resolveSibling(name.text());
      String text =
          Optional.ofNullable(resolved.files().get(name.text()))
              .orElseGet(() -> loader.apply(file));
      resolved.noteFile(name.text(), text);
      return parser.apply(text, file.toString());
    } catch (InvalidPathException invalid) {
      throw new InputException(
          name.place(),
          "'" + name.text() + "' is not a file name",
          "Name the file relative to the project file.");
    }
  }

  /**
   * The project's text with other runs in place of its own, and with file names that hold in any
   * folder.
   */
  String projectWithOnly(Node.Mapping runs) {
    YamlText text =
        new YamlText(
            YamlWriter.document(resolved.root().with(new Node.Entry("runs", runs.place(), runs))));
    Map<String, String> absolute = new HashMap<>();
    for (String name : resolved.files().keySet()) {
      absolute.put(name, projectFile.toAbsolutePath().resolveSibling(name).normalize().toString());
    }
    return text.withWords(absolute).text();
  }
}
