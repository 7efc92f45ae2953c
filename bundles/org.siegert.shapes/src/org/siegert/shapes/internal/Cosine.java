package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;
import org.siegert.numerics.Complex;

/** A harmonic modulation of ε, as in Eq. (32) of Neale and Muljarov. */
public final class Cosine implements ShapeType {
  /** Symmetries are detected from this many Fourier orders, so a higher one would go unseen. */
  private static final int HIGHEST_ORDER = 128;

  private static final int HIGHEST_ON_A_LATTICE = 24;

  private static final Parameter<Complex> AMPLITUDE =
      Parameter.complex("amplitude", "the largest change of eps");
  private static final Parameter<Double> PHASE =
      Parameter.phase("phase", "added to the cosine's argument").withDefault(0.0);
  private static final Parameter<Harmonic> ORDER =
      Parameter.order(
              "order",
              Parameter.Range.between(-HIGHEST_ORDER, HIGHEST_ORDER),
              "oscillations along each lattice vector")
          .withDefault(new Harmonic(1, 0));

  private record Wave(Complex amplitude, double wavenumber, double phase) implements Shape.Grading {
    @Override
    public Complex permittivityAt(double x, double z) {
      return amplitude.times(Math.cos(wavenumber * x + phase));
    }

    @Override
    public boolean isUpright() {
      return true;
    }
  }

  private record Ripple(Complex amplitude, double gx, double gy, double phase)
      implements Shape.Texture {
    @Override
    public Complex permittivityAt(double x, double y) {
      return amplitude.times(Math.cos(gx * x + gy * y + phase));
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AMPLITUDE, PHASE, ORDER);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    Harmonic order = arguments.get(ORDER);
    if (cell.lattice() instanceof Lattice.Planar lattice) {
      if (Math.max(Math.abs(order.m()), Math.abs(order.n())) > HIGHEST_ON_A_LATTICE) {
        throw new RefusalException(
            ORDER.name(),
            "on a lattice the highest order is " + HIGHEST_ON_A_LATTICE,
            "Make the cell smaller.");
      }
      Point across = lattice.a().times(order.n()).minus(lattice.b().times(order.m()));
      Point g = across.quarterTurn().times(2 * Math.PI / lattice.a().cross(lattice.b()));
      return new Ripple(arguments.get(AMPLITUDE), g.x(), g.y(), arguments.get(PHASE));
    }
    if (order.n() != 0) {
      throw new RefusalException(
          ORDER.name(),
          "a grating does not change along y",
          "Give one number, or give the structure a 'lattice'.");
    }
    return new Wave(
        arguments.get(AMPLITUDE), 2 * Math.PI * order.m() / cell.period(), arguments.get(PHASE));
  }
}
