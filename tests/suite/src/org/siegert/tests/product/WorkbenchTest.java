package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.ModeResult;
import org.siegert.output.ResultFolder;
import org.siegert.project.ResultHistory;
import org.siegert.project.read.ProjectSource;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/** The workbench as a process, worked by the driver bundle. */
@Tag("product")
@Tag("display")
class WorkbenchTest {
  @TempDir private Path home;

  private Path file(String name) {
    return home.resolve("Siegert").resolve(name);
  }

  private void play(String scenario, String... arguments) throws Exception {
    play(Command.launcher("workbench").toString(), home, scenario, arguments);
  }

  static void play(String launcher, Path home, String scenario, String... arguments)
      throws Exception {
    Command run =
        Command.of(
            home,
            Map.of(
                "DISPLAY",
                Objects.requireNonNullElse(System.getenv("DISPLAY"), ""),
                "XDG_CACHE_HOME",
                System.getProperty("user.home") + "/.cache",
                "TMPDIR",
                home.toString(),
                "SIEGERT_PLUGINS",
                System.getProperty("siegert.driver"),
                "SIEGERT_JAVA_OPTIONS",
                "-XX:TieredStopAtLevel=1 -Duser.home="
                    + home
                    + " -Dsiegert.scenario="
                    + scenario
                    + Optional.ofNullable(System.getProperty("siegert.pictures"))
                        .map(folder -> " -Dsiegert.pictures=" + folder)
                        .orElse("")),
            Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray(String[]::new));
    assertThat(run.assertSucceeded().out()).contains("passed");
  }

  @Test
  void aProjectIsBuiltAndRunAndSurvivesARestart() throws Exception {
    play("build", "workbench");
    assertThat(file("mine.siegert.yaml"))
        .hasContent(
            """
        format: 1
        length_unit: um
        structure:
          period: 0.8
          below: {n: 1.45}
          layers:
            - thickness: 0.1
              n: 1
              shapes:
                - {type: bar, width: 0.8*0.4, n: 2.5}
            - thickness: 0.3
              n: 2
        runs:
          first:
            task: modes
            polarization: TE
            window: {wavelength: [0.84, 2.4], min_q: 3}
            harmonics: 5
        """);
    ResultFolder folder = new ResultFolder(file("mine.results/first"));
    Optional<FileTime> written = folder.written();
    play("reopen", "workbench");
    assertThat(folder.written()).as("it was not solved again").isEqualTo(written);

    assertThat(Command.batch(home, "run", "Siegert/mine.siegert.yaml", "--out", "batch").exit())
        .isZero();
    Frequencies.assertSame(
        ((ModeResult) folder.read(Solving.CATALOGUE).named().result()).set(),
        ((ModeResult)
                new ResultFolder(home.resolve("batch/first"))
                    .read(Solving.CATALOGUE)
                    .named()
                    .result())
            .set(),
        1e-13);
  }

