package org.siegert.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.siegert.core.spi.Journal;
import org.siegert.files.AtomicFiles;
import org.siegert.files.Checksum;

/**
 * A journal with a file for each entry, under a checksum of the input and the product. Several
 * processes may write to it.
 */
public record JournalFolder(Path folder) implements Journal {
  /** Takes a run's folder, and all that its numbers depend on. */
  public static JournalFolder in(Path results, String input) {
    return new JournalFolder(
        results.resolve("trials").resolve(Checksum.of(input).substring(0, 12)));
  }

  /** A spoilt entry is made again. */
  @Override
  public double[] get(String key, Supplier<double[]> work) {
    Path file = folder.resolve(Checksum.of(key).substring(0, 24) + ".npy");
    try {
      return Npy.values(Files.readAllBytes(file));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException missing) {
      double[] numbers = work.get();
      byte[] bytes = Npy.of(numbers, false, numbers.length);
      FileWork.writing("a trial", () -> AtomicFiles.writeDurably(file, bytes));
      return numbers;
    }
  }
}
