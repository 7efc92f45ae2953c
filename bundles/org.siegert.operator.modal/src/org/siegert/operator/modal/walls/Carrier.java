package org.siegert.operator.modal.walls;

import java.util.List;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * The plane wave that all wall functions are multiplied by. It is k where that follows the
 * frequency, so that the functions themselves need not, and on a grating it has k along the
 * grooves.
 *
 * @param sector with the momenta that it has at the frequency
 */
record Carrier(Scene scene, Sector sector) {
  PlaneWave.Vector wavevector() {
    PlaneWave wave = sector.waves().get(0);
    Point rest = restOf(wave);
    return new PlaneWave.Vector(
        wave.wavevector().x().plus(-rest.x()), wave.wavevector().y().plus(-rest.y()));
  }

  /** What a wave has beside it. */
  Point restOf(PlaneWave wave) {
    return scene.problem().direction().isPresent()
        ? scene.sectors().vectorOf(wave.order())
        : new Point(
            wave.wavevector().x().re(),
            scene.stack().planeLattice().isPresent() ? wave.wavevector().y().re() : 0);
  }

  boolean isReal() {
    return wavevector().x().im() == 0 && wavevector().y().im() == 0;
  }

  /** Some waves without it, with a row for each place. Those that test others are conjugate. */
  ComplexMatrix phases(List<PlaneWave> waves, List<Point> places, boolean test) {
    List<Point> rests = waves.stream().map(this::restOf).toList();
    List<Point> offsets =
        places.stream().map(place -> place.minus(scene.symmetries().origin())).toList();
    return ComplexMatrix.of(
        places.size(),
        waves.size(),
        (i, j) -> Complex.phase((test ? -1 : 1) * rests.get(j).dot(offsets.get(i))));
  }

  /**
   * The sector in more harmonics. Its z parity, which a spectrum's has lost, does not matter to its
   * channels.
   */
  Sector widened(int harmonics) {
    Mode.Symmetry own = sector.label().symmetry();
    Parity zParity =
        scene.symmetries().zMirror() && own.zParity() == Parity.NONE ? Parity.EVEN : own.zParity();
    return scene
        .sectors()
        .of(
            harmonics,
            new Sector.Label(
                new Mode.Symmetry(
                    own.polarization(), zParity, own.xParity(), own.yParity(), own.species()),
                sector.label().orderClass(),
                sector.label().partner()));
  }
}
