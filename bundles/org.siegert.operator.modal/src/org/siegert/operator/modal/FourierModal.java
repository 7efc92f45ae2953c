package org.siegert.operator.modal;

import org.siegert.geometry.Sublayer;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Formulation;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * The Fourier modal method, with dense matrices. It is exact in z where the walls are upright, and
 * has Galerkin elements where they slope.
 */
public final class FourierModal implements Formulation {
  @Override
  public DenseOperator dense(Scene scene, Sector sector, double detail) {
    return new ModalOperator(scene, sector, detail);
  }

  @Override
  public boolean isQuick(Scene scene, Sector sector) {
    return StackDeterminant.canCondense(scene, sector);
  }

  /** Some ten matrices for each sublayer, and a few between all the waves. */
  @Override
  public double bytes(Scene scene, int harmonics, double detail) {
    return scene.sectors().at(harmonics).stream()
        .mapToDouble(
            sector ->
                160 * Math.pow(sector.size(), 2) * (1 + scene.stack().sublayers().size())
                    + 100 * Math.pow(sector.waves().size(), 2))
        .max()
        .orElse(0);
  }

  @Override
  public Discretisation discretisation(Scene scene) {
    return new Discretisation() {
      @Override
      public Determinant determinant(Sector sector, double detail) {
        return dense(scene, sector, detail).determinant(DenseOperator.Demand.MANY);
      }

      @Override
      public double cost(int harmonics, double detail) {
        return scene.sectors().at(harmonics).stream()
            .mapToDouble(
                sector ->
                    scene.stack().sublayersFor(sector.zParity()).stream()
                        .mapToDouble(sublayer -> costOf(scene, sector, sublayer, detail))
                        .sum())
            .max()
            .orElse(0);
      }

      @Override
      public double detailAlongside(int step) {
        return (step + 1) / 2;
      }
    };
  }

  private static double costOf(Scene scene, Sector sector, Sublayer sublayer, double detail) {
    if (sublayer.upright()) {
      return Discretisation.uprightCost(sector.size())
          * (sublayer.uniformMedium().isPresent() ? 0.1 : 1);
    }
    return SlopeMesh.of(scene, sector, sublayer, detail).stream()
        .mapToDouble(element -> 3 * Math.pow((element.degree() + 1.0) * (sector.size() + 2), 3))
        .sum();
  }
}
