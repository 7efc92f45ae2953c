package org.siegert.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.siegert.files.AtomicFiles;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;

/**
 * The earlier results of a run, each with the project that made it. They are in
 * NAME.results/.history/RUN, a folder each.
 */
public record ResultHistory(Path folder) {
  /** So many are kept, beside those that are pinned. */
  public static final int KEPT = 10;

  private static final String DESIGN = "design.siegert.yaml";
  private static final String VERDICT = "verdict.txt";
  private static final String PIN = "pinned";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH-mm-ss.SSS", Locale.ROOT);

  /** One result. */
  public record Entry(Path folder, LocalDateTime made, String verdict, boolean pinned) {
    /** The project's whole text at the time. */
    public String design() throws IOException {
      return Files.readString(folder.resolve(DESIGN));
    }

    public void pin(boolean wanted) throws IOException {
      if (wanted) {
        AtomicFiles.write(folder.resolve(PIN), "");
      } else {
        Files.deleteIfExists(folder.resolve(PIN));
      }
    }
  }

  public static ResultHistory of(Path project, String run) {
    return new ResultHistory(Project.resultsOf(project).resolve(".history").resolve(run));
  }

  /** The newest first. One whose writing was cut short is left out. */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> folders = Files.list(folder)) {
        for (Path one : folders.sorted(Comparator.reverseOrder()).toList()) {
          String name = String.valueOf(one.getFileName());
          if (Files.exists(one.resolve(VERDICT)) && name.matches("[-\\dT]{19}\\.\\d{3}")) {
            LocalDateTime made = LocalDateTime.parse(name, STAMP);
            String verdict = Files.readString(one.resolve(VERDICT));
            entries.add(new Entry(one, made, verdict, Files.exists(one.resolve(PIN))));
          }
        }
      }
    }
    return entries;
  }

  /** Adds a result, and drops the oldest and any of the same design. */
  public void add(RunResult result, String design) throws IOException {
    List<Entry> earlier = entries();
    List<Entry> loose = earlier.stream().filter(entry -> !entry.pinned()).toList();
    // The clock may have been put back, and the newest must still sort last.
    LocalDateTime now =
        Stream.concat(
                Stream.of(LocalDateTime.now(ZoneId.systemDefault())),
                earlier.stream().map(entry -> entry.made().plusNanos(1_000_000)))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Path own = folder.resolve(STAMP.format(now));
    new ResultFolder(own).prepare().write(result, new ResultFiles());
    AtomicFiles.write(own.resolve(DESIGN), design);
    AtomicFiles.write(own.resolve(VERDICT), result.result().verdict());
    int kept = 1;
    for (Entry entry : loose) {
      if (kept < KEPT && !entry.design().equals(design)) {
        kept++;
      } else {
        delete(entry.folder());
      }
    }
  }

  private static void delete(Path old) throws IOException {
    Files.delete(old.resolve(VERDICT));
    AtomicFiles.deleteTree(old);
  }
}
