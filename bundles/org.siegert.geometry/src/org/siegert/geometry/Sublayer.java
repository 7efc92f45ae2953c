package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.Element;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * A part of one layer that either is the same at every height, or changes throughout. Heights are
 * measured from the middle of the stack.
 *
 * @param layerBottom the height of that layer's bottom
 * @param upright whether it is the same at every height
 * @param pieces its smooth parts, from the top down
 */
public record Sublayer(
    LayerGeometry geometry, double layerBottom, boolean upright, List<Piece> pieces) {
  /** All of a layer whose walls are upright. */
  static Sublayer whole(LayerGeometry geometry) {
    return new Sublayer(
        geometry, 0, true, List.of(new Piece(0, geometry.layer().thickness(), 0, false, false)));
  }

  public double top() {
    return pieces.get(0).top();
  }

  public double bottom() {
    return pieces.get(pieces.size() - 1).bottom();
  }

  public double thickness() {
    return top() - bottom();
  }

  public CrossSection crossSectionAt(double z) {
    return geometry.at(z - layerBottom);
  }

  /** This sublayer with its media as they are at a frequency. */
  public Sublayer at(Complex omega) {
    return new Sublayer(
        geometry.withMediaOf(geometry.layer().withMedia(medium -> medium.at(omega))),
        layerBottom,
        upright,
        pieces);
  }

  public Optional<Medium> uniformMedium() {
    return upright ? crossSectionAt((bottom() + top()) / 2).uniformMedium() : Optional.empty();
  }

  /** A rule for an element of a given degree, which respects the corners inside it. */
  public List<GaussRule.Sample> quadrature(Element element) {
    List<GaussRule.Sample> samples = new ArrayList<>();
    for (Piece piece : pieces) {
      double overlap =
          Math.min(piece.top(), element.top()) - Math.max(piece.bottom(), element.bottom());
      if (overlap > 0) {
        int full = (piece.isRound() ? 2 * element.degree() : element.degree()) + 4;
        int points =
            Math.min(full, 2 + (int) Math.ceil(2 * full * Math.sqrt(overlap / element.length())));
        samples.addAll(piece.quadrature(element.bottom(), element.top(), points));
      }
    }
    return samples;
  }

  /** A few heights that between them show everything in the sublayer. */
  Stream<GaussRule.Sample> survey() {
    return pieces.stream()
        .flatMap(
            piece ->
                piece
                    .quadrature(
                        piece.bottom(), piece.top(), upright ? 1 : pieces.size() > 8 ? 2 : 5)
                    .stream());
  }

  /** The normals of the walls at a height, with their slopes. */
  public Optional<WallNormals> normalsAt(double z, Harmonic bounds, Point origin) {
    double room =
        pieces.stream()
            .mapToDouble(piece -> Math.min(Math.abs(piece.top() - z), Math.abs(z - piece.bottom())))
            .min()
            .orElseThrow();
    double step = Math.max(1e-3 * room, 1e-13 * thickness());
    return geometry.slopingNormals(z - layerBottom, step, bounds, origin);
  }

  /** The part above a height, if any; a piece that ends within rounding of it is not cut. */
  Optional<Sublayer> above(double z, double rounding) {
    List<Piece> kept =
        pieces.stream()
            .filter(piece -> piece.top() > z + rounding)
            .map(piece -> piece.bottom() < z - rounding ? piece.above(z) : piece)
            .toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(new Sublayer(geometry, layerBottom, upright, kept));
  }

  Sublayer shifted(double rise) {
    return new Sublayer(
        geometry,
        layerBottom + rise,
        upright,
        pieces.stream().map(piece -> piece.shifted(rise)).toList());
  }

  /** Its parts above and below a height that is inside it. */
  Stream<Sublayer> cutAt(double z) {
    List<Piece> lower =
        pieces.stream()
            .filter(piece -> piece.bottom() < z)
            .map(piece -> piece.top() > z ? piece.below(z) : piece)
            .toList();
    return Stream.concat(
        above(z, 0).stream(), Stream.of(new Sublayer(geometry, layerBottom, upright, lower)));
  }
}
