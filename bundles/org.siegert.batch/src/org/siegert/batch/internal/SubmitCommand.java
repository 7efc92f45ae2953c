package org.siegert.batch.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Engine;
import org.siegert.files.AtomicFiles;
import org.siegert.files.Checksum;
import org.siegert.output.PointFolder;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.project.Shells;
import org.siegert.project.read.ProjectSource;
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

  private static final long FEWEST_MEGABYTES = 128;

  /** The options of sbatch that the merge depends on. */
  private static final Pattern OUR_OWN =
      Pattern.compile("-a.*|--array(=.*)?|--wrap(=.*)?|-D.*|--chdir(=.*)?");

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
      description = "Slurm's memory for each task, such as 4G. Java may use most of it.")
  private Optional<String> memory = Optional.empty();

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
  private Optional<String> account = Optional.empty();

  @Option(names = "--qos", paramLabel = "NAME", description = "Slurm's quality of service.")
  private Optional<String> qos = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description =
          "Any other option of sbatch, as in --sbatch=--constraint=avx2. It may be repeated.")
  private List<String> passedOn = new ArrayList<>();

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
    requireEnoughMemory();
    for (String option : passedOn) {
      if (!option.startsWith("-") || OUR_OWN.matcher(option).matches()) {
        throw new InputException(
            new Place("--sbatch=" + option, 0),
            "this is not an option of sbatch, or is one that 'submit' sets itself",
            "Write it like --sbatch=--constraint=avx2.");
      }
    }
    Runner runner = new Runner(catalogues.get(), 1, false);
    ProjectSource source = options.source();
    Project project = options.read(source, runner.catalogue());
    // This unpacks the native library once, before many tasks want it at the same moment.
    Engine.slowAlgebraNotice();
    for (ConfiguredRun sweep : options.sweeps(project)) {
      runner.check(sweep);
      submit(project, source.snapshot(project), sweep, runner);
    }
    return ExitCode.OK;
  }

  /** Slurm counts in megabytes unless a letter follows, and takes 0 for all that a node has. */
  private void requireEnoughMemory() {
    Matcher size = Pattern.compile("(?i)(\\d{1,9})([KMGT]?)B?").matcher(memory.orElse("0"));
    double megabytes =
        size.matches()
            ? Long.parseLong(size.group(1))
                * Math.pow(
                    1024,
                    size.group(2).isEmpty()
                        ? 0
                        : "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)) - 1)
            : Double.NaN;
    if (megabytes != 0 && !(megabytes >= FEWEST_MEGABYTES)) {
      throw new InputException(
          new Place("--memory " + memory.orElse(""), 0),
          "this is not a size, or is too small for Java",
          "Give a whole number with M or G, from 128M up.");
    }
  }

  private void submit(Project project, String snapshot, ConfiguredRun sweep, Runner runner)
      throws IOException, InterruptedException {
    Path folder = options.folder(project, sweep).path().toAbsolutePath();
    PointFolder store = runner.pointsOf(project, sweep, folder);
    int size = sweep.sweep().orElseThrow().grid().size();
    List<Integer> missing =
        IntStream.range(0, size).filter(point -> !store.has(point)).boxed().toList();
    String shares =
        IntStream.rangeClosed(1, tasks)
            .filter(task -> missing.stream().anyMatch(new Shard(task, tasks)::test))
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(","));
    // Named by its content, so that a later submission leaves it to the jobs that still wait.
    Path kept =
        folder
            .resolve("slurm")
            .resolve("project-" + Checksum.of(snapshot).substring(0, 12) + ".json");
    AtomicFiles.write(kept, snapshot);
    List<String> arguments = new ArrayList<>(options.arguments(project, sweep));
    arguments.add("--snapshot=" + kept);
    List<String> after = new ArrayList<>();
    if (!missing.isEmpty()) {
      String script = script("run", arguments, " --shard \"$SLURM_ARRAY_TASK_ID/" + tasks + "\"");
      String array = sbatch(folder, "points", script, List.of("--array=" + shares));
      after.add("--dependency=afterany:" + array);
      System.out.println(
          Words.format(
              "%s: job %s solves %s of %s points, in tasks %s",
              sweep.name(), array, missing.size(), size, shares));
    }
    String merge =
        sbatch(folder, "merge", script("merge", arguments, plots ? " --plots" : ""), after);
    System.out.println(sweep.name() + ": job " + merge + " merges them into " + folder);
  }

  private String script(String command, List<String> arguments, String rest) {

    Path launcher = Path.of(System.getProperty("siegert.home"), "bin", "siegert");
    List<String> words = new ArrayList<>(List.of(launcher.toString(), command));
    words.addAll(arguments);
    String line = "exec " + Shells.command(words) + " --threads " + cpus + rest;
    return "#!/bin/sh\n" + line + "\n";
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
    account.ifPresent(value -> line.add("--account=" + value));
    qos.ifPresent(value -> line.add("--qos=" + value));
    line.addAll(passedOn);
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
          "Check the options that are passed on to it, such as --partition, --time and --account.");
    }
    return job.group(1);
  }
}
