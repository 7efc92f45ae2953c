package org.siegert.project.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
   * It sorts first, and so is deleted last: a deletion that a kill cuts short is taken up again.
   */
  private static final String MERGED = ".merged";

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

  /** Keeps the points from being deleted until they have been merged once more. */
  public void markUnmerged() throws IOException {
    Files.deleteIfExists(own.resolve(MERGED));
  }

  /** For when all points have gone into a result, so that a later sweep may delete them. */
  public void markMerged() throws IOException {
    AtomicFiles.writeQuickly(own.resolve(MERGED), new byte[0]);
  }

  /**
   * Does work on the points, during which no run deletes any. If they are merged after it, the
   * points of the results that they supersede are deleted.
   */
  public <R> R guard(Supplier<R> work) {
    R result;
    Closeable presence = enter();
    try (presence) {
      result = work.get();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (Files.exists(own.resolve(MERGED))) {
      deleteSuperseded();
    }
    return result;
  }

  private Closeable enter() {
    try {
      return Occupancy.enter(all);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "points cannot be written to "
              + all
              + ": "
              + failure
              + ". Free some space, or name another folder with --out.",
          failure);
    }
  }

  /** What cannot be deleted does no harm, and must not cost the result. */
  private void deleteSuperseded() {
    try {
      Occupancy.ifVacant(
          all,
          () -> {
            for (Path other : others()) {
              if (Files.exists(other.resolve(MERGED))) {
                AtomicFiles.deleteTree(other);
              }
            }
          });
    } catch (IOException | UncheckedIOException leftForTheNextSweep) {
      return;
    }
  }
}
