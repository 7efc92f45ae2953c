package org.siegert.search;

import java.util.List;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.Sector;

/** Whether most of a mode is in orders that total reflection holds in the layers. */
final class Trapping {
  /** An order is held if its amplitude falls by so many powers of e on its way out. */
  private static final double BARRIER = 1;

  private Trapping() {}

  static boolean holdsMostOf(Solution field, Scene scene, double omega) {
    List<Sublayer> sublayers = scene.stack().sublayers();
    double held = 0;
    for (Sublayer sublayer : sublayers) {
      double[] intensities = field.intensities(sublayer);
      double weight = weightOf(sublayer, scene, omega);
      for (int c = 0; c < intensities.length; c++) {
        Sector.Channel channel = field.sector().channels().get(c);
        boolean free =
            intensities[c] > 0
                && (leaves(
                        scene,
                        channel,
                        omega,
                        scene.stack().above(),
                        sublayers.stream().filter(other -> other.top() > sublayer.top()))
                    || leaves(
                        scene,
                        channel,
                        omega,
                        scene.stack().below(),
                        sublayers.stream().filter(other -> other.top() < sublayer.top())));
        held += weight * (free ? -intensities[c] : intensities[c]);
      }
    }
    return held > 0;
  }

  /**
   * An order that the substrate would take is held all the same by a thick layer of a low index, as
   * in silicon on oxide. A metal holds every order, and does not count.
   */
  private static boolean leaves(
      Scene scene,
      Sector.Channel channel,
      double omega,
      Medium cladding,
      Stream<Sublayer> between) {
    Complex frequency = Complex.of(omega);
    return scene
            .thresholds()
            .isOpen(Cladding.seenBy(cladding, channel.field()), channel.order(), omega)
        && between
                .mapToDouble(
                    sublayer ->
                        sublayer
                            .uniformMedium()
                            .filter(
                                medium ->
                                    medium.eps().re() > 0
                                        && !scene
                                            .thresholds()
                                            .isOpen(medium, channel.order(), omega))
                            .map(
                                medium ->
                                    sublayer.thickness()
                                        * Math.abs(
                                            scene
                                                .sheetAt(frequency)
                                                .wavenumber(medium, channel, frequency)
                                                .im()))
                            .orElse(0.0))
                .sum()
            < BARRIER;
  }

  /**
   * Light that crosses a thick, plain spacer is on its way out, so such a layer counts for one
   * wavelength at the most.
   */
  private static double weightOf(Sublayer sublayer, Scene scene, double omega) {
    return scene.symmetries().isPatterned()
        ? sublayer
            .uniformMedium()
            .map(
                medium ->
                    Math.min(
                        1, 2 * Math.PI / (medium.index().abs() * omega * sublayer.thickness())))
            .orElse(1.0)
        : 1;
  }
}
