package org.siegert.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swtchart.Chart;
import org.siegert.project.edit.Recovery;

/**
 * What a kill, a change from outside or a cancelled search might cost a user. The scenarios follow
 * each other on one project.
 */
record Losses(Robot robot) {
  private static final Path HOME = Path.of(System.getProperty("user.home"));
  private static final Path PROJECT = HOME.resolve("Siegert/mine.siegert.yaml");

  private void crashOnceKept(String... edits) {
    Recovery recovery = new Recovery(HOME.resolve(".siegert/unsaved"));
    robot.until(
        "the copies of the unsaved texts",
        () ->
            Stream.of(edits)
                .allMatch(
                    edit ->
                        recovery.copies().stream().anyMatch(copy -> copy.text().contains(edit))));
    System.out.println("passed");
    Runtime.getRuntime().halt(0);
  }

  /** With nothing unsaved, so that only the list of open projects can bring it back. */
  void crashAtRest() {
    robot.pick("Parameters");
    Path settings =
        HOME.resolve(
            ".siegert/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.siegert.workbench.prefs");
    robot.until(
        "the list of open projects",
        () -> Files.exists(settings) && textOf(settings).contains("\nopen=" + PROJECT));
    crashOnceKept();
  }

  private static String textOf(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  void editAndCrash() {
    robot.pick("Layer 1");
    Chart geometry = robot.chart("z");
    robot.until("a picture that fills its view", () -> geometry.getSize().x > 200);
    robot.photograph("restarted");
    robot.pick("Parameters");
    robot.type("t", "0.21");
    crashOnceKept("t: 0.21");
  }

  void typeUnderTheOfferAndCrash() {
    robot.sees("had unsaved changes");
    robot.pick("Parameters");
    robot.type("t", "0.22");
    crashOnceKept("t: 0.21", "t: 0.22");
  }

  /** The file has been changed from outside since the first edit. */
  void recoverBoth() {
    robot.follow("2 times");
    robot.pick("Parameters");
    robot.seesIn("t", "0.22");
    robot.seesNo("changed on disk");
    robot.follow("had unsaved changes");
    robot.seesIn("t", "0.21");
    robot.sees("changed on disk");
    robot.menu("File", "Save");
    robot.sees("was changed by another program");
    robot.press("Cancel");
    robot.follow("changed on disk");
    robot.seesIn("t", "0.2");
  }

  void cancelASearch() {
    robot.pick("search");
    robot.menu("Run", "Run");
    robot.chart("trial");
    robot.press("Cancel");
    robot.sees("Its best design");
    robot.chart("trial");
    robot.photograph("cancelled");
    robot.follow("Its best design");
    robot.menu("File", "Save");
    robot.seesNo("*mine");
  }
}
