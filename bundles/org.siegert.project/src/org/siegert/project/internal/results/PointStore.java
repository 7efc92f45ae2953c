package org.siegert.project.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Result;
import org.siegert.project.internal.Checksum;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.text.AtomicFiles;

/**
 * The finished points of a sweep, each a result folder of its own. They are filed under a checksum
 * of the input and of the version, so that those of another are never taken for them.
 */
public final class PointStore {
  private static final String SIGNATURES = "signatures.npy";
  private static final String FAILURE = "failure.txt";

  /**
   * A finished point.
   *
   * @param result what it found
   * @param signatures the numbers by which its modes' fields are known
   */
  public record Point(Result result, double[] signatures) {}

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

  /**
   * One that is spoilt counts as missing, and is made again. So a point need not wait for the disk.
   */
  public Optional<Point> read(int point) {
    if (folder(point).written().isEmpty()) {
      return Optional.empty();
    }
    try {
      SavedFiles files = SavedFiles.of(folder(point).path());
      return Optional.of(
          new Point(RunJson.read(files).named().result(), Npy.values(files.bytes(SIGNATURES))));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException spoilt) {
      return Optional.empty();
    }
  }

  public Optional<Result> result(int point) {
    return read(point).map(Point::result);
  }

  public void write(int point, RunResult result, double[] signatures) throws IOException {
    ResultFiles files = new ResultFiles();
    files.add(SIGNATURES, Npy.of(signatures, false, signatures.length));
    RunJson.write(result, files);

    for (Map.Entry<String, byte[]> file : files.contents().entrySet()) {
      AtomicFiles.writeQuickly(folder(point).path().resolve(file.getKey()), file.getValue());
    }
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
      try {
        AtomicFiles.deleteTree(other);
      } catch (IOException | UncheckedIOException inUseByAnotherRun) {
        continue;
      }
    }
  }
}
