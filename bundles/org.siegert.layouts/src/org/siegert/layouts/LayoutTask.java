package org.siegert.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Result;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.RangeText;
import org.siegert.geometry.PlaneLattice;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;

/** The task layout: the structure as a GDSII file, with a table of what its layers are. */
public final class LayoutTask implements Task, ResultFormat.Provider {
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer(
              "columns",
              Parameter.Range.between(1, 32_767),
              "the copies of the cell along the first vector")
          .withDefault(1);
  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", Parameter.Range.between(1, 32_767), "the copies along the second")
          .withDefault(1);
  private static final Parameter<Double> LENGTH =
      Parameter.length(
              "length",
              Parameter.Range.POSITIVE,
              "the length of a grating's bars; by default the array's width")
          .optional();
  private static final Parameter<Double> GRID =
      Parameter.length(
              "grid",
              Parameter.Range.POSITIVE,
              "the step to which corners are rounded; by default a power of ten below 1e-5 periods, if the array allows")
          .optional();

  private static final double LARGEST_COORDINATE = 2e9;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(COLUMNS, ROWS, LENGTH, GRID);
  }

  private static double lengthOf(Run run) {
    return run.arguments()
        .find(LENGTH)
        .orElse(run.arguments().get(COLUMNS) * run.structure().lattice().period());
  }

  private static double gridOf(Run run) {
    PlaneLattice cell = PlaneLattice.of(run.structure().lattice(), lengthOf(run));
    // A shape may reach four cells from its place.
    double finest =
        ((run.arguments().get(COLUMNS) + 8) * cell.a().length()
                + (run.arguments().get(ROWS) + 8) * cell.b().length())
            / LARGEST_COORDINATE;
    double grid =
        run.arguments()
            .find(GRID)
            .orElse(
                Math.pow(
                    10,
                    Math.max(
                        Math.floor(Math.log10(1e-5 * cell.a().length())),
                        Math.ceil(Math.log10(finest)))));
    if (grid < finest || grid > 0.1 * cell.a().length()) {
      throw new RefusalException(
          "grid",
          "a grid of "
              + RangeText.of(grid)
              + " is too "
              + (grid < finest
                  ? "fine for GDSII's whole numbers to span the array"
                  : "coarse for the cell"),
          "Give one from "
              + RangeText.rounded(1.1 * finest, 2)
              + " to a tenth of the period, or make the array smaller.");
    }
    return grid;
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    gridOf(run);
    return Optional.empty();
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    List<Drawing> drawings = Drawing.of(run.structure(), lengthOf(run));
    if (drawings.isEmpty()) {
      throw new RefusalException(
          "task",
          "the structure has no shape with a medium, and so nothing to draw",
          "Give a layer a pattern.");
    }
    List<Shape> shapes =
        run.structure().layers().stream()
            .flatMap(layer -> layer.patterns().stream())
            .map(Patterning::shape)
            .toList();
    boolean graded =
        shapes.stream()
            .anyMatch(shape -> shape instanceof Shape.Grading || shape instanceof Shape.Texture);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "layout.gds has the cell CELL"
                    + (run.arguments().get(COLUMNS) * run.arguments().get(ROWS) > 1
                        ? " and its ARRAY"
                        : "")
                    + ", on a grid of "
                    + RangeText.rounded(gridOf(run), 6)
                    + "."));
    if (shapes.stream()
        .anyMatch(
            shape ->
                shape instanceof Shape.Footprint footprint
                    ? footprint.sectionAt(0) != footprint
                    : shape instanceof Shape.Region && !shape.isUpright())) {
      notes.add("Shapes whose walls slope are drawn as they are half way up.");
    }
    if (graded) {
      notes.add("A graded eps has no outline, and is left out.");
    }
    Table table =
        Table.of(drawings)
            .number("layer", Drawing::layer)
            .number("datatype", Drawing::datatype)
            .number("thickness", one -> run.structure().layers().get(one.layer() - 1).thickness())
            .complex("eps", one -> one.medium().eps())
            .number("polygons", one -> one.polygons().size())
            .number(
                "area",
                one ->
                    one.polygons().stream()
                        .mapToDouble(polygon -> Math.abs(Outlines.area(polygon)))
                        .sum())
            .named("layers");
    int polygons = drawings.stream().mapToInt(one -> one.polygons().size()).sum();
    return new TableResult(
        List.of(table),
        !graded,
        polygons + (polygons == 1 ? " polygon" : " polygons") + (graded ? ", INCOMPLETE" : ""),
        notes);
  }

  @Override
  public boolean usesSolver(Run run) {
    return false;
  }

  /** A project with no length unit is taken to be in µm. */
  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("layout", plots -> List.of())
        .with(
            (result, files) -> {
              Run run = result.executed().run();
              files.add(
                  "layout.gds",
                  GdsWriter.of(
                      Drawing.of(run.structure(), lengthOf(run)),
                      PlaneLattice.of(run.structure().lattice(), lengthOf(run)),
                      run.arguments().get(COLUMNS),
                      run.arguments().get(ROWS),
                      gridOf(run),
                      LengthUnits.metres(result.input().lengthUnit().orElse("um"))));
            },
            true);
  }
}
