package org.siegert.maxwell.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.quadrature.Element;
import org.siegert.numerics.internal.quadrature.GaussRule;

/**
 * A part of one layer that either is the same at every height, or changes throughout. Heights are
 * measured from the middle of the stack.
 *
 * @param layer the layer that it belongs to
 * @param period the cell's length
 * @param layerBottom the height of that layer's bottom
 * @param upright whether it is the same at every height
 * @param pieces its smooth parts, from the top down
 * @param mosaic its pattern, if it is on a lattice
 */
public record Band(
    Layer layer,
    double period,
    double layerBottom,
    boolean upright,
    List<Piece> pieces,
    Optional<Mosaic> mosaic) {
  /**
   * The components n_x n_x and n_x n_z of a tensor that is the walls' normal projector at each
   * wall.
   */
  public record Normals(FourierSeries xx, FourierSeries xz) {}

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
    return mosaic.isPresent() ? mosaic.get() : sectionAt(z);
  }

  /** On a grating. */
  public Section sectionAt(double z) {
    return new Section(layer, period, Math.max(0, Math.min(layer.thickness(), z - layerBottom)));
  }

  /** This band with its media as they are at a frequency. */
  public Band at(Complex omega) {
    Layer frozen = layer.withMedia(medium -> medium.at(omega));
    return new Band(
        frozen, period, layerBottom, upright, pieces, mosaic.map(own -> own.withMediaOf(frozen)));
  }

  public Section middle() {
    return sectionAt((bottom() + top()) / 2);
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

  /** A few heights that between them show everything in the band. */
  Stream<GaussRule.Sample> survey() {
    return pieces.stream()
        .flatMap(
            piece ->
                piece
                    .quadrature(
                        piece.bottom(), piece.top(), upright ? 1 : pieces.size() > 8 ? 2 : 5)
                    .stream());
  }

  /**
   * The walls' normal projector at a height, blended from each wall to the next by a half cosine.
   */
  public Normals normalsAt(double z, int orders, double origin) {
    double room =
        pieces.stream()
            .mapToDouble(piece -> Math.min(Math.abs(piece.top() - z), Math.abs(z - piece.bottom())))
            .min()
            .orElseThrow();
    double step = Math.max(1e-3 * room, 1e-13 * thickness());
    Section here = sectionAt(z);
    Section lower = sectionAt(z - step);
    Section upper = sectionAt(z + step);
    double[] slopes =
        here.walls().stream()
            .mapToDouble(
                wall ->
                    (here.displacement(wall, upper) - here.displacement(wall, lower)) / (2 * step))
            .toArray();
    Normals normals =
        new Normals(
            new FourierSeries(orders, period, origin), new FourierSeries(orders, period, origin));
    if (slopes.length == 0) {
      normals.xx().addConstant(Complex.ONE);
    }
    for (int i = 0; i < slopes.length; i++) {
      double left = slopes[i];
      double right = slopes[(i + 1) % slopes.length];
      double from = here.walls().get(i).x();
      blend(normals.xx(), from, here.endOf(i), 1 / (1 + left * left), 1 / (1 + right * right));
      blend(
          normals.xz(),
          from,
          here.endOf(i),
          -left / (1 + left * left),
          -right / (1 + right * right));
    }
    return normals;
  }

  private static void blend(
      FourierSeries series, double from, double to, double left, double right) {
    series.addWave(from, to, Complex.of((left + right) / 2), 0);
    series.addWave(from, to, new Complex(0, (left - right) / 4), Math.PI / (to - from));
    series.addWave(from, to, new Complex(0, (right - left) / 4), -Math.PI / (to - from));
  }

  /** The part above a height, if any; a piece that ends within rounding of it is not cut. */
  Optional<Band> above(double z, double rounding) {
    List<Piece> kept =
        pieces.stream()
            .filter(piece -> piece.top() > z + rounding)
            .map(piece -> piece.bottom() < z - rounding ? piece.above(z) : piece)
            .toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(new Band(layer, period, layerBottom, upright, kept, mosaic));
  }

  Band shifted(double rise) {
    return new Band(
        layer,
        period,
        layerBottom + rise,
        upright,
        pieces.stream().map(piece -> piece.shifted(rise)).toList(),
        mosaic);
  }
}
