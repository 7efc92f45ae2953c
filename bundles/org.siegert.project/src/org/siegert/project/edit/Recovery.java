package org.siegert.project.edit;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.siegert.files.AtomicFiles;

/**
 * Copies of projects' unsaved texts, which outlive a crash. Each time that a project is open it has
 * a copy of its own, so that new edits never replace those that are on offer.
 */
public record Recovery(Path folder) {
  /**
   * One copy. The first line of its file has the project and the ancestor.
   *
   * @param ancestor as {@link Document#ancestor} gave it; empty if the file does not say
   */
  public record Copy(Path file, Path project, String ancestor, String text) {
    public void keep() throws IOException {
      AtomicFiles.write(file, project.toUri() + " " + ancestor + "\n" + text);
    }

    public void forget() throws IOException {
      Files.deleteIfExists(file);
    }
  }

  /** A place for a new copy. */
  public Path newFile() {
    return folder.resolve(UUID.randomUUID() + ".txt");
  }

  /** The newest first. */
  public List<Copy> copies() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".txt"))
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .flatMap(file -> read(file).stream())
          .toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  /** Those that have a copy. */
  public List<Path> projects() {
    return copies().stream()
        .map(Copy::project)
        .filter(Files::isRegularFile)
        .distinct()
        .sorted()
        .toList();
  }

  private static Optional<Copy> read(Path file) {
    try {
      String[] parts = Files.readString(file).split("\n", 2);
      String[] names = (parts[0] + " ").split(" ", -1);
      return Optional.of(
          new Copy(file, Path.of(URI.create(names[0])), names[1], parts[parts.length - 1]));
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }
}
