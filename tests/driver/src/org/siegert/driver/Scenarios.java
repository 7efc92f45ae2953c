package org.siegert.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/**
 * What users do.
 *
 * @param robot their hands and eyes
 */
record Scenarios(Robot robot) {
  private static final Path PROJECT =
      Path.of(System.getProperty("user.home"), "Siegert", "mine.siegert.yaml");

  void buildRunAndSave() {
    robot.sees("Or open an example");
    robot.photograph("gallery");
    robot.press("The paper's grating");
    robot.sees("31 found, 31 counted, complete");
    robot.menu("File", "New project");
    robot.type("Name", "mine");
    robot.press("OK");
    robot.sees("mine");
    robot.showTab("Results");
    robot.sees("The project has no runs");
    robot.pick("Above");
    robot.menu("Add", "Layer");
    robot.type("Thickness", "-0.1");
    robot.sees("'thickness' is -0.1. Make it at least 0.");
    robot.menu("Edit", "Undo");
    robot.seesIn("Thickness", "0.2");
    robot.seesNo("at least 0");
    robot.type("Thickness", "0.1");
    robot.type("n", "1");
    robot.menu("Add", "Shape", "bar");
    robot.type("Width", "0.8*0.4");
    robot.sees("= 0.32 µm");
    robot.menu("Add", "Run");
    robot.type("The run's name:", "first");
    robot.press("OK");
    robot.sees("Harmonics are added until the tolerance holds");
    robot.unfold("Accuracy");
    robot.type("Harmonics", "6");
    robot.sees("basis states, 6 harmonics");
    robot.menu("Run", "Run");
    robot.sees("first  (solved)");
    robot.sees("counted, complete");
    selectInTheTableAndInThePlot();
    robot.type("Harmonics", "5");
    robot.sees("first  (stale)");
    robot.menu("Run", "Run");
    robot.sees("first  (solved)");
    robot.sees("*mine");
    robot.menu("File", "Save");
    robot.seesNo("*mine");
  }

