package org.siegert.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Plugin;
import org.siegert.engine.run.Executed;
import org.siegert.engine.sweep.PointStore;
import org.siegert.files.AtomicFiles;
import org.siegert.files.Checksum;

/**
 * The finished points of a sweep, each a result folder of its own. They are filed under a checksum
 * of the input and of the added plug-ins, so that those of another are never taken for them. Some
 * releases filed them under their own version too, so a folder of another name is known by its
 * points' records.
 */
public final class PointFolder implements PointStore {
  private static final String SIGNATURES = "signatures.npy";
  private static final String FAILURE = "failure.txt";

  /**
   * It sorts first, and so is deleted last: a deletion that a kill cuts short is taken up again.
   */
  private static final String MERGED = ".merged";

  private final Path all;
  private final Path own;

  private final String fingerprint;
  private final List<Plugin> added;
  private final Catalogue catalogue;
  private final Function<Executed, RunResult> recorder;
  private volatile Optional<List<Path>> alike = Optional.empty();

  /**
   * Opens the points in a run's folder.
   *
   * @param added the plug-ins that take part but are not the product's own
   * @param recorder adds to a point's result what its record needs
   */
  public PointFolder(
      Path folder,
      String fingerprint,
      List<Plugin> added,
      Catalogue catalogue,
      Function<Executed, RunResult> recorder) {
    this.all = folder.resolve("points");
    this.fingerprint = fingerprint;
    this.catalogue = catalogue;
    this.recorder = recorder;
    this.added = added;
    String versions =
        added.stream().map(plugin -> plugin.id() + plugin.version()).collect(Collectors.joining());
    this.own = all.resolve(Checksum.of(fingerprint + versions).substring(0, 12));
  }

  /** The folders with points of this input, its own first. */
  private List<Path> alike() {
    if (alike.isEmpty()) {
      alike =
          Optional.of(
              Stream.concat(
                      Stream.of(own),
                      foldersIn(all).stream()
                          .filter(folder -> !folder.equals(own) && isOfThisInput(folder)))
                  .toList());
    }
    return alike.orElseThrow();
  }

  private boolean isOfThisInput(Path folder) {
    for (Path point : foldersIn(folder)) {
      try {
        JsonValue record = SavedFiles.of(point).record();
        return record.get("input_sha256").text().equals(fingerprint)
            && added.stream()
                .allMatch(
                    plugin ->
                        record
                            .get("versions")
                            .find(plugin.id())
                            .map(JsonValue::text)
                            .equals(Optional.of(plugin.version())));
      } catch (IOException | IllegalArgumentException unfinished) {
        continue;
      }
    }
    return false;
  }

  /** None, if it is not there or is being deleted. */
  private static List<Path> foldersIn(Path folder) {
    try (Stream<Path> inside = Files.list(folder)) {
      return inside
          .filter(one -> String.valueOf(one.getFileName()).matches("[0-9a-f]+"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException gone) {
      return List.of();
    }
  }

  /** Numbered from 1, as in the tables. */
  private static ResultFolder folder(Path points, int point) {
    return new ResultFolder(points.resolve(String.valueOf(point + 1)));
  }

  public boolean has(int point) {
    return read(point).isPresent();
  }

  /**
   * One that is spoilt counts as missing, and is made again. So a point need not wait for the disk.
   */
  @Override
  public Optional<Point> read(int point) {
    return alike().stream()
        .map(points -> read(folder(points, point)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Point> read(ResultFolder folder) {
    if (folder.written().isEmpty()) {
      return Optional.empty();
    }
    try {
      SavedFiles files = SavedFiles.of(folder.path());
      return Optional.of(
          new Point(
              RunJson.read(files, catalogue).named().result(),
              Npy.values(files.bytes(SIGNATURES)),
              files.record().get("versions").get("siegert").text()));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException spoilt) {
      return Optional.empty();
    }
  }

  @Override
  public void write(int point, Executed executed, double[] signatures) {
    Path path = folder(own, point).path();
    writing(
        () -> {
          ResultFiles files = new ResultFiles();
          files.add(SIGNATURES, Npy.of(signatures, false, signatures.length));
          RunJson.write(recorder.apply(executed), files);
          for (Map.Entry<String, byte[]> file : files.contents().entrySet()) {
            AtomicFiles.writeQuickly(path.resolve(file.getKey()), file.getValue());
          }
          Files.deleteIfExists(path.resolve(FAILURE));
        });
  }

  @Override
  public void writeFailure(int point, String why) {
    writing(() -> AtomicFiles.write(folder(own, point).path().resolve(FAILURE), why + "\n"));
  }

  private static void writing(FileWork work) {
    FileWork.writing("a point", work);
  }

  @Override
  public boolean holdsOthers() {
    return !others().isEmpty();
  }

  @Override
  public Optional<String> failure(int point) {
    try {
      return Optional.of(Files.readString(folder(own, point).path().resolve(FAILURE)).strip());
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** The folders of other inputs' points. */
  public List<Path> others() {
    return foldersIn(all).stream()
        .filter(
            folder ->
                String.valueOf(folder.getFileName()).length() == 12 && !alike().contains(folder))
        .toList();
  }

  /** Keeps the points from being deleted until they have been merged once more. */
  public void markUnmerged() {
    alike().forEach(points -> writing(() -> Files.deleteIfExists(points.resolve(MERGED))));
  }

  /** For when all points have gone into a result, so that a later sweep may delete them. */
  public void markMerged() {
    alike()
        .forEach(
            points -> writing(() -> AtomicFiles.writeQuickly(points.resolve(MERGED), new byte[0])));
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
              + failure.getMessage()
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
