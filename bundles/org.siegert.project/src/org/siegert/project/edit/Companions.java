package org.siegert.project.edit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.files.AtomicFiles;
import org.siegert.project.Project;
import org.siegert.project.text.YamlText;

/** Takes what belongs to a project along when it is saved elsewhere. */
public final class Companions {
  private Companions() {}

  /**
   * Saves a document under another name, with the files that it names and its results. Nothing else
   * that is already there is replaced.
   */
  public static void saveAs(Document document, Path target) throws IOException {
    Optional<Project> project = document.draft().project();
    YamlText text =
        project.isPresent()
            ? withTheNamedFiles(project.get(), document.draft().yaml(), target)
            : document.draft().yaml();
    copyFolder(Project.resultsOf(document.file()), Project.resultsOf(target));
    document.saveAs(target, text.text());
  }

  /** Copies a folder of results, unless its new place is taken. */
  public static void copyFolder(Path results, Path target) throws IOException {
    if (Files.isDirectory(results) && !Files.exists(target)) {
      try (Stream<Path> files = Files.walk(results)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          AtomicFiles.write(
              Map.of(target.resolve(results.relativize(file)), Files.readAllBytes(file)));
        }
      }
    }
  }

  /**
   * Copies the tables and the layouts that a project names, and returns its text as it must be in
   * the new place. A file from outside the project's folder goes beside it. One whose name is taken
   * there by another gets a number.
   */
  public static YamlText withTheNamedFiles(Project project, YamlText text, Path target)
      throws IOException {
    Path folder = target.toAbsolutePath().normalize().resolveSibling("");
    Map<String, String> renamed = new HashMap<>();
    for (String name : project.input().files().keySet()) {
      Path from = project.file().resolveSibling(name);
      if (!Files.exists(folder.resolve(name)) || !Files.isSameFile(from, folder.resolve(name))) {
        Path wanted =
            folder.resolve(name).normalize().startsWith(folder)
                ? Path.of(name).normalize()
                : from.getFileName();
        Path copy = copied(from, folder.resolve(wanted));
        if (!copy.equals(folder.resolve(name).normalize())) {
          renamed.put(name, folder.relativize(copy).toString().replace(File.separatorChar, '/'));
        }
      }
    }
    return text.withWords(renamed);
  }

  private static Path copied(Path from, Path wanted) throws IOException {
    Path to = wanted;
    for (int number = 2;
        Files.exists(to) && !(Files.isRegularFile(to) && Files.mismatch(from, to) < 0);
        number++) {
      to =
          wanted.resolveSibling(
              String.valueOf(wanted.getFileName())
                  .replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
    }
    if (!Files.exists(to)) {
      AtomicFiles.write(Map.of(to, Files.readAllBytes(from)));
    }
    return to;
  }
}
