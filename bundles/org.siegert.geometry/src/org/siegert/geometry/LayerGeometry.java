package org.siegert.geometry;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Point;

/** The pattern of one layer, on a grating or on a lattice. Heights are measured from its bottom. */
public interface LayerGeometry {
  static LayerGeometry of(Layer layer, Lattice lattice) {
    return lattice instanceof Lattice.Planar planar
        ? LatticeLayer.of(layer, PlaneLattice.of(planar))
        : new GratingLayer(layer, lattice.period());
  }

  Layer layer();

  /** The layer cut at a height. */
  CrossSection at(double z);

  /** The same shapes, with the media of another layer. */
  LayerGeometry withMediaOf(Layer other);

  /** The parts in each of which the walls either stand or move, from the top down. */
  List<Sublayer> sublayers();

  /**
   * The walls' true normals, from how far the walls move over a step to either side of a height.
   */
  Optional<WallNormals> slopingNormals(double z, double step, Harmonic bounds, Point origin);

  /**
   * Where the walls cut the vertical plane through the first lattice vector, as lines of points x +
   * iz.
   */
  List<List<Point>> wallsFromTheSide(double[] heights);
}
