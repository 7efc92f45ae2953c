package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.Piece;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.Scene;
import org.siegert.operator.modal.walls.Grading.Cell;
import org.siegert.operator.sectors.Sector;

/**
 * Polynomial elements in a piece of a grating whose walls slope. Their sides follow the walls, and
 * they are graded towards those and towards both faces. The unknown is u, which is E or iH along
 * the grooves.
 */
final class MovingMesh {
  /**
   * The integrals over one element, between its polynomials in x, which run fastest, and those in
   * t.
   *
   * @param drift of a test function's derivative in x times a trial function, less the reverse
   */
  private record Patch(double[][] stiffness, double[][] mass, double[][] drift) {}

  private static final double THINNEST_ROUND_ROW = 0.02;

  private final Scene scene;
  private final WallPaths paths;
  private final double period;

  /** From the bottom up, in t. */
  private final List<Cell> rows;

  /** Each begins at its stretch's number plus its share of the way across that. */
  private final List<Cell> columns = new ArrayList<>();

  private final List<Medium> media = new ArrayList<>();
  private final LineSpace space;
  private final List<List<Patch>> patches;

  MovingMesh(Scene scene, Sector sector, WallPaths paths, Grading grading) {
    this.scene = scene;
    this.paths = paths;
    this.period = Stripes.periodOf(scene);
    Piece piece = paths.piece();
    this.rows = rowsOf(piece, grading);
    CrossSection section = paths.sublayer().crossSectionAt(piece.heightAt(0.5));
    List<double[]> walls = Stream.of(0.5, 0.0, 1.0).map(t -> wallsAt(t, false)).toList();
    for (int i = 0; i + 1 < walls.get(0).length; i++) {
      int stretch = i;
      double width =
          walls.stream().mapToDouble(x -> x[stretch + 1] - x[stretch]).max().orElseThrow();
      for (Cell cell : grading.cells(0, width, true, true)) {
        columns.add(new Cell(i + cell.from() / width, i + cell.to() / width, cell.degree()));
        media.add(section.mediumAt(new Point((walls.get(0)[i] + walls.get(0)[i + 1]) / 2, 0)));
      }
    }
    this.space =
        Stripes.spaceOn(cellsAt(0.5, false), scene, sector, sector.label().symmetry().xParity());
    this.patches = rows.stream().map(this::patchesOf).toList();
  }