  @Test
  void cancellingComparingAndAChangeOnDiskLoseNothing() throws Exception {
    String original = Files.readString(Solving.ROOT.resolve("examples/paper.siegert.yaml"));
    Files.createDirectories(file(""));
    Files.writeString(file("mine.siegert.yaml"), original);
    play("mishaps", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(Files.readString(file("mine.siegert.yaml")))
        .startsWith(original.substring(0, original.indexOf("  tm-oblique")))
        .contains("te_2:", "solver: smm");
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void withNoDisplayItSaysSo() throws Exception {
    Command run =
        Command.run(
            "workbench", home, Map.of("SIEGERT_JAVA_OPTIONS", "-Duser.home=" + home), "workbench");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("needs a display").doesNotContain("\tat ");
  }

  @Test
  void aSweepAndASpectrumAreSetUpInTheFormsAndShown() throws Exception {
    Files.createDirectories(file(""));
    Files.copy(Solving.ROOT.resolve("examples/bands.siegert.yaml"), file("mine.siegert.yaml"));
    play("studies", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(Files.readString(file("mine.siegert.yaml")))
        .contains("task: convergence", "sweep: {basis_size: [250, 400]}");
  }

  private void writeTheTutorialsProject(String... settings) throws IOException {
    String tutorial = Files.readString(Solving.ROOT.resolve("docs/tutorial.md"));
    Files.createDirectories(file(""));
    Files.writeString(
        file("mine.siegert.yaml"),
        new ProjectSource(
                file("mine.siegert.yaml"),
                tutorial.replaceFirst("(?s).*?```yaml\n(.*?)```.*", "$1"),
                List.of(settings),
                Map.of())
            .settled());
  }

  @Test
  void editingWorksAsUsersExpect() throws Exception {
    writeTheTutorialsProject();
    Files.createDirectories(home.resolve("database/ITO"));
    Files.writeString(
        home.resolve("database/ITO/mine.csv"),
        "wavelength (um),n,k\n0.5,1.9,0.01\n1,1.6,0.02\n1.5,1.2,0.1\n2,0.8,0.5\n");
    Path settings =
        Files.createDirectories(
            home.resolve(".siegert/.metadata/.plugins/org.eclipse.core.runtime/.settings"));
    Files.writeString(
        settings.resolve("org.siegert.workbench.prefs"),
        "eclipse.preferences.version=1\nmaterials=" + home.resolve("database") + "\n");
    play("editing", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(file("mine.siegert.yaml"))
        .content()
        .contains("width: 0.8*fill", "first:", "ITO_mine: {file: materials/ITO_mine.csv}");
    assertThat(file("materials/ITO_mine.csv"))
        .hasSameTextualContentAs(home.resolve("database/ITO/mine.csv"));
  }

  @Test
  void resultsCanBeLookedAtComparedAndGoneBackTo() throws Exception {
    writeTheTutorialsProject();
    for (String run : List.of("te", "tm")) {
      Files.writeString(
          Files.createDirectories(home.resolve("several.results").resolve(run)).resolve("run.json"),
          "{}");
    }
    play("looking", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(ResultHistory.of(file("mine.siegert.yaml"), "modes").entries())
        .extracting(ResultHistory.Entry::pinned)
        .containsExactly(false, false, true);
  }

  @Test
  void tasksAreSetUpByTheirFormsAlone() throws Exception {
    writeTheTutorialsProject("parameters.g=0", "structure.layers.1.gain=g");
    play("tasks", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(file("mine.results/modes")).isDirectoryContaining("glob:**.gds");
  }

  @Test
  void studiesAndFitsAreSetUpByTheirFormsAlone() throws Exception {
    String example =
        Files.readString(Solving.ROOT.resolve("examples/exceptional-point.siegert.yaml"));
    String structure = example.substring(0, example.indexOf("runs:"));
    Files.createDirectories(file(""));
    Files.writeString(
        file("mine.siegert.yaml"),
        structure
            + "runs:\n  modes: {task: modes, polarization: TE, window: {omega: [3.4, 3.9], min_q: 20}}\n");
    Files.write(
        file("sample.csv"),
        Solving.spectrum(
                "period: 1, layers: [{thickness: 0.5, eps: 3.56, shapes: [{type: bar, width: 0.44, eps: 4.56}]}]",
                "polarization: TE, wavelength: {from: 1.9, to: 3, points: 30}")
            .points()
            .stream()
            .map(point -> 2 * Math.PI / point.omega() + "," + point.power().reflected())
            .toList());
    play("rest", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(file("mine.siegert.yaml")).content().contains("task: fit", "data: sample.csv");
  }

  @Test
  void plotsAndProgressLookRight() throws Exception {
    Files.createDirectories(file(""));
    Files.writeString(
        file("mine.siegert.yaml"),
"""
format: 1
structure: {period: 1, layers: [{thickness: 0.4, n: 1, shapes: [{type: bar, width: 0.6, n: 2.5}]}]}
runs:
  bands: {task: modes, polarization: TE, harmonics: 4, window: {omega: [1, 4], min_q: 10}, sweep: {k: {from: 0, to: 3, points: 9}}}
  normal: {task: spectrum, polarization: TE, omega: {from: 2, to: 4.5, points: 200}}
  oblique: {task: spectrum, polarization: TE, k: 0.5, omega: {from: 2, to: 4.5, points: 200}}
""");
    play("plots", "workbench", "Siegert/mine.siegert.yaml");
    assertThat(file("mine.results/bands/modes.csv"))
        .content()
        .contains("guided")
        .doesNotContain("quasi");
  }

  @Test
  @Tag("long")
  void oneCavityIsSetUpByItsFormAndShowsItsField() throws Exception {
    play("cavity", "workbench");
    assertThat(file("cavity.results/mode/cavity.csv")).exists();
  }

  @Test
  @Tag("long")
  void theTutorialsCavityIsOptimised() throws Exception {
    play("tutorial", "workbench");
    assertThat(file("cavity.results/best/best.siegert.yaml")).exists();
  }

  @Test
  void aLatticeAndAPathAreSetUpInTheForms() throws Exception {
    play("lattice", "workbench");
    assertThat(Files.readString(file("mine.siegert.yaml")))
        .contains("lattice: {hexagonal: a}", "type: ellipse", "path: Gamma-K-M-Gamma, points: 4");
  }

  @Test
  void theModesFollowASliderAndItsValueOutlivesACrash() throws Exception {
    play("crash", "workbench");
    assertThat(Files.readString(file("examples/paper.siegert.yaml"))).contains("beta: 1 ");
    play("recover", "workbench");
    assertThat(Files.readString(file("examples/paper.siegert.yaml"))).contains("beta: 1.5 ");
    assertThat(home.resolve(".siegert/unsaved")).isEmptyDirectory();
  }

  @Test
  void killsAChangeFromOutsideAndACancelledSearchLoseNothing() throws Exception {
    String text =
        """
      format: 1
      parameters: {t: 0.2, w: 0.4}
      structure: {period: 1, layers: [{thickness: t, n: 1, shapes: [{type: trapezoid, bottom_width: w, top_width: w/2, n: 3}]}]}
      runs:
        light: {task: spectrum, polarization: TM, tolerance: 1e-2, wavelength: {from: 1.2, to: 2, points: 40}}
        search: {task: design, vary: {t: [0.1, 0.9], w: [0.1, 0.9]}, goal: {maximize: light.R}}
      """;
    Files.createDirectories(file(""));
    Files.writeString(file("mine.siegert.yaml"), text);
    play("crash-at-rest", "workbench", "Siegert/mine.siegert.yaml");
    play("edit-and-crash", "workbench");
    Files.writeString(file("mine.siegert.yaml"), text + "# from outside\n");
    play("type-and-crash", "workbench");
    play("recover-both", "workbench");
    assertThat(file("mine.siegert.yaml"))
        .content()
        .contains("# from outside")
        .doesNotContain("t: 0.2,");
    assertThat(home.resolve(".siegert/unsaved")).isEmptyDirectory();
  }
}
