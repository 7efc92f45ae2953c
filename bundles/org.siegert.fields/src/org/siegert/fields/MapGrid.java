package org.siegert.fields;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Sublayer;
import org.siegert.operator.Scene;

/**
 * The points of a field map.
 *
 * @param heading the direction of its rows
 * @param across the positions along a row
 * @param up those of the rows: heights over the lowest layer's bottom, or from above y
 * @param floor the height of that bottom, from the stack's middle
 * @param level the plane's height over it, if it is seen from above
 * @param aside its y, if it is seen from the side
 */
record MapGrid(
    Point heading, double[] across, double[] up, double floor, OptionalDouble level, double aside) {
  /** Points to a wavelength in the densest medium, within these bounds on a side. */
  private static final double DENSITY = 24;

  private static final int FEWEST = 96;
  private static final int MOST = 800;
  private static final int MOST_FROM_ABOVE = 200;

  /** A supercell gets more than that, if its waves would otherwise have fewer points than this. */
  private static final double FEWEST_IN_A_RADIAN = 2.5;

  /** From the side, with a little of each cladding; and on a lattice from above too. */
  static List<MapGrid> of(Scene scene) {
    double period = scene.stack().period();
    double[] faces = scene.layerFaces();
    double floor = faces[faces.length - 1];
    double thickness = faces[0] - floor;
    double margin =
        Math.max(
            0.25 * thickness,
            0.4 * Math.min(period, 2 * Math.PI / scene.problem().window().omegaMax()));
    int rows = points(scene, thickness + 2 * margin, MOST);
    Optional<PlaneLattice> planeLattice = scene.stack().planeLattice();
    MapGrid side =
        new MapGrid(
            planeLattice.map(PlaneLattice::heading).orElse(Point.ALONG_X),
            centred(period, points(scene, period, MOST)),
            Indices.array(rows, j -> (thickness + 2 * margin) * (j + 0.5) / rows - margin),
            floor,
            OptionalDouble.empty(),
            0);
    if (planeLattice.isEmpty()) {
      return List.of(side);
    }
    Point half = planeLattice.get().halfView(scene.problem().structure());
    int most =
        (int)
            Math.max(
                MOST_FROM_ABOVE,
                Math.min(
                    MOST,
                    2
                        * Math.max(half.x(), half.y())
                        * scene.propagatingMomentum()
                        * FEWEST_IN_A_RADIAN));
    DoubleFunction<double[]> axis = reach -> centred(2 * reach, points(scene, 2 * reach, most));
    Sublayer sublayer = scene.stack().mainSublayer();
    OptionalDouble level = OptionalDouble.of((sublayer.top() + sublayer.bottom()) / 2 - floor);
    return List.of(
        side,
        new MapGrid(Point.ALONG_X, axis.apply(half.x()), axis.apply(half.y()), floor, level, 0));
  }

  /** The same at another height, or from the side at another y. */
  MapGrid at(double place) {
    return level.isPresent()
        ? new MapGrid(heading, across, up, floor, OptionalDouble.of(place), 0)
        : new MapGrid(heading, across, up, floor, level, place);
  }

  private static int points(Scene scene, double length, int most) {
    return (int)
        Math.min(
            most, Math.max(FEWEST, DENSITY * scene.propagatingMomentum() / (2 * Math.PI) * length));
  }

  private static double[] centred(double length, int points) {
    int steps = 2 * (points / 2);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> length * ((double) i / steps - 0.5))
        .toArray();
  }

  /** From the stack's middle. */
  double heightOf(int row) {
    return floor + level.orElse(up[row]);
  }

  Point placeOf(int row, int column) {
    return new Point(0, level.isPresent() ? up[row] : aside).plus(heading.times(across[column]));
  }
}
