package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Progress;
import org.siegert.files.AtomicFiles;
import org.siegert.output.PointFolder;
import org.siegert.output.ResultFolder;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Solving;

/** Kills, a full disk and a rival leave a whole result, and a whole project. */
@Tag("product")
class FaultTest {
  private static final int KILLS_OF_A_SAVE = 50;
  private static final int KILLS_OF_A_SWEEP = Integer.getInteger("siegert.kills", 15);
  private static final String FILE = "p.siegert.yaml";
  private static final String PROJECT =
      Solving.text(
              "period: 1, layers: [{thickness: h, eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]",
              "polarization: TE, harmonics: 1, window: {omega: [3, 4.8], min_q: 10}, sweep: {k: {from: 0, to: 2.3, points: 60}}")
          + "parameters: {h: 1.2}\n";

  @TempDir private Path folder;

  @BeforeEach
  void writeTheProject() throws IOException {
    Files.writeString(folder.resolve(FILE), PROJECT);
  }

  private ProcessBuilder sweep(String thickness) throws IOException {
    return new ProcessBuilder(
            Command.launcher("batch").toString(),
            "run",
            FILE,
            "--out",
            "out",
            "--set",
            "h=" + thickness)
        .directory(folder.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private Result stored() {
    return new ResultFolder(folder.resolve("out/r")).read(Solving.CATALOGUE).named().result();
  }

  private Result solved(String thickness) throws Exception {
    assertThat(sweep(thickness).redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor())
        .isZero();
    return stored();
  }

  @Test
  void killsOfASweepLoseNothing() throws Exception {
    List<String> thicknesses = List.of("1.2", "1.3");
    // The second run sets the span of the kills, since the first may make the start-up cache.
    Result first = solved("1.2");
    long start = System.nanoTime();
    List<Result> whole = List.of(first, solved("1.3"));
    long oneRun = System.nanoTime() - start;
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS_OF_A_SWEEP; kill++) {
      // Always towards the result that is not there, so that each finished sweep begins another.
      Process process =
          sweep(thicknesses.get(1 - whole.indexOf(stored())))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      process.waitFor((long) (oneRun * (0.3 + 0.6 * random.nextDouble())), TimeUnit.NANOSECONDS);
      process.destroyForcibly().waitFor();
      assertThat(whole.contains(stored())).as("kill %d left a whole result", kill).isTrue();
    }
    assertThat(solved("1.2").equals(whole.get(0))).isTrue();
  }

  @Test
  void killsOfASaveLoseNothing() throws Exception {
    Random random = new Random(2);
    for (int kill = 0; kill < KILLS_OF_A_SAVE; kill++) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Saver.class.getName(),
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      assertThat(process.inputReader().readLine()).isEqualTo("saving");
      process.waitFor(random.nextInt(30_000), TimeUnit.MICROSECONDS);
      process.destroyForcibly().waitFor();
      assertThat(Files.readString(folder.resolve("saved.yaml"))).isIn(Saver.text(0), Saver.text(1));
      Saver.assertWhole(folder.resolve("result"));
    }
  }

  @Test
  void twoRunsIntoOneFolderLeaveOneWholeResult() throws Exception {
    List<Result> whole = List.of(solved("1.2"), solved("1.3"));
    AtomicFiles.deleteTree(folder.resolve("out"));
    List<Process> rivals = new ArrayList<>();
    for (String thickness : List.of("1.2", "1.3", "1.2")) {
      rivals.add(sweep(thickness).start());
    }
    for (Process rival : rivals) {
      List<String> said = rival.errorReader().lines().toList();
      assertThat(rival.waitFor()).as("%s", said).isZero();
    }
    assertThat(whole.contains(stored())).isTrue();
  }

  @Test
  void aSweepLeavesThePointsThatAnotherProcessIsUsing() throws Exception {
    Project project = Solving.project(PROJECT);
    ConfiguredRun sweep = project.select(List.of()).get(0);
    Path out = folder.resolve("out/r");
    Solving.RUNNER.execute(project, sweep, out, Progress.SILENT);
    PointFolder points = Solving.RUNNER.pointsOf(project, sweep, out);
    ProcessBuilder rival = sweep("1.3").redirectError(ProcessBuilder.Redirect.DISCARD);

    int exit = points.guard(() -> assertDoesNotThrow(() -> rival.start().waitFor()));
    assertThat(exit).isZero();
    assertThat(IntStream.range(0, sweep.sweep().orElseThrow().grid().size())).allMatch(points::has);

    solved("1.3");
    assertThat(IntStream.range(0, sweep.sweep().orElseThrow().grid().size()))
        .noneMatch(points::has);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesTheEarlierResult() throws Exception {
    Result before = solved("1.2");
    Command full =
        Command.shell(
            folder,
            "ulimit -f 8; '"
                + Command.launcher("batch")
                + "' run "
                + FILE
                + " --out out --set 'runs.r={task: spectrum, harmonics: 1, omega: {from: 1, to: 2, points: 900}}' >/dev/null");
    assertThat(full.exit()).isEqualTo(1);
    assertThat(full.err())
        .contains("could not be written", "Free some space")
        .doesNotContain("\tat ");
    assertThat(stored().equals(before)).isTrue();
  }
}