  /**
   * At a round end z goes as t², so a row there needs the whole degree, and a small one would be
   * too thin for rounding.
   */
  private static List<Cell> rowsOf(Piece piece, Grading grading) {
    double length = Math.hypot(piece.thickness(), piece.travel());
    List<Cell> rows = new ArrayList<>();
    for (Cell cell : grading.cells(0, length, true, true)) {
      double from = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).to();
      double to = cell.to() / length;
      boolean round = to < 0.5 ? piece.roundBottom() : piece.roundTop();
      if (!round || to == 1 || Math.min(to, 1 - to) > THINNEST_ROUND_ROW) {
        rows.add(
            new Cell(from, to, round ? Math.max(cell.degree(), grading.degree()) : cell.degree()));
      }
    }
    return rows;
  }

  /** Those of one shortest period, and the first again. */
  private double[] wallsAt(double t, boolean differentiated) {
    double[] all = paths.at(t, differentiated);
    int count = (int) Math.round(all.length * period / scene.stack().period());
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i < count ? all[i] : all[0] + (differentiated ? 0 : period))
        .toArray();
  }

  /** The ends of the columns at a height, or how fast they move. */
  private List<Cell> cellsAt(double t, boolean differentiated) {
    double[] walls = wallsAt(t, differentiated);
    return columns.stream()
        .map(
            column -> {
              int i = (int) ((column.from() + column.to()) / 2);
              double width = walls[i + 1] - walls[i];
              return new Cell(
                  walls[i] + (column.from() - i) * width,
                  walls[i] + (column.to() - i) * width,
                  column.degree());
            })
        .toList();
  }

  private List<Patch> patchesOf(Cell row) {
    List<Patch> own =
        columns.stream()
            .map(
                column -> {
                  int size = (column.degree() + 1) * (row.degree() + 1);
                  return new Patch(
                      new double[size][size], new double[size][size], new double[size][size]);
                })
            .toList();
    for (GaussRule.Sample share : GaussRule.on(0, 1, row.degree() + 3)) {
      double t = row.from() + share.position() * row.length();
      double[][] inT = Grading.polynomials(row.degree(), share.position());
      double[] walls = wallsAt(t, false);
      List<Cell> speeds = cellsAt(t, true);
      for (int c = 0; c < columns.size(); c++) {
        int stretch = (int) ((columns.get(c).from() + columns.get(c).to()) / 2);
        // Where two walls meet, rounding could leave no width.
        double width =
            columns.get(c).length() * Math.max(1e-12 * period, walls[stretch + 1] - walls[stretch]);
        integrate(
            own.get(c),
            inT,
            width,
            speeds.get(c),
            row.length(),
            paths.piece().stretchAt(t),
            share.weight());
      }
    }
    return own;
  }

  /** Adds one height's part. Takes the row's length in t, and the derivative of z by t. */
  private void integrate(
      Patch patch,
      double[][] inT,
      double width,
      Cell speed,
      double length,
      double stretch,
      double share) {
    int size = patch.mass().length;
    for (GaussRule.Sample across : GaussRule.on(0, 1, speed.degree() + 1)) {
      double[][] inX = Grading.polynomials(speed.degree(), across.position());
      double weight = across.weight() * width / period * share * length * stretch;
      double[][] values = new double[3][size];
      for (int i = 0; i < size; i++) {
        int k = i % inX[0].length;
        int l = i / inX[0].length;
        values[0][i] = inX[0][k] * inT[0][l];
        values[1][i] = inX[1][k] * inT[0][l] / width;
        values[2][i] =
            (inX[0][k] * inT[1][l] / length
                    - (speed.from() + across.position() * speed.length()) * values[1][i])
                / stretch;
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          patch.stiffness()[i][j] +=
              weight * (values[1][i] * values[1][j] + values[2][i] * values[2][j]);
          patch.mass()[i][j] += weight * values[0][i] * values[0][j];
          patch.drift()[i][j] +=
              weight * (values[1][i] * values[0][j] - values[0][i] * values[1][j]);
        }
      }
    }
  }

  WallPaths paths() {
    return paths;
  }

  List<Cell> rows() {
    return rows;
  }

  int size() {
    return space.size();
  }

  LineSpace spaceAt(double t) {
    return space.on(cellsAt(t, false));
  }

  /** What the functions change by with t at a fixed x, since their cells move. */
  ComplexMatrix sliding(List<GaussRule.Sample> points, double t) {
    LineSpace now = spaceAt(t);
    List<Cell> speeds = cellsAt(t, true);
    return now.weighted(
        points,
        (cell, share) ->
            Arrays.stream(Grading.polynomials(speeds.get(cell).degree(), share)[1])
                .map(
                    slope ->
                        -slope
                            * (speeds.get(cell).from() + share * speeds.get(cell).length())
                            / now.cells().get(cell).length())
                .toArray());
  }

  /**
   * T on one row, in blocks for its polynomials in t. Takes each medium's factors on the stiffness
   * and on the mass, and the carrier's k.
   */
  ComplexMatrix matrixOf(
      int row, Function<Medium, Complex> stiff, Function<Medium, Complex> heavy, Complex k) {
    int n = space.size();
    int terms = rows.get(row).degree() + 1;
    ComplexMatrix matrix = new ComplexMatrix(terms * n, terms * n);
    for (int c = 0; c < columns.size(); c++) {
      Patch patch = patches.get(row).get(c);
      Complex ofStiffness = stiff.apply(media.get(c));
      Complex ofMass = ofStiffness.times(k.squared()).minus(heavy.apply(media.get(c)));
      Complex ofDrift = ofStiffness.times(k).timesI();
      int across = columns.get(c).degree() + 1;
      for (int i = 0; i < across * terms; i++) {
        for (int j = 0; j < across * terms; j++) {
          LineSpace.Part test = space.part(c, i % across);
          LineSpace.Part trial = space.part(c, j % across);
          matrix.add(
              i / across * n + test.function(),
              j / across * n + trial.function(),
              ofStiffness
                  .times(patch.stiffness()[i][j])
                  .plus(ofMass.times(patch.mass()[i][j]))
                  .plus(ofDrift.times(patch.drift()[i][j]))
                  .times(test.weight().conjugate().times(trial.weight())));
        }
      }
    }
    return matrix;
  }
}
