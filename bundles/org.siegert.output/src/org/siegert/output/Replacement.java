package org.siegert.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.siegert.files.AtomicFiles;

/**
 * Replaces the files of a result folder so that a kill at any moment leaves the old result or the
 * new one.
 *
 * <p>The new files reach the disk in a hidden folder, whose renaming is the moment of no return.
 * From then on whoever comes next finishes the move. run.json goes first and comes last, so that a
 * mixture never looks finished. A lock keeps two writers apart.
 */
public final class Replacement {
  private static final String STAGING = ".incoming";
  private static final String COMMITTED = ".committed";
  private static final String OBSOLETE = ".obsolete";

  private final Path folder;

  public Replacement(Path folder) {
    this.folder = folder;
  }

  /** Takes the way to list the old result's files, which is asked under the lock. */
  public void replace(Map<String, byte[]> files, Supplier<List<String>> old) throws IOException {
    Files.createDirectories(folder);
    locked(
        () -> {
          finish();
          Path staging = folder.resolve(STAGING);
          try {
            discard(staging);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              AtomicFiles.writeDurably(staging.resolve(file.getKey()), file.getValue());
            }
            List<String> gone =
                old.get().stream().filter(name -> !files.containsKey(name)).toList();
            byte[] list = String.join("\n", gone).getBytes(StandardCharsets.UTF_8);
            AtomicFiles.writeDurably(staging.resolve(OBSOLETE), list);
            Files.move(staging, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
          } finally {
            discard(staging);
          }
          finish();
        });
  }

  /** Finishes a replacement that was cut short, if there is one. */
  void recover() throws IOException {
    if (Files.isDirectory(folder.resolve(COMMITTED))) {
      locked(this::finish);
    }
  }

  private void finish() throws IOException {
    Path committed = folder.resolve(COMMITTED);
    Path record = committed.resolve(RunJson.NAME);
    if (Files.exists(record)) {
      Files.deleteIfExists(folder.resolve(RunJson.NAME));
      for (String name :
          Files.readAllLines(committed.resolve(OBSOLETE)).stream()
              .filter(SavedFiles.NAME.asMatchPredicate())
              .toList()) {
        Files.deleteIfExists(folder.resolve(name));
      }
      try (Stream<Path> files = Files.walk(committed)) {
        for (Path file :
            files
                .filter(
                    one ->
                        Files.isRegularFile(one) && !one.equals(record) && !one.endsWith(OBSOLETE))
                .toList()) {
          Path target = folder.resolve(committed.relativize(file));
          AtomicFiles.createFolderOf(target);
          Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        }
      }
      Files.move(record, folder.resolve(RunJson.NAME), StandardCopyOption.ATOMIC_MOVE);
    }
    discard(committed);
  }

  private static void discard(Path hidden) throws IOException {
    if (Files.exists(hidden)) {
      AtomicFiles.deleteTree(hidden);
    }
  }

  /** The system's lock holds between processes, and Java's between threads. */
  private void locked(FileWork work) throws IOException {
    synchronized (Replacement.class) {
      try (FileChannel channel =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lockIfPossible(channel);
        work.run();
      }
    }
  }

  /** Some network file systems have no locks. The checksums still tell a mixture there. */
  private static boolean lockIfPossible(FileChannel channel) {
    try {
      return channel.lock().isValid();
    } catch (IOException unsupported) {
      return false;
    }
  }
}
