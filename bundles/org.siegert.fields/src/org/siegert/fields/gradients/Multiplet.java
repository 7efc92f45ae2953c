package org.siegert.fields.gradients;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.support.Indices;
import org.siegert.fields.DepthQuadrature;
import org.siegert.fields.ResonantNorm;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Overlap;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.search.Resonance;

/**
 * One mode or several of one frequency, on one level, ready for perturbation theory. Their shifts
 * are the eigenvalues of a small matrix of overlaps.
 *
 * @param overlaps a row for each adjoint field, and in it a column for each field
 * @param weights takes a matrix of overlaps to one of shifts
 */
record Multiplet(Complex omega, List<List<Overlap>> overlaps, ComplexMatrix weights) {
  /**
   * Nothing, where the fields cannot serve: at an exceptional point, or with functions at the
   * walls.
   */
  static Optional<Multiplet> of(List<Resonance> poles) {
    Scene scene = poles.get(0).scene();
    return scene
        .formulation()
        .adjointOf(scene)
        .flatMap(adjoint -> adjoint == scene ? ofVectors(poles) : ofFields(poles, adjoint));
  }

  /** δω = −wᵀ δT x / wᵀ (∂T/∂ω) x. */
  private static Optional<Multiplet> ofVectors(List<Resonance> poles) {
    List<Resonance.Vectors> all = poles.stream().flatMap(pole -> pole.vectors().stream()).toList();
    if (all.size() < poles.size()) {
      return Optional.empty();
    }
    List<OperatorValue> values = all.stream().map(one -> one.right().value()).toList();
    ComplexMatrix norms =
        ComplexMatrix.of(
            all.size(),
            all.size(),
            (i, j) ->
                poles.get(i).sector().label().equals(poles.get(j).sector().label())
                    ? all.get(i).left().conjugate().dot(all.get(j).slope())
                    : Complex.ZERO);
    Complex omega = all.get(0).right().omega();
    return assembled(
        omega,
        norms.inverse().times(omega.squared()),
        (i, j) ->
            values.get(j).overlap(all.get(j).right().vector(), values.get(i), all.get(i).left()));
  }

  /** δω = −ω ∫Ẽ·δε E over the resonant state's norm. */
  private static Optional<Multiplet> ofFields(List<Resonance> poles, Scene reversed) {
    Scene scene = poles.get(0).scene();
    FieldSeries[] fields = new FieldSeries[poles.size()];
    FieldSeries[] partners = new FieldSeries[poles.size()];
    for (List<Integer> block : Resonance.degenerate(poles.stream().map(Optional::of).toList())) {
      List<Resonance> own = block.stream().map(poles::get).toList();
      Resonance.NullSpace direct = Resonance.nullSpace(own);
      Resonance.NullSpace adjoint =
          Resonance.nullSpace(
              own.stream().map(pole -> pole.adjoint(reversed).orElseThrow()).toList());
      if (Math.min(direct.vectors().columns(), adjoint.vectors().columns()) < own.size()) {
        return Optional.empty();
      }
      for (int i = 0; i < own.size(); i++) {
        fields[block.get(i)] = direct.fields().field(i);
        partners[block.get(i)] = adjoint.fields().field(i);
      }
    }
    Complex omega = poles.get(0).omega();
    PlaneWave.Vector drift = driftOf(scene, omega);
    ComplexMatrix norms =
        ComplexMatrix.of(
            fields.length,
            fields.length,
            (i, j) ->
                poles.get(i).sector().label().equals(poles.get(j).sector().label())
                    ? ResonantNorm.of(scene, fields[j], partners[i], drift)
                    : Complex.ZERO);
    List<GaussRule.Sample> heights =
        DepthQuadrature.between(
            -scene.stack().top(), scene.stack().top(), scene, fields[0].solution());
    return assembled(
        omega,
        norms.inverse().times(omega.negate()),
        (i, j) -> fields[j].overlapWith(partners[i], heights));
  }

  private static PlaneWave.Vector driftOf(Scene scene, Complex omega) {
    Complex step = omega.times(1e-5);
    PlaneWave.Vector high = scene.sectors().wavevector(Harmonic.ZERO, omega.plus(step));
    PlaneWave.Vector low = scene.sectors().wavevector(Harmonic.ZERO, omega.minus(step));
    return new PlaneWave.Vector(
        high.x().minus(low.x()).dividedBy(step.times(2)),
        high.y().minus(low.y()).dividedBy(step.times(2)));
  }

  private static Optional<Multiplet> assembled(
      Complex omega,
      ComplexMatrix weights,
      BiFunction<Integer, Integer, Optional<? extends Overlap>> overlap) {
    int size = weights.rows();
    List<List<Overlap>> rows =
        Indices.list(
            size,
            i ->
                IntStream.range(0, size)
                    .boxed()
                    .<Overlap>flatMap(j -> overlap.apply(i, j).stream())
                    .toList());
    return rows.stream().allMatch(row -> row.size() == size)
        ? Optional.of(new Multiplet(omega, rows, weights))
        : Optional.empty();
  }

  /**
   * The slope of each branch, from the changes a step to either side. A branch goes to the mode
   * that is most like it. Nothing, if the fields cannot tell the changes.
   */
  Optional<List<Difference>> slopes(List<List<SublayerChange>> sides, double step) {
    int size = overlaps.size();
    List<ComplexMatrix> shifts =
        sides.stream()
            .map(
                changes ->
                    weights.times(
                        ComplexMatrix.of(
                            size, size, (i, j) -> overlaps.get(i).get(j).with(changes))))
            .toList();
    ComplexMatrix odd = shifts.get(1).minus(shifts.get(0)).times(Complex.of(0.5));
    Complex even = Complex.of(shifts.get(1).plus(shifts.get(0)).norm() / 2);
    if (!Double.isFinite(odd.norm())) {
      return Optional.empty();
    }
    Comparator<Complex> rising = Comparator.comparingDouble(Complex::re);
    List<Complex> branches =
        (size == 1 ? List.of(odd.get(0, 0)) : odd.eigenvalues()).stream().sorted(rising).toList();
    // Where symmetry makes the modes' own shifts equal, the first takes the lower branch on every
    // grid.
    double tie = 1e-2 * odd.norm();
    List<Integer> ranks =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> odd.get(i, i).re() + i * tie))
            .toList();
    return Optional.of(
        IntStream.range(0, size)
            .mapToObj(i -> branches.get(ranks.indexOf(i)))
            .map(shift -> Difference.of(even.minus(shift), even.plus(shift), step, omega.abs()))
            .toList());
  }
}
