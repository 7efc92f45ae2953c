package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;
import org.siegert.numerics.Complex;

/** A harmonic modulation of ε, as in Neale and Muljarov's example. */
public final class Cosine implements ShapeType {
  /** Symmetries are detected from this many Fourier orders, so a higher one would go unseen. */
  private static final int HIGHEST_ORDER = 128;

  private static final Parameter<Complex> AMPLITUDE =
      Parameter.complex("amplitude", "the largest change of eps");
  private static final Parameter<Double> PHASE =
      Parameter.phase("phase", "added to the cosine's argument").withDefault(0.0);
  private static final Parameter<Integer> ORDER =
      Parameter.integer(
              "order",
              Parameter.Range.between(-HIGHEST_ORDER, HIGHEST_ORDER),
              "oscillations in one period")
          .withDefault(1);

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

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AMPLITUDE, PHASE, ORDER);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    return new Wave(
        arguments.get(AMPLITUDE),
        2 * Math.PI * arguments.get(ORDER) / cell.period(),
        arguments.get(PHASE));
  }
}
