package org.siegert.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Times whole processes of the product, for docs/speed.md. It needs the JDK alone, and ./benchmark
 * runs it from its source.
 */
public final class Processes {
  private static final String PAPER = "paper te";
  private static final String BARS = "lamellar-on-glass ";
  private static final String AS_IN_THE_PAPER = PAPER + " refine=false basis_size=2000";
  private static final List<String> STAGES =
      List.of("basis", "matrix", "eigenproblem", "refinement", "count");

  private record Timing(double seconds, double solving, Map<String, Double> figures) {}

  private final Path root;
  private final Path out;
  private final String launcher;

  private Processes(Path root, Path out, String launcher) {
    this.root = root;
    this.out = out;
    this.launcher = launcher;
  }

  /**
   * Takes the repository, a scratch folder, the launcher, and optionally the seconds B to compare
   * with.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Processes table = new Processes(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
    System.out.println("Seconds, the median of several. The stages are summed over the threads.");
    System.out.println(
        "| Work | Whole | In baselines | Start and files | Basis | Matrix | Eigenproblem | Refinement | Count | MB |");
    System.out.println("|---|---|---|---|---|---|---|---|---|---|");
    Timing own = table.time(3, 1, AS_IN_THE_PAPER);
    double baseline = arguments.length > 3 ? Double.parseDouble(arguments[3]) : own.seconds();
    print("The paper's settings, on one thread", own, baseline);
    print("The paper's grating", table.time(9, 2, PAPER), baseline);
    print("The same over 201 values of k", table.time(3, 2, PAPER + " " + sweep(201)), baseline);
    print("2,000 states, not refined", table.time(5, 2, AS_IN_THE_PAPER), baseline);
    print("Bars on glass, TM, to 1e-4", table.time(5, 2, BARS + "tm-converged"), baseline);
    print(
        "Their TM spectrum, 10,000 points",
        table.time(
            5,
            2,
            BARS
                + "dense /runs.dense={task:~spectrum,~polarization:~TM,~angle:~10,~harmonics:~10,~omega:~{from:~1,~to:~7,~points:~10000}}"),
        baseline);
    print("A square lattice of holes, to 1e-3", table.time(3, 2, "square-holes gamma"), baseline);
    print("Ten times the harmonics", table.time(3, 2, PAPER + " harmonics=50"), baseline);
    print("Ten times the window", table.time(1, 2, PAPER + " window.omega=[0.1,~49.9]"), baseline);
    String layers =
        "{thickness:~0.05,~eps:~6},{thickness:~0.1,~eps:~6,~shapes:~[{type:~cosine,~amplitude:~1}]},{thickness:~0.05,~eps:~6},";
    print(
        "Ten times the layers",
        table.time(3, 2, PAPER + " /structure.layers=[" + layers.repeat(10) + "]"),
        baseline);
    Timing two = table.time(1, 2, PAPER + " " + sweep(2010));
    print("Ten times the points", two, baseline);
    Timing one = table.time(1, 1, PAPER + " " + sweep(2010));
    print("The same on one thread", one, baseline);
    System.out.printf(
        Locale.ROOT,
        "%nTwo threads are %.2f times as fast as one. The baseline is %.2f s.%n",
        one.seconds() / two.seconds(),
        baseline);
  }

  private static String sweep(int points) {
    return "sweep={k:~{from:~0,~to:~2.5,~points:~" + points + "}}";
  }

  private static void print(String work, Timing timing, double baseline) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %s | %.0f |%n",
        work,
        timing.seconds(),
        timing.seconds() / baseline,
        timing.seconds() - timing.solving(),
        STAGES.stream()
            .map(stage -> String.format(Locale.ROOT, "%.2f", timing.figures().get(stage)))
            .collect(Collectors.joining(" | ")),
        timing.figures().getOrDefault("megabytes", Double.NaN));
  }

  /**
   * A job is a project, a run and settings of that run, or with a slash of the project. A tilde is
   * a space.
   */
  private Timing time(int repeats, int threads, String job)
      throws IOException, InterruptedException {
    List<String> words = List.of(job.split(" "));
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      Path results = Files.createTempDirectory(out, "results");
      List<String> line =
          new ArrayList<>(
              List.of(
                  launcher,
                  "run",
                  root.resolve("tests/suite/resources/reference/" + words.get(0) + ".siegert.yaml")
                      .toString(),
                  words.get(1),
                  "--threads=" + threads,
                  "--out=" + results));
      words.stream()
          .skip(2)
          .forEach(
              setting ->
                  line.add(
                      "--set="
                          + (setting.startsWith("/")
                                  ? setting.substring(1)
                                  : "runs." + words.get(1) + "." + setting)
                              .replace('~', ' ')));
      ProcessBuilder builder =
          new ProcessBuilder(line)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(results.resolve("log").toFile());
      builder
          .environment()
          .merge("SIEGERT_JAVA_OPTIONS", " -Dsiegert.timings=true", String::concat);
      long start = System.nanoTime();
      int exit = builder.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      String log = Files.readString(results.resolve("log"));
      if (exit != 0) {
        throw new IOException(job + " ended with " + exit + ": " + log);
      }
      timings.add(
          new Timing(
              seconds,
              Double.parseDouble(
                  Files.readString(results.resolve(words.get(1)).resolve("run.json"))
                      .replaceFirst("(?s).*\"seconds\" : ([\\d.]+).*", "$1")),
              Pattern.compile("(\\w+)=([\\d.E-]+)")
                  .matcher(log.substring(log.indexOf("timings:")))
                  .results()
                  .collect(
                      Collectors.toMap(
                          pair -> pair.group(1), pair -> Double.valueOf(pair.group(2))))));
    }
    timings.sort(Comparator.comparingDouble(Timing::seconds));
    return timings.get(repeats / 2);
  }
}
