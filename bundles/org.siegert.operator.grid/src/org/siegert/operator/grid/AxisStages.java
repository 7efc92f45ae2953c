package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.numerics.matrix.StagedMap;

/**
 * Builds the transform from products of two axes' orthonormal functions to their points.
 *
 * <p>A long axis takes Cooley and Tukey's two stages, each as products of real matrices. The first
 * sums the functions of each class over one stride, as two parts a quarter of a period apart. The
 * second takes those to all strides. Each has about the root of the points as its cost for one.
 */
final class AxisStages {
  private final List<List<StagedMap.Product>> stages = new ArrayList<>();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private int kept;
  private int room;

  private AxisStages() {}

  /**
   * Takes each axis's functions, class by class. Those of the first run fastest, as its points do.
   */
  static StagedMap of(List<GridAxis> axes, List<int[]> functions, boolean[] halved) {
    AxisStages maker = new AxisStages();
    maker.add(axes.get(0), functions.get(0), halved[0], functions.get(1).length);
    maker.add(axes.get(1), functions.get(1), halved[1], axes.get(0).pointsOf(halved[0]).length);
    return new StagedMap(maker.stages, maker.weights.build().toArray(), maker.room);
  }

  /** The axis runs fastest before, and slowest after. Takes the number of lines along it. */
  private void add(GridAxis axis, int[] functions, boolean halved, int lines) {
    int strides = axis.points() / axis.stride();
    int run = axis.stride() / (halved ? 2 : 1);
    int parts = strides == 1 ? 1 : 2;
    List<Integer> classes = new ArrayList<>();
    List<StagedMap.Product> first = new ArrayList<>();
    for (int start = 0, end = 0; start < functions.length; start = end) {
      int own = axis.classOf(functions[start]);
      while (end < functions.length && axis.classOf(functions[end]) == own) {
        end++;
      }
      int[] members = Arrays.copyOfRange(functions, start, end);
      first.add(
          new StagedMap.Product(
              lines,
              members.length,
              parts * run,
              new StagedMap.Layout(start, functions.length, 1),
              keep(
                  members.length,
                  parts * run,
                  (i, j) ->
                      weightOf(axis, members[i], j % run, j >= run) / Math.sqrt(run * strides)),
              StagedMap.Layout.byColumns(classes.size() * parts * run * lines, lines)));
      classes.add(own);
    }
    stages.add(first);
    if (strides > 1) {
      StagedMap.Layout layout = StagedMap.Layout.byColumns(0, lines * run);
      StagedMap.Layout phases =
          keep(
              2 * classes.size(),
              strides,
              (i, j) ->
                  Math.cos(
                      Math.PI
                          * (classes.get(i / 2) * j % (2 * strides) / (double) strides
                              - i % 2 / 2.0)));
      stages.add(
          List.of(
              new StagedMap.Product(
                  lines * run, 2 * classes.size(), strides, layout, phases, layout)));
    }
    room =
        Math.max(
            room,
            lines * Math.max(functions.length, run * Math.max(strides, parts * classes.size())));
  }

  /** cos(θ ± ψ) = cos θ cos ψ ± cos(θ + π/2) sin ψ, where ψ is the phase of the class. */
  private static double weightOf(GridAxis axis, int function, int point, boolean ahead) {
    int twice = axis.twiceTheCycles(function);
    boolean opposite = twice % (2 * axis.points() / axis.stride()) != axis.classOf(function);
    return (ahead && opposite ? -1 : 1)
        * (twice == 0 ? 1 : Math.sqrt(2))
        * axis.valueOf(function, point, ahead);
  }

  private StagedMap.Layout keep(
      int rows, int columns, ToDoubleBiFunction<Integer, Integer> entries) {
    IntStream.range(0, rows * columns)
        .forEach(i -> weights.add(entries.applyAsDouble(i % rows, i / rows)));
    kept += rows * columns;
    return StagedMap.Layout.byColumns(kept - rows * columns, rows);
  }
}
