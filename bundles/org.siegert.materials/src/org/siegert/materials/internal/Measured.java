package org.siegert.materials.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;

/**
 * A material with a table of n, of k or of both. It has values on the real axis only.
 *
 * @param name what messages call it
 * @param formula its n, unless a table gives that
 * @param n the table of its index
 * @param k the table of its extinction
 */
public record Measured(
    String name, Optional<Material> formula, Optional<Samples> n, Optional<Samples> k)
    implements Material {
  @Override
  public Interval range() {
    return Stream.concat(formula.map(Material::range).stream(), tables().map(Samples::range))
        .reduce(Interval.ALL, Interval::within);
  }

  Stream<Samples> tables() {
    return Stream.concat(n.stream(), k.stream());
  }

  @Override
  public Complex permittivity(Complex omega) {
    double real = omega.re();
    double index =
        n.map(table -> table.at(real))
            .orElseGet(() -> formula.orElseThrow().measured(real).sqrt().re());
    return new Complex(index, k.map(table -> table.at(real)).orElse(0.0)).squared();
  }

  @Override
  public List<Complex> poles() {
    return formula.map(Material::poles).orElse(List.of());
  }

  @Override
  public Material analyticIn(Window window) {
    return new CausalFit(this, window);
  }
}
