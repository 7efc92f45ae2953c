package org.siegert.core.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds up the time that the threads spend on each stage, for the benchmark, and counts their work,
 * for the tests. With the property siegert.timings the command prints it.
 */
public final class Stopwatch {
  /** The stages of a search for modes. */
  public enum Stage {
    BASIS,
    MATRIX,
    EIGENPROBLEM,
    REFINEMENT,
    COUNT
  }

  /** What a run does many times. Unlike a time, its number is the same on any machine. */
  public enum Work {
    DETERMINANT,
    PRODUCT_ON_A_GRID
  }

  public static final boolean ON = Boolean.getBoolean("siegert.timings");

  private static final AtomicLongArray NANOSECONDS = new AtomicLongArray(Stage.values().length);

  private static final AtomicLongArray COUNTS = new AtomicLongArray(Work.values().length);

  private Stopwatch() {}

  public static void count(Work work) {
    count(work, 1);
  }

  public static void count(Work work, int times) {
    COUNTS.addAndGet(work.ordinal(), times);
  }

  /** Since the process began. */
  public static long countOf(Work work) {
    return COUNTS.get(work.ordinal());
  }

  /** Adds the time since a value of {@link System#nanoTime}. */
  public static void add(Stage stage, long since) {
    NANOSECONDS.addAndGet(stage.ordinal(), System.nanoTime() - since);
  }

  /** The seconds of each stage, and on Linux the peak memory in megabytes, as NAME=VALUE. */
  public static String report() {
    String stages =
        Stream.of(Stage.values())
            .map(
                stage ->
                    stage.name().toLowerCase(Locale.ROOT)
                        + "="
                        + NANOSECONDS.get(stage.ordinal()) / 1e9)
            .collect(Collectors.joining(" "));
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return stages
          + lines
              .filter(line -> line.startsWith("VmHWM"))
              .map(line -> " megabytes=" + Long.parseLong(line.replaceAll("\\D", "")) / 1024)
              .findFirst()
              .orElse("");
    } catch (IOException notLinux) {
      return stages;
    }
  }
}
