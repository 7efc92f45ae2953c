package org.siegert.materials;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;

/**
 * A material with a table of n, of k or of both. It has values on the real axis only.
 *
 * @param name what messages call it
 * @param formula its n, unless a table gives that
 * @param n the table of its index
 * @param k the table of its extinction, which is 0 beyond an end where it has died away
 * @param flaws the rows that were passed over
 */
public record Measured(
    String name,
    Optional<Material> formula,
    Optional<Samples> n,
    Optional<Samples> k,
    List<Flaw> flaws)
    implements Material {

  /**
   * A row that cannot be used.
   *
   * @param gap the frequencies that depend on it: those between its sound neighbours
   * @param cause what is wrong with it, as a phrase
   * @param cure what to do, as a sentence
   */
  public record Flaw(Interval gap, String source, int line, String cause, String cure) {}

  /**
   * A k has died away if a millimetre absorbs about a percent, or if it is faint and has fallen to
   * a share of its largest.
   */
  private static final double TRANSPARENT = 1e-6;

  private static final double FAINT = 1e-4;
  private static final double FALLEN = 1e-2;

  @Override
  public Optional<Measured> table() {
    return Optional.of(this);
  }

  @Override
  public Interval range() {
    return Stream.concat(formula.map(Material::range).stream(), n.map(Samples::range).stream())
        .reduce(Interval.ALL, Interval::within);
  }

  /** Where its k is known: over its table, and beyond an end at which it has died away. */
  public Interval rangeOfK() {
    return k.map(
            table -> {
              double largest = table.frequencies().map(table::at).max().orElseThrow();
              DoublePredicate diedAway =
                  omega ->
                      table.at(omega) <= Math.max(TRANSPARENT, Math.min(FAINT, FALLEN * largest));
              Interval own = table.range();
              return new Interval(
                  diedAway.test(own.from()) ? 0 : own.from(),
                  diedAway.test(own.to()) ? Double.POSITIVE_INFINITY : own.to());
            })
        .orElse(Interval.ALL);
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
    return new Complex(
            index,
            k.filter(table -> table.range().covers(new Interval(real, real)))
                .map(table -> table.at(real))
                .orElse(0.0))
        .squared();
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
