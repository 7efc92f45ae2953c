package org.siegert.driver;

import java.io.IOException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Plays the scenario that the property siegert.scenario names in the real product, into which this
 * bundle is dropped. The property siegert.dark begins it in the dark theme. A step that fails, or
 * anything that is logged as an error, ends the process with 1.
 */
public final class Driver implements IStartup {
  @Override
  public void earlyStartup() {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.getSeverity() == IStatus.ERROR) {
            fail(new AssertionError("logged: " + status, status.getException()));
          }
        });
    new Thread(Driver::play, "driver").start();
  }

  private static void play() {
    Robot robot = new Robot(PlatformUI.getWorkbench().getDisplay());
    Scenarios scenarios = new Scenarios(robot);
    Extras extras = new Extras(robot);
    try {
      if (Boolean.getBoolean("siegert.dark")) {
        robot.menu("View", "Dark theme");
      }
      switch (System.getProperty("siegert.scenario")) {
        case "build" -> scenarios.buildRunAndSave();
        case "reopen" -> scenarios.findEverythingAgain();
        case "mishaps" -> scenarios.mishaps();
        case "studies" -> scenarios.studies();
        case "editing" -> new Habits(robot).editing();
        case "looking" -> new Habits(robot).looking();
        case "tasks" -> new TaskForms(robot).setUpTheOthers();
        case "rest" -> new TaskForms(robot).setUpTheStudies();
        case "plots" -> new Appearance(robot).ofPlots();
        case "cavity" -> new TaskForms(robot).solveOneCavity();
        case "tutorial" -> new TaskForms(robot).optimiseACavity();
        case "plugin" -> extras.plugin();
        case "missing" -> extras.missing();
        case "lattice" -> extras.lattice();
        case "crash" -> extras.slideAndCrash();
        case "recover" -> extras.recover();
        case "crash-at-rest" -> new Losses(robot).crashAtRest();
        case "edit-and-crash" -> new Losses(robot).editAndCrash();
        case "type-and-crash" -> new Losses(robot).typeUnderTheOfferAndCrash();
        case "recover-both" -> {
          new Losses(robot).recoverBoth();
          new Losses(robot).cancelASearch();
        }
        case "benchmark" -> {
          extras.timeTheSlider();
          extras.timeALatticesSlider();
          PanBenchmark.run(robot);
        }
        default -> throw new IllegalArgumentException("no such scenario");
      }
      System.out.println("passed");
      robot.menu("File", "Quit");
    } catch (IOException | RuntimeException | AssertionError failure) {
      fail(failure);
    }
  }

  private static void fail(Throwable failure) {
    failure.printStackTrace(System.out);
    new Robot(PlatformUI.getWorkbench().getDisplay()).photograph("failure");
    Runtime.getRuntime().halt(1);
  }
}
