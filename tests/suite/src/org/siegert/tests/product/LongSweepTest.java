package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Slurm;
import org.siegert.tests.support.Solving;
import org.siegert.tests.support.Waiting;

/** However a sweep is interrupted or shared out, it gives the same modes and bands. */
@Tag("product")
class LongSweepTest {
  private static final String FILE = "it's a $weep.siegert.yaml";
  private static final String PROJECT =
      Solving.text(
          "period: 1, layers: [{thickness: 1.2, eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]",
          "polarization: TE, harmonics: 3, window: {omega: [3, 4.8], min_q: 10}, sweep: {k: {from: 0, to: 2.3, points: 24}}");

  private static String uninterrupted = "";

  @TempDir private Path folder;

  @BeforeAll
  static void solveInOneGo(@TempDir Path own) throws Exception {
    Files.writeString(own.resolve(FILE), PROJECT);
    assertThat(Command.batch(own, "run", FILE, "--out", "out").exit()).isZero();
    uninterrupted = Files.readString(own.resolve("out/r/modes.csv"));
    assertThat(uninterrupted).startsWith("k,point,band,omega_re,");
  }

  @BeforeEach
  void writeTheProject() throws IOException {
    Files.writeString(folder.resolve(FILE), PROJECT);
  }

  @Test
  void aKilledSweepGoesOn() throws Exception {
    Process first =
        new ProcessBuilder(
                Command.launcher("batch").toString(), "run", FILE, "--out", "out", "--threads", "1")
            .directory(folder.toFile())
            .start();

    Path points = folder.resolve("out/r/points");
    Waiting.until(
        "some points",
        () ->
            Files.isDirectory(points)
                && Arrays.stream(points.toFile().listFiles())
                    .anyMatch(own -> new File(own, "6/run.json").exists()));
    first.destroyForcibly().waitFor();
    assertThat(folder.resolve("out/r/modes.csv")).doesNotExist();
    Command second = Command.batch(folder, "run", FILE, "--out", "out");
    assertThat(second.err()).contains("of 24 points are on disk already");
    assertThat(folder.resolve("out/r/modes.csv")).hasContent(uninterrupted);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Tag("slurm")
  void soDoesOneOnSlurmWithATaskCancelled(@TempDir Path cluster) throws Exception {
    try (Slurm slurm = new Slurm(cluster)) {
      String[] submit = {
        "submit",
        FILE,
        "--out",
        "out",
        "--tasks",
        "3",
        "--partition",
        "main",
        "--time",
        "5",
        "--memory",
        "1G",
        "--account",
        "optics",
        "--sbatch=--comment=bands"
      };
      Command first = Command.run("batch", folder, slurm.environment(), submit);
      assertThat(first.out())
          .as(first.err())
          .contains("job 1 solves 24 of 24 points, in tasks 1,2,3");
      assertThat(slurm.call("squeue", "-h", "-j", "1", "-o", "%P %l %m %a %k"))
          .isEqualTo("main 5:00 1G optics bands");
      slurm.call("scancel", "1_2");
      // The jobs are still queued, and must not see this.
      Files.writeString(folder.resolve(FILE), "format: spoilt");
      slurm.drain();
      writeTheProject();

      assertThat(Files.readString(folder.resolve("out/r/run.json")))
          .contains("\"missing\" : 8", "\"complete\" : false");
      assertThat(Command.run("batch", folder, slurm.environment(), submit).out())
          .contains("solves 8 of 24 points, in tasks 2");
      slurm.drain();
      assertThat(folder.resolve("out/r/modes.csv")).hasContent(uninterrupted);
    }
  }
}
