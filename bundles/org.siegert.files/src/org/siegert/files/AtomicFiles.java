package org.siegert.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Writes files whole or not at all. */
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path file, String text) throws IOException {
    write(Map.of(file, text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * All reach the disk under other names first, so that a full disk leaves every old file. They
   * then take their places in the order given. A link stays a link, and permissions stay too.
   */
  public static void write(Map<Path, byte[]> files) throws IOException {
    String suffix = suffix();
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        boolean replaces = Files.exists(file.getKey());
        Path target = replaces ? file.getKey().toRealPath() : file.getKey().toAbsolutePath();
        Path temporary = target.resolveSibling("." + target.getFileName() + suffix);

        staged.put(temporary, target);
        writeDurably(temporary, file.getValue());
        if (replaces && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path temporary : staged.keySet()) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  /** Makes a new file, and waits until the disk has it. */
  public static void writeDurably(Path file, byte[] content) throws IOException {
    createFolderOf(file);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer bytes = ByteBuffer.wrap(content);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
  }

  /**
   * Whole or not at all if the process dies. After a power cut it may be spoilt, so it needs a
   * checksum.
   */
  public static void writeQuickly(Path file, byte[] content) throws IOException {
    Path temporary = file.resolveSibling("." + file.getFileName() + suffix());
    try {
      createFolderOf(file);
      Files.write(temporary, content);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      Files.deleteIfExists(temporary);
      throw failure;
    }
  }

  public static void createFolderOf(Path file) throws IOException {
    if (!Files.isDirectory(file.resolveSibling(""))) {
      Files.createDirectories(file.resolveSibling(""));
    }
  }

  private static String suffix() {
    return "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  /** Removes a folder with all that is in it. */
  public static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
