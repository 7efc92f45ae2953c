package org.siegert.maxwell.internal.field;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.operator.Amplitudes;
import org.siegert.maxwell.internal.operator.Constitutive;
import org.siegert.maxwell.internal.operator.MaterialTensor;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.scatter.Chain;
import org.siegert.maxwell.internal.scatter.Solution;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.Pole;
import org.siegert.maxwell.internal.sector.PlaneWave;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;
import org.siegert.numerics.internal.matrix.Lu;

/** One solution as the Fourier series of E and iH at any height. One thread uses it. */
final class FourierField {
  /**
   * The series at one height, with a row for each order and the columns x, y and z.
   *
   * @param electric E
   * @param magnetic iH
   */
  record Slice(ComplexMatrix electric, ComplexMatrix magnetic) {
    ComplexMatrix of(Polarization field) {
      return field == Polarization.TE ? electric : magnetic;
    }
  }

  private record Key(double bandTop, double z, Complex omega, Polarization field) {}

  private final Scene scene;
  private final Solution solution;
  private final int column;
  private final Sector sector;
  private final int orders;
  private final Map<Key, MaterialTensor> tensors = new HashMap<>();
  private final Map<MaterialTensor, Lu> normalFactors = new IdentityHashMap<>();

  /** Takes which of the solution's columns. */
  FourierField(Scene scene, Solution solution, int column) {
    this.scene = scene;
    this.solution = solution;
    this.column = column;
    this.sector = scene.sectors().moved(solution.sector(), solution.omega());
    this.orders = sector.orders().size();
  }

  /** The field of a mode, at any scale. */
  static FourierField of(Pole pole, Scene scene, Ladder.Rung rung) {
    return new FourierField(
        scene,
        new Chain(scene, pole.sector(), rung.detail())
            .mode(pole.omega(), scene.sheetAt(pole.omega())),
        0);
  }

  Solution solution() {
    return solution;
  }

  /** One for each row of a slice. */
  List<PlaneWave> orders() {
    return sector.waves().subList(0, orders);
  }

  /** ε for TE or μ for TM, as it multiplies the series at a height. */
  MaterialTensor tensor(double z, Complex omega, Polarization field) {
    Optional<Band> band = scene.stack().bandAt(z);
    if (band.isEmpty()) {
      Medium cladding = z > 0 ? scene.stack().above() : scene.stack().below();
      return tensors.computeIfAbsent(
          new Key(Double.NaN, Math.signum(z), omega, field),
          key -> MaterialTensor.uniform(cladding.at(omega).seenBy(field).eps(), orders));
    }
    Supplier<MaterialTensor> maker =
        () -> Constitutive.of(scene, sector, band.get().at(omega), z).tensor(field);
    return band.get().upright()
        ? tensors.computeIfAbsent(new Key(band.get().top(), 0, omega, field), key -> maker.get())
        : maker.get();
  }

  /**
   * A wave has u along s and −v/ω along p, and its iPu/ω is the other field's normal flux density.
   */
  Slice at(double z) {
    Amplitudes amplitudes = solution.at(z);
    ComplexMatrix u = sector.toWaves(amplitudes.u().block(0, column, sector.size(), 1));
    ComplexMatrix v = sector.toWaves(amplitudes.v().block(0, column, sector.size(), 1));
    Complex overOmega = solution.omega().inverse();
    Slice slice = new Slice(new ComplexMatrix(orders, 3), new ComplexMatrix(orders, 3));
    for (int i = 0; i < u.rows(); i++) {
      PlaneWave wave = sector.waves().get(i);
      ComplexMatrix own = slice.of(wave.field());
      ComplexMatrix other =
          slice.of(wave.field() == Polarization.TE ? Polarization.TM : Polarization.TE);
      Complex inPlane = v.get(i, 0).times(overOmega).negate();
      own.add(i % orders, 0, u.get(i, 0).times(wave.across().x()));
      own.add(i % orders, 1, u.get(i, 0).times(wave.across().y()));
      other.add(i % orders, 0, inPlane.times(wave.along().x()));
      other.add(i % orders, 1, inPlane.times(wave.along().y()));
      other.add(i % orders, 2, u.get(i, 0).times(wave.momentum()).times(overOmega).timesI());
    }
    boolean reused = scene.stack().bandAt(z).map(Band::upright).orElse(true);
    for (Polarization field : List.of(Polarization.TE, Polarization.TM)) {
      ComplexMatrix series = slice.of(field);
      ComplexMatrix density = series.block(0, 2, orders, 1);
      if (density.largestEntry() > 0) {
        MaterialTensor tensor = tensor(z, solution.omega(), field);
        Lu factors =
            reused
                ? normalFactors.computeIfAbsent(tensor, key -> tensor.zz().lu())
                : tensor.zz().lu();
        series.addBlock(
            0,
            2,
            Complex.ONE,
            factors
                .solve(density.minus(tensor.xz().times(series.block(0, 0, orders, 1))))
                .minus(density));
      }
    }
    return slice;
  }

  /** ∂(ωε)/∂ω times E, or the same with μ and iH. */
  ComplexMatrix stored(ComplexMatrix series, double z, Complex omega, Polarization field) {
    if (field == Polarization.TM || !scene.isDispersive()) {
      return tensor(z, omega, field).times(series);
    }
    double step = 1e-5;
    DoubleFunction<ComplexMatrix> scaled =
        factor ->
            tensor(z, omega.times(factor), field)
                .times(series)
                .times(Complex.of(factor / (2 * step)));
    return scaled.apply(1 + step).minus(scaled.apply(1 - step));
  }
}