  private void selectInTheTableAndInThePlot() {
    Table table = robot.table();
    robot.showTab("Contributions");
    robot.sees("Select a mode");
    robot
        .display()
        .syncExec(
            () -> {
              table.select(0);
              table.notifyListeners(SWT.Selection, new Event());
            });
    robot.seesNo("Select a mode");
    robot.showTab("Complex plane");
    Control area = robot.plotArea();
    robot.until(
        "a click in the plot to select the second row",
        () -> {
          for (int spot = 0; spot < 10_000 && table.getSelectionIndex() != 1; spot++) {
            for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
              Robot.mouse(
                  area,
                  type,
                  spot % 100 * area.getSize().x / 100,
                  spot / 100 * area.getSize().y / 100);
            }
          }
          return table.getSelectionIndex() == 1;
        });
  }

  void findEverythingAgain() throws IOException {
    robot.sees("first  (solved)");
    robot.showTab("Results");
    robot.sees("counted, complete");
    robot.sees("paper");
    robot.pick("bar");
    robot.seesIn("Width", "0.8*0.4");
    robot.showTab("Results");
    long modes =
        Files.readAllLines(PROJECT.resolveSibling("mine.results/first/modes.csv")).size() - 1;
    Table table = robot.table();
    robot.until(modes + " rows", () -> table.getItemCount() == modes);
    robot.type("Width", "0.3");
    robot.sees("first  (stale)");
    robot.menu("Edit", "Undo");
    robot.sees("first  (solved)");
    robot.seesNo("*mine");
  }

  /** On a copy of the paper's project, which is named on the command line. */
  void mishaps() throws IOException {
    robot.pick("te");
    robot.unfold("Method");
    robot.type("Basis size", "7000");
    robot.menu("Run", "Run");
    robot.sees("te: expanding");
    robot.menu("File", "Close");
    robot.sees("ends its run");
    robot.press("Let it go on");
    robot.sees("te  (running)");
    robot.press("Cancel");
    robot.seesNo("(running)");
    robot.sees("No results");
    robot.type("Basis size", "");
    robot.menu("Run", "Run the last again");
    robot.sees("31 found, 31 counted");
    compareWithTheOtherSolver();

    Files.writeString(PROJECT, Files.readString(PROJECT).replace("beta: 1 ", "beta: 2 "));
    robot.follow("The file has changed on disk, and you have unsaved changes");
    robot.sees("te  (stale)");
    robot.seesNo("te_2");
    robot.menu("Edit", "Undo");
    robot.sees("te_2");
    robot.menu("File", "Close");
    robot.sees("Save 'The paper");
    robot.press("Save");
    robot.sees("No project is open");
  }

  private void compareWithTheOtherSolver() {
    robot.menu("Edit", "Duplicate");
    robot.sees("Run te_2");
    robot.choose("Solver", "smm");
    robot.seesNo("Cut ratio");
    robot.menu("Run", "Run");
    robot.sees("solver smm");
    robot.choose("Compare with", "run te");
    Table table = robot.table();
    robot.until("the distances", () -> table.getColumn(3).getText().equals("|Δω/ω|"));
    robot.until(
        "the solvers to agree", () -> Double.parseDouble(table.getItem(0).getText(3)) < 1e-9);
    Text filter =
        robot.await(
            "the filter",
            () ->
                robot
                    .visible(Text.class)
                    .filter(text -> text.getMessage().startsWith("Filter"))
                    .findFirst());
    robot
        .display()
        .syncExec(
            () -> {
              filter.setText("bic");
              table.getColumn(1).notifyListeners(SWT.Selection, new Event());
            });
    robot.sees("12 of 31");
    robot.until("the shortest wavelength first", () -> table.getItem(0).getText(0).equals("30"));
    robot.key(filter, SWT.MOD1, 'z');
    robot.seesNo("12 of 31");
    robot.sees("te_2  (solved)");
  }

  /** On the example of a bound state, made smaller through the forms. */
  void studies() {
    robot.pick("bound-states");
    robot.type("k points", "7");
    robot.menu("Run", "Run");
    robot.sees("3 bound states; 7 points");
    robot.showTab("Bound states");
    Table states = robot.table();
    robot
        .display()
        .syncExec(
            () -> {
              states.select(2);
              states.notifyListeners(SWT.Selection, new Event());
            });
    robot.showTab("Modes");
    Table modes = robot.table();
    robot.until(
        "the mode nearest to the accidental state",
        () -> modes.getSelectionCount() == 1 && modes.getSelection()[0].getText(0).equals("1.2"));

    robot.sees(" at k = 1.2");
    robot.chart("z");
    robot.photograph("bands");

    robot.choose("Task", "spectrum");
    robot.choose("Sweep", "nothing");
    robot.type("Points", "30");
    robot.type("kx, ky", "0.3");

    robot.unfold("Also work out");
    robot.type("Fields at", "4");
    robot.menu("Run", "Run");
    robot.sees(" points, solved");
    robot.seesNo("30 points, solved");
    robot.chart("z");
    robot.photograph("spectrum");
    robot.choose("Sweep", "angle");
    robot.type("angle points", "3");
    robot.tick("Resolve narrow lines");
    robot.menu("Run", "Run");
    robot.sees("3 points, complete");
    robot.until(
        "the last point's field",
        () ->
            robot
                .visible(Combo.class)
                .anyMatch(
                    list ->
                        Stream.of(list.getItems())
                            .anyMatch(name -> name.endsWith(" at angle = 30"))));
    robot.chart("z");
    robot.photograph("map");
    robot.choose("Sweep", "nothing");

    robot.choose("Task", "convergence");
    robot.type("basis_size values", "250, 400");
    robot.menu("Run", "Run");
    robot.sees("2 trials, the error goes as N^-");
    robot.plotArea();
    robot.menu("File", "Save");
  }
}
