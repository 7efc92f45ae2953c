package org.siegert.operator.modal.walls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Piece;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.quadrature.Element;

/** The walls of one smooth piece of a grating, as polynomials in the share t of the way up. */
final class WallPaths {
  /** Its nodes keep off the ends, where walls meet or vanish. */
  private static final Element NODES = new Element(0.004, 0.996, 18);

  private final Sublayer sublayer;
  private final Piece piece;

  /** For each wall from left to right, its x at each node. */
  private final List<double[]> walls;

  WallPaths(Sublayer sublayer, Piece piece) {
    this.sublayer = sublayer;
    this.piece = piece;
    this.walls =
        traced(IntStream.rangeClosed(0, NODES.degree()).mapToDouble(NODES::node).toArray());
  }

  /** Those of a stack's patterned sublayers. An upright one is one piece. */
  static List<WallPaths> of(List<Sublayer> sublayers) {
    return sublayers.stream()
        .filter(sublayer -> sublayer.uniformMedium().isEmpty())
        .flatMap(
            sublayer ->
                (sublayer.upright()
                        ? List.of(new Piece(sublayer.bottom(), sublayer.top(), 0, false, false))
                        : sublayer.pieces())
                    .stream().map(piece -> new WallPaths(sublayer, piece)))
        .toList();
  }

  private List<double[]> traced(double[] shares) {
    double[] heights =
        DoubleStream.concat(DoubleStream.of(0.5, 0.75), Arrays.stream(shares))
            .map(t -> piece.heightAt(t) - sublayer.layerBottom())
            .toArray();
    return sublayer.geometry().wallsFromTheSide(heights).stream()
        .sorted(Comparator.comparingDouble(line -> line.get(0).x()))
        .map(line -> line.stream().skip(2).mapToDouble(Point::x).toArray())
        .toList();
  }

  /** How far the polynomials are from the walls between their nodes. */
  double miss() {
    double[] shares = {0.93, 0.71, 0.47, 0.23, 0.05};
    List<double[]> exact = traced(shares);
    return IntStream.range(0, walls.size() * shares.length)
        .mapToDouble(
            i ->
                Math.abs(
                    at(shares[i % shares.length], false)[i / shares.length]
                        - exact.get(i / shares.length)[i % shares.length]))
        .max()
        .orElse(0);
  }

  Sublayer sublayer() {
    return sublayer;
  }

  Piece piece() {
    return piece;
  }

  /** Each wall's x, or its derivative by t. */
  double[] at(double t, boolean differentiated) {
    double[] shapes = differentiated ? NODES.slopes(t) : NODES.values(t);
    return walls.stream()
        .mapToDouble(
            x ->
                (differentiated ? 0 : x[0]) + Indices.sum(x.length, i -> shapes[i] * (x[i] - x[0])))
        .toArray();
  }

  /** Where they end, seen from the side. */
  Stream<Point> ends() {
    return Stream.of(0.0, 1.0)
        .flatMap(
            t ->
                Arrays.stream(at(t, false))
                    .mapToObj(x -> new Point(x, t == 0 ? piece.bottom() : piece.top())));
  }
}
