package org.siegert.task.bics;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SymmetryClass;
import org.siegert.core.model.WaveVector;
import org.siegert.core.support.Indices;
import org.siegert.fields.FarField;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Level;
import org.siegert.search.Resonance;

/** The turns of the far field's polarisation on a small circle round a bound state in (kx, ky). */
final class Vortex {
  private static final int FIRST_STEPS = 8;
  private static final int MOST_HALVINGS = 14;

  /** A step in which twice the angle turns by more than this is halved. */
  private static final double LARGEST_TURN = 1;

  /** No step ends on an axis, where a mirror would change the blocks. */
  private static final double START = 0.1234;

  private final ModeProblem centre;
  private final Mode.Symmetry symmetry;
  private final Complex omega;
  private final OptionalInt charge;
  private final Level level;
  private final double radius;
  private final NavigableMap<Double, SweepResult.Ellipse> seen = new TreeMap<>();

  Vortex(ModeProblem centre, Mode.Symmetry symmetry, Complex omega, Level level, double radius) {
    this.centre = centre;
    this.symmetry = symmetry;
    this.omega = omega;
    this.level = level;
    this.radius = radius;
    this.charge = turns();
  }

  /** Nothing, if the polarisation cannot be followed all the way round. */
  OptionalInt charge() {
    return charge;
  }

  private OptionalInt turns() {
    double[] angles =
        Indices.array(FIRST_STEPS, i -> doubledAngle(START + 2 * Math.PI * i / FIRST_STEPS));
    double step = 2 * Math.PI / FIRST_STEPS;
    IntToDoubleFunction turnAt =
        i -> {
          double from = START + 2 * Math.PI * i / FIRST_STEPS;
          return turn(from, step, angles[i], angles[(i + 1) % FIRST_STEPS], 0);
        };
    double turns = Indices.sum(FIRST_STEPS, turnAt) / (4 * Math.PI);
    return Math.abs(turns - Math.rint(turns)) < 0.1
        ? OptionalInt.of((int) Math.rint(turns))
        : OptionalInt.empty();
  }

  /** Each first step is halved at least once, since a half turn would look like none. */
  private double turn(double from, double length, double first, double last, int halvings) {
    double change = Math.IEEEremainder(last - first, 2 * Math.PI);
    if (halvings > 0 && !(Math.abs(change) > LARGEST_TURN)) {
      return change;
    }
    if (halvings == MOST_HALVINGS) {
      return Double.NaN;
    }
    // Where the field across the grooves is faint, all of the turning is right beside an axis.
    double axis = Math.PI / 2 * Math.ceil(from / (Math.PI / 2));
    double middle = halvings == 0 && axis < from + length ? axis + 1e-7 : from + length / 2;
    double between = doubledAngle(middle);
    return turn(from, middle - from, first, between, halvings + 1)
        + turn(middle, from + length - middle, between, last, halvings + 1);
  }

  private double doubledAngle(double bearing) {
    WaveVector k =
        centre
            .direction()
            .map(direction -> direction.at(centre.structure(), omega.re()))
            .orElse(centre.k());
    Scene scene =
        Scenes.of(
            new ModeProblem(
                centre.structure(),
                WaveVector.of(k.vector().plus(Point.direction(bearing).times(radius))),
                Optional.empty(),
                List.of(Polarization.MIXED),
                centre.window(),
                centre.tolerance(),
                centre.harmonics(),
                centre.factorization(),
                SymmetryClass.ANY));
    Optional<SweepResult.Ellipse> ellipse =
        Resonance.nearest(scene, level, symmetry, omega)
            .map(pole -> FarField.of(WaveVector.of(Point.direction(bearing).times(radius)), pole));
    ellipse.ifPresent(found -> seen.put(bearing, found));
    return ellipse.map(found -> 2 * found.angle()).orElse(Double.NaN);
  }

  /** The polarisations that the charge was read from. */
  List<SweepResult.Ellipse> samples() {
    return List.copyOf(seen.values());
  }
}
