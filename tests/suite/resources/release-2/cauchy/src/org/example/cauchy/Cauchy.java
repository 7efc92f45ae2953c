package org.example.cauchy;

import java.util.List;
import java.util.OptionalDouble;
import org.siegert.core.model.Dispersion;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.MaterialModel;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.numerics.Complex;

/** Cauchy's formula n = a + b/λ², with λ in µm. It is a polynomial in ω, and so has no poles. */
public final class Cauchy implements MaterialModel {
  private static final Parameter<Double> A =
      Parameter.number("a", Parameter.Range.POSITIVE, "the index at long wavelengths");
  private static final Parameter<Double> B =
      Parameter.number("b", Parameter.Range.NOT_NEGATIVE, "the factor of 1/λ², in µm²")
          .withDefault(0.0);

  /** Its b is in the project's unit. */
  private record Film(String name, double a, double b) implements Dispersion {
    @Override
    public Complex permittivity(Complex omega) {
      return omega.times(1 / (2 * Math.PI)).squared().times(b).plus(a).squared();
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(A, B);
  }

  @Override
  public Dispersion create(String name, Arguments arguments, OptionalDouble micrometre) {
    double unit =
        micrometre.orElseThrow(
            () ->
                new RefusalException(
                    B.name(), "the project has no length unit", "Add 'length_unit', such as um."));
    return new Film(name, arguments.get(A), arguments.get(B) * unit * unit);
  }
}
