package org.siegert.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.EnergyBudget;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Response;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.PlaneWave;

/**
 * The energy that a mode stores, and the power that it loses, for a unit of area. An order that
 * propagates in a cladding is radiation, and one that decays there is part of the mode.
 */
final class Energy {
  private final Scene scene;
  private final FieldSeries field;
  private final Complex omega;
  private final List<Double> stored = new ArrayList<>();
  private final Map<PlaneWave, Double> rising = new LinkedHashMap<>();
  private double electric;
  private double absorbed;
  private double upward;
  private double downward;

  Energy(Scene scene, FieldSeries field) {
    this.scene = scene;
    this.field = field;
    this.omega = Complex.of(field.solution().omega().re());
    double[] faces = scene.layerFaces();
    upward =
        addCladding(scene.stack().above(), Math.nextUp(Math.max(faces[0], scene.stack().top())));
    for (int i = 1; i < faces.length; i++) {
      double sum = 0;
      for (GaussRule.Sample sample :
          DepthQuadrature.between(faces[i], faces[i - 1], scene, field.solution())) {
        sum += add(field.at(sample.position()), order -> sample.weight());
      }
      stored.add(sum);
    }
    downward =
        -addCladding(
            scene.stack().below(),
            Math.nextDown(Math.min(faces[faces.length - 1], -scene.stack().top())));
  }

  double total() {
    return stored.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** ∫ε|E|² dz. */
  double electric() {
    return electric;
  }

  /** The share of all the lost power that each order takes upwards, by its k + G. */
  Map<Point, Double> upwardShares() {
    double lost = upward + downward + (scene.isLossless() ? 0 : absorbed);
    Map<Point, Double> shares = new LinkedHashMap<>();
    rising.forEach((wave, flux) -> shares.put(wave.wavevector().real(), flux / lost));
    return shares;
  }

  /** The share of the radiated power that goes up. */
  double upwardShare() {
    return Math.max(0, upward) / (Math.max(0, upward) + Math.max(0, downward));
  }

  /** The mode's own Q is divided in the ratio of the two powers. */
  EnergyBudget budget(int index, Mode mode) {
    double radiated = Math.max(0, upward) + Math.max(0, downward);
    boolean bound = !mode.kind().radiates();
    double share = bound ? 0 : scene.isLossless() ? 1 : radiated / (radiated + absorbed);
    double q = mode.quality().value();
    return new EnergyBudget(
        index,
        stored.stream().map(energy -> energy / total()).toList(),
        q / share,
        q / (1 - share),
        bound ? Double.NaN : Math.max(0, upward) / radiated);
  }

  /** Returns the energy, with each order weighted by a length, and adds to what is absorbed. */
  private double add(FieldSeries.Slice slice, IntToDoubleFunction length) {
    double energy = 0;
    for (Response response : Response.values()) {
      ComplexMatrix series = slice.of(response);
      double part = product(series, field.stored(slice, omega, response), length).re();
      energy += part / 4;
      electric += response == Response.ELECTRIC ? part : 0;
      absorbed +=
          omega.re() * product(series, field.fluxDensity(slice, omega, response), length).im() / 2;
    }
    return energy;
  }

  private static Complex product(
      ComplexMatrix left, ComplexMatrix right, IntToDoubleFunction weight) {
    return left.dot(right.scaleRows(row -> Complex.of(weight.applyAsDouble(row))));
  }

  /** Adds the tails beyond a face, and returns the upward flux of the other orders. */
  private double addCladding(Medium cladding, double z) {
    FieldSeries.Slice whole = field.at(z);
    Solution solution = field.solution();
    double energy = 0;
    double flux = 0;
    for (Polarization wave : Polarized.FIELDS) {
      FieldSeries.Slice slice = Polarized.part(whole, field.orders(), wave);
      Medium seen = Cladding.seenBy(cladding, wave);
      IntPredicate open =
          row -> solution.sheet().isOpen(seen, field.orders().get(row).order(), omega);
      IntFunction<Complex> wavenumber =
          row ->
              solution
                  .sheet()
                  .wavenumber(cladding, field.orders().get(row).order(), wave, solution.omega());
      double[] lengths =
          Indices.array(
              field.orders().size(),
              row -> open.test(row) ? 0 : 0.5 / Math.abs(wavenumber.apply(row).im()));
      energy += add(slice, row -> lengths[row]);
      flux += upwardFlux(slice, row -> lengths[row] == 0);
    }
    stored.add(energy);
    return flux;
  }

  private double upwardFlux(FieldSeries.Slice slice, IntPredicate open) {
    ComplexMatrix e = slice.electric();
    ComplexMatrix h = slice.magnetic();
    return IntStream.range(0, e.rows())
        .filter(open)
        .mapToDouble(
            row -> {
              Complex xy = e.get(row, 0).times(h.get(row, 1).conjugate());
              Complex yx = e.get(row, 1).times(h.get(row, 0).conjugate());
              double flux = xy.minus(yx).timesI().re() / 2;
              if (slice.height() > 0) {
                rising.merge(field.orders().get(row), flux, Double::sum);
              }
              return flux;
            })
        .sum();
  }
}
