package org.siegert.project.internal.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;

/** The folder DIR/RUN. Its files are replaced whole or not at all. */
public final class ResultFolder {
  private final Path folder;

  private ResultFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder now, so that a wrong --out is reported before the work and not after it. */
  public static ResultFolder prepare(Path results, String run) {
    Path folder = results.resolve(run);
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw unwritable(folder);
    }
    if (!Files.isWritable(folder)) {
      throw unwritable(folder);
    }
    return new ResultFolder(folder);
  }

  private static InputException unwritable(Path folder) {
    return new InputException(
        new Place(folder.toString(), 0),
        "results cannot be written to this folder",
        "Name another with --out.");
  }

  public Path path() {
    return folder;
  }

  /** Both files reach the disk under other names first, so that a full disk leaves the old pair. */
  public void write(RunResult result) throws IOException {
    String csv = ModesCsv.of(result.modes().modes());
    String suffix = "." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp";
    Path modes = folder.resolve(".modes" + suffix);
    Path record = folder.resolve(".run" + suffix);
    try {
      writeDurably(modes, csv);
      writeDurably(record, RunJson.of(result, csv));
      Files.move(modes, folder.resolve("modes.csv"), StandardCopyOption.ATOMIC_MOVE);
      Files.move(record, folder.resolve("run.json"), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(modes);
      Files.deleteIfExists(record);
    }
  }

  private static void writeDurably(Path file, String text) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
  }
}
