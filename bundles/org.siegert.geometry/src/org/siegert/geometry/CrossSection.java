package org.siegert.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;

/** One cell of a layer at one height, on a grating or on a lattice. */
public interface CrossSection {
  /**
   * The medium, if there is only one and that is isotropic. Each plane wave then passes by itself.
   */
  Optional<Medium> uniformMedium();

  /** Whether ε, or μ, is the same everywhere. */
  boolean isConstant(Response response);

  /** Whether ε, or μ, is a tensor anywhere. */
  boolean isAnisotropic(Response response);

  /** The media that occur, with a grading sampled. */
  Stream<Medium> media();

  /** The medium at a place, less any grading. */
  Medium mediumAt(Point place);

  /** ε or μ at a place, with the gradings added. */
  Tensor tensorAt(Point place, Response response);

  /**
   * The Fourier series of any function of ε or of μ, such as an entry or its reciprocal.
   *
   * @param bounds the highest orders that are wanted
   * @param origin the place at which all the waves have the phase zero
   */
  FourierSeries series(
      Response response, Function<Tensor, Complex> part, Harmonic bounds, Point origin);

  /** The normals of the walls, taken as upright. A smooth pattern may have none. */
  Optional<WallNormals> normals(Harmonic bounds, Point origin);

  /** The unit normal of the wall that is nearest to any place, if there are walls. */
  Optional<UnaryOperator<Point>> nearestNormal();

  /** How many smooth walls there are, which bounds how fine the pattern can be. */
  int wallCount();

  /** The walls of one cell as lines in the plane. A grating's have no end, and are left out. */
  List<List<Point>> wallsFromAbove();

  /** The mean of ε or of μ over the cell. */
  default Complex mean(Response response) {
    return series(response, Tensor::scalar, Harmonic.ZERO, Point.ORIGIN).at(Harmonic.ZERO);
  }
}
