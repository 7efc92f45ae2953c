package org.siegert.batch.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.internal.Catalogue;
import org.siegert.engine.internal.Engine;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.Run;
import org.siegert.project.internal.Shells;
import org.siegert.project.internal.results.PointStore;
import org.siegert.project.internal.text.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code submit}. */
@Command(
    name = "submit",
    description =
        "Send a sweep's missing points to Slurm as a job array, with a job that merges them.")
final class SubmitCommand implements Callable<Integer> {
  private static final int MOST_TASKS = 1000;

  private final Supplier<Catalogue> catalogues;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Into how many shares the sweep is split (${DEFAULT-VALUE}).")
  private int tasks = 10;

  @Option(
      names = "--cpus",
      paramLabel = "N",
      description = "Cores for each task (${DEFAULT-VALUE}).")
  private int cpus = 1;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  private Optional<String> partition = Optional.empty();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Slurm's time limit for each task, such as 1:30:00.")
  private Optional<String> time = Optional.empty();

  @Option(
      names = {"--memory", "--mem"},
      paramLabel = "SIZE",
      description = "Slurm's memory for each task, such as 4G.")
  private Optional<String> memory = Optional.empty();

  @Option(names = "--plots", description = "Also draw the result.")
  private boolean plots;

  SubmitCommand(Supplier<Catalogue> catalogues) {
    this.catalogues = catalogues;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (tasks < 1 || tasks > MOST_TASKS || cpus < 1) {
      throw new InputException(
          new Place("--tasks " + tasks + " --cpus " + cpus, 0),
          "these numbers are out of range",
          "Give from 1 to " + MOST_TASKS + " tasks, and a core or more.");
    }
    Engine engine = new Engine(catalogues.get(), 1, false);
    Project project = options.read(engine.catalogue());
    // This unpacks the native library once, before many tasks want it at the same moment.
    Engine.slowAlgebraNotice();
    for (Run.Sweep sweep : options.sweeps(project)) {
      engine.check(sweep);
      submit(project, sweep, engine);
    }
    return ExitCode.OK;
  }

  private void submit(Project project, Run.Sweep sweep, Engine engine)
      throws IOException, InterruptedException {
    Path folder = options.folder(project, sweep).path().toAbsolutePath();
    PointStore store = engine.pointsOf(project, sweep, folder);
    List<Integer> missing =
        IntStream.range(0, sweep.grid().size()).filter(point -> !store.has(point)).boxed().toList();
    String shares =
        IntStream.rangeClosed(1, tasks)
            .filter(task -> missing.stream().anyMatch(new Shard(task, tasks)::test))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(","));
    List<String> arguments = options.arguments(project, sweep);
    List<String> after = new ArrayList<>();
    if (!missing.isEmpty()) {
      String array =
          sbatch(
              folder,
              "points",
              script("run", arguments, " --shard \"$SLURM_ARRAY_TASK_ID/" + tasks + "\""),
              List.of("--array=" + shares));
      after.add("--dependency=afterany:" + array);
      System.out.println(
          sweep.name()
              + ": job "
              + array
              + " solves "
              + missing.size()
              + " of "
              + sweep.grid().size()
              + " points, in tasks "
              + shares);
    }
    System.out.println(
        sweep.name()
            + ": job "
            + sbatch(folder, "merge", script("merge", arguments, plots ? " --plots" : ""), after)
            + " merges them into "
            + folder);
  }

  private String script(String command, List<String> arguments, String rest) {
    return "#!/bin/sh\nexec "
        + Shells.command(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("siegert.home"), "bin", "siegert").toString(),
                        command),
                    arguments.stream())
                .toList())
        + " --threads "
        + cpus
        + rest
        + "\n";
  }

  /** Returns the job's number. Its script and its logs go into the folder slurm. */
  private String sbatch(Path folder, String name, String script, List<String> more)
      throws IOException, InterruptedException {
    Path place = folder.resolve("slurm");
    AtomicFiles.write(place.resolve(name + ".sh"), script);
    List<String> line =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=siegert-" + name,
                "--output=" + name + "-%j.log",
                "--cpus-per-task=" + cpus));
    partition.ifPresent(value -> line.add("--partition=" + value));
    time.ifPresent(value -> line.add("--time=" + value));
    memory.ifPresent(value -> line.add("--mem=" + value));
    line.addAll(more);
    line.add(name + ".sh");
    Process process;
    try {
      process =
          new ProcessBuilder(line).directory(place.toFile()).redirectErrorStream(true).start();
    } catch (IOException missing) {
      throw new UncheckedIOException(
          "Slurm's sbatch could not be started. Submit from a machine that has it, or use 'run --shard' and 'merge' with another scheduler.",
          missing);
    }
    String answer =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
    if (process.waitFor() != 0 || !job.find()) {
      throw new InputException(
          new Place("submit", 0),
          "Slurm refused the job: " + answer.replace('\n', ' '),
          "Check --partition, --time, --memory and --cpus.");
    }
    return job.group(1);
  }
}
