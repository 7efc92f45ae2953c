package org.siegert.core.spi;

import java.util.List;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Shape;

/** A kind of shape: the extension point {@code org.siegert.runtime.shapes}. */
public interface ShapeType {
  /**
   * The layer that a shape is put in.
   *
   * @param lattice the structure's periodicity
   * @param thickness the layer's extent in z
   */
  record Cell(Lattice lattice, double thickness) {
    /** The length of the cell along x, or along the first lattice vector. */
    public double period() {
      return lattice.period();
    }
  }

  /** The shape's keys. A region's medium is read for it, and is not declared here. */
  List<Parameter<?>> parameters();

  /**
   * Makes the shape.
   *
   * @throws RefusalException if the values do not fit each other or the cell
   */
  Shape create(Arguments arguments, Cell cell);
}
