package org.siegert.driver;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.siegert.project.edit.Recovery;

/**
 * What users do with plug-ins, lattices and sliders, and after a crash.
 *
 * @param robot their hands and eyes
 */
record Extras(Robot robot) {
  private static final int DRAG_SECONDS = 5;

  /** On the example of the plug-ins. */
  void plugin() {
    robot.pick("gaussian");
    robot.seesIn("Width", "0.16");
    robot.menu("Add", "Shape", "gaussian");
    robot.menu("Edit", "Undo");
    robot.pick("perturbation");
    robot.unfold("Method");
    robot.sees("Polish");
    robot.menu("Run", "Run");
    robot.sees("2 found, 2 counted");
    robot.showTab("Bar code");
    Canvas bars =
        robot.await(
            "the bars",
            () ->
                robot
                    .visible(Canvas.class)
                    .filter(canvas -> "2 bars".equals(canvas.getToolTipText()))
                    .findFirst());
    robot.display().syncExec(() -> Robot.mouse(bars, SWT.MouseDown, bars.getSize().x, 50));
    Table table = robot.table();
    robot.until("the click to select the last mode", () -> table.getSelectionIndex() == 1);
    robot.pick("velocity");
    robot.type("Step", "2e-6");
    robot.type("k points", "3");
    robot.menu("Run", "Run");
    robot.sees("3 points, all sound");
    robot.plotArea();
    Table velocities = robot.table();
    robot.until(
        "the task's table",
        () ->
            velocities.getItemCount() == 6 && velocities.getColumn(4).getText().equals("velocity"));
    robot.menu("Edit", "Undo");
    robot.menu("Edit", "Undo");
  }

  /** On the same, with the plug-ins gone. */
  void missing() {
    robot.sees("unknown shape 'gaussian'");
    robot.pick("Layer 2");
    robot.type("Thickness", "0.2");
    robot.menu("File", "Save");
    robot.seesNo("*ridge");
  }

  void lattice() {
    robot.menu("File", "New project");
    robot.type("Name", "mine");
    robot.choose("Start from", "Lattice of holes");
    robot.photograph("new");
    robot.press("OK");
    robot.pick("circle");
    robot.choose("Type", "ellipse");
    robot.pick("Structure");
    robot.choose("Repeats as", "hexagonal");
    robot.photograph("top");
    robot.choose("Show", "In 3D");
    robot.photograph("solid");
    robot.choose("Show", "Brillouin zone");
    robot.sees("first Brillouin zone");
    robot.photograph("zone");
    robot.pick("modes");
    robot.unfold("Accuracy");
    robot.type("Harmonics", "2");
    robot.choose("Sweep", "k");
    robot.seesIn("Path", "Gamma-K-M-Gamma");
    robot.type("Points", "4");
    robot.menu("Run", "Run");
    robot.sees("4 points");
    robot.sees("modes  (solved)");
    robot.pickRow(robot.table(), 0);
    robot.sees(", z = ");
    robot.photograph("lattice");
    robot.menu("File", "Save");
  }

  private Scale slider() {
    robot.press("The paper's grating");
    robot.sees("31 found, 31 counted, complete");
    robot.pick("Parameters");
    return robot.after("beta", Scale.class);
  }

  private static void move(Scale slider, int position) {
    slider.setSelection(position);
    slider.notifyListeners(SWT.Selection, new Event());
  }

  /** On the paper's grating. It ends in a crash, with the change unsaved. */
  void slideAndCrash() {
    Scale slider = slider();
    Table table = robot.table();
    String before = robot.display().syncCall(() -> table.getItem(4).getText(2));
    Path results =
        Path.of(System.getProperty("user.home"), "Siegert/examples/paper.results/te/run.json");
    long written = results.toFile().lastModified();
    // The slider keeps moving, so that only the live run can have changed the table.
    robot.until(
        "the modes to follow",
        () -> {
          move(slider, slider.getSelection() == 900 ? 899 : 900);
          return !table.getItem(4).getText(2).equals(before)
              && results.toFile().lastModified() == written;
        });
    robot.display().syncExec(() -> move(slider, 1000));
    robot.seesIn("beta", "1.5");
    robot.until("the full run after the drag", () -> results.toFile().lastModified() > written);
    Recovery copies = new Recovery(Path.of(System.getProperty("user.home"), ".siegert/unsaved"));
    robot.until(
        "the copy of the unsaved text",
        () -> copies.copies().stream().anyMatch(copy -> copy.text().contains("beta: 1.5")));
    System.out.println("passed");
    Runtime.getRuntime().halt(0);
  }

  void recover() {
    robot.follow("had unsaved changes");
    robot.pick("Parameters");
    robot.seesIn("beta", "1.5");
    robot.sees("te  (solved)");
    robot.menu("File", "Save");
    robot.seesNo("*The paper");
  }

  /** Counts the new sets of modes that are painted while a slider is dragged. */
  void timeTheSlider() {
    drag(slider(), 4, 1);
  }

  /** Takes the row to watch, and the share of the slider to go over. */
  private void drag(Scale slider, int row, double reach) {
    Table table = robot.table();
    Control plot = robot.plotArea();
    Set<String> painted = new HashSet<>();
    robot
        .display()
        .syncExec(
            () -> plot.addListener(SWT.Paint, event -> painted.add(table.getItem(row).getText(1))));
    for (String round : List.of("first", "second")) {
      robot.display().syncExec(painted::clear);
      long start = System.nanoTime();
      for (double share = 0; share < 1; share = (System.nanoTime() - start) / 1e9 / DRAG_SECONDS) {
        int position =
            (int) (500 + 1000 * reach * ((round.equals("first") ? share : 1 - share) - 0.5));
        robot.display().syncExec(() -> move(slider, position));
        java.util.concurrent.locks.LockSupport.parkNanos(16_000_000);
      }
      System.out.println(
          "the "
              + round
              + " drag of a slider: "
              + robot.display().syncCall(painted::size) / DRAG_SECONDS
              + " updates a second");
    }
    robot.menu("File", "Save");
  }

  /** The same on a lattice. */
  void timeALatticesSlider() {
    robot.menu("File", "New project");
    robot.choose("Start from", "Lattice of holes");
    robot.press("OK");
    robot.pick("modes");
    robot.menu("Run", "Run");
    robot.sees("modes  (solved)");
    robot.pick("Parameters");
    drag(robot.after("a", Scale.class), 0, 0.2);
  }
}
