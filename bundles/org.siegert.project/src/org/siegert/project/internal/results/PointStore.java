package org.siegert.project.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Result;
import org.siegert.project.internal.Checksum;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.text.AtomicFiles;

/**
 * The finished points of a sweep, each a result folder of its own. They are filed under a checksum
 * of the input and of the version, so that those of another are never taken for them.
 */
public final class PointStore {
  private static final String SIGNATURES = "signatures.npy";
  private static final String FAILURE = "failure.txt";

  private final Path all;
  private final Path own;

  /** Takes the run's folder. */
  public PointStore(Path folder, Project project, String run, String version) {
    this.all = folder.resolve("points");
    this.own =
        all.resolve(Checksum.of(project.input().fingerprint(run) + version).substring(0, 12));
  }

  /** Numbered from 1, as in the tables. */
  private ResultFolder folder(int point) {
    return new ResultFolder(own.resolve(String.valueOf(point + 1)));
  }

  public boolean has(int point) {
    return result(point).isPresent();
  }

  /** One that is spoilt counts as missing, and is made again. */
  public Optional<Result> result(int point) {
    try {
      return folder(point).written().map(any -> folder(point).read().named().result());
    } catch (InputException spoilt) {
      return Optional.empty();
    }
  }

  /** The numbers by which its modes' fields are known. */
  public double[] signatures(int point) {
    try {
      return Npy.values(SavedFiles.of(folder(point).path()).bytes(SIGNATURES));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public void write(int point, RunResult result, double[] signatures) throws IOException {
    ResultFiles files = new ResultFiles();
    files.add(SIGNATURES, Npy.of(signatures, false, signatures.length));
    folder(point).write(result, files);
    Files.deleteIfExists(folder(point).path().resolve(FAILURE));
  }

  public void writeFailure(int point, String why) throws IOException {
    AtomicFiles.write(folder(point).path().resolve(FAILURE), why + "\n");
  }

  public Optional<String> failure(int point) {
    try {
      return Optional.of(Files.readString(folder(point).path().resolve(FAILURE)).strip());
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** The folders of other inputs' points. */
  public List<Path> others() throws IOException {
    if (!Files.isDirectory(all)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(all)) {
      return folders
          .filter(
              folder ->
                  !folder.equals(own)
                      && String.valueOf(folder.getFileName()).matches("[0-9a-f]{12}"))
          .toList();
    }
  }

  /** For when this input's points are all there, and its result is about to replace theirs. */
  public void deleteOthers() throws IOException {
    for (Path other : others()) {
      try (Stream<Path> files = Files.walk(other)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
