package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.tests.support.Command;

/** The command starts, and ends, wherever people run it. */
@Tag("product")
@EnabledOnOs(OS.LINUX)
class EnvironmentTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeTheProjects() throws IOException {
    BufferedImage image = new BufferedImage(4, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.setRGB(1, 0, -1);
    ImageIO.write(image, "png", folder.resolve("bar.png").toFile());
    String text =
        "format: 1\nstructure: {period: 3, layers: [{thickness: 0.2, n: 1, shapes: [{type: pixels, file: bar.png, n: 2}]}]}\nruns: {s: {task: spectrum, polarization: TE, harmonics: 3, wavelength: [4, 5]}}";
    Files.writeString(folder.resolve("small.yaml"), text);
    Files.writeString(
        folder.resolve("large.yaml"),
        "format: 1\nstructure: {lattice: {square: 1}, layers: [{thickness: 1, n: 1, shapes: [{type: circle, radius: 0.3, n: 2}]}]}\nruns: {s: {task: spectrum, harmonics: 24, wavelength: [2]}}");
  }

  private Command under(String setting, String arguments) throws Exception {
    return Command.shell(folder, setting + " '" + Command.launcher("batch") + "' " + arguments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISPLAY=stale",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
        "JDK_JAVA_OPTIONS='-XX:+UseParallelGC -Xmx80m'",
        "ulimit -v 4000000;",
        "ulimit -v 1600000;",
        "SLURM_MEM_PER_NODE=256",
        "SLURM_MEM_PER_NODE=1000 JAVA_TOOL_OPTIONS=-Xms1g"
      })
  void aSmallRunIsSolvedAndDrawn(String setting) throws Exception {
    under(setting, "run small.yaml --plots").assertSucceeded();
    assertThat(folder.resolve("small.results/s/plots/spectrum.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SLURM_MEM_PER_NODE=1024",
        "SLURM_MEM_PER_CPU=512 SLURM_CPUS_PER_TASK=2",
        "ulimit -v 2228224;"
      })
  void validateAndRunRefuseWhatDoesNotFit(String setting) throws Exception {
    for (String command : List.of("validate", "run")) {
      Command refused = under(setting, command + " large.yaml");
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).containsPattern("Java may use 0\\.(7[5-9]|8[0-4]) GB");
    }
  }

  /** Java answers a service that it cannot load with an Error. */
  @Test
  void anErrorEndsTheCommand() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("boot/META-INF/services"))
            .resolve("javax.imageio.spi.ImageWriterSpi"),
        "none.Missing");
    Files.writeString(
        folder.resolve("small.yaml"),
        "format: 1\nstructure: {layers: [{thickness: 0.2, n: 2}]}\nruns: {s: {task: spectrum, wavelength: [4, 5]}}");
    Command failed = under("SIEGERT_JAVA_OPTIONS=-Xbootclasspath/a:boot", "run small.yaml --plots");
    assertThat(failed.exit()).as(failed.err()).isEqualTo(1);
    assertThat(failed.err()).contains("siegert: the command failed", "Error");
    assertThat(folder.resolve("small.results/s/spectrum.csv")).isNotEmptyFile();
  }
}
