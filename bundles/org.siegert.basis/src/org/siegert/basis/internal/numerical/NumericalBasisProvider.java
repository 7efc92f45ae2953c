package org.siegert.basis.internal.numerical;

import org.siegert.core.model.Window;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.PlanarStack;

/** Offers the numerical basis, which takes any stack. */
public final class NumericalBasisProvider implements BasisProvider {
  @Override
  public Fit fit(PlanarStack mean) {
    return Fit.GOOD;
  }

  @Override
  public Basis create(PlanarStack mean, Window window, double cutRatio) {
    return new NumericalBasis(mean, window, cutRatio);
  }
}
