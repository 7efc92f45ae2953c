package org.siegert.task.emission;

import org.siegert.core.model.Medium;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.RangeText;
import org.siegert.engine.run.Problems;
import org.siegert.engine.run.Wafers;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;

/** Refuses the emitters whose power has no meaning, or that the task cannot take. */
final class EmissionChecks {
  private static final int MOST_RAYS = 200_000;

  private EmissionChecks() {}

  static void require(EmissionRequest request) {
    Setting setting = request.setting();
    Stack stack = setting.stack();
    if (request.run().structure().layers().stream()
        .anyMatch(
            layer ->
                layer.patterns().isEmpty()
                    && layer.thickness() > 0
                    && layer.background().equals(Medium.PERFECT_CONDUCTOR))) {
      throw new RefusalException(
          "task",
          "the task emission takes no layer of a perfect conductor",
          "No light crosses it, so make it the cladding.");
    }
    if (new Wafers(request.run().structure()).count() > 0) {
      throw new RefusalException(
          "task",
          "the task emission takes no layer with 'coherent: false'",
          "Make the wafer the cladding. The share 'down' is then what enters it.");
    }
    if (!setting.scene().isPassive()) {
      throw new RefusalException(
          "task",
          "the task emission takes no medium with gain",
          "Set the gain to zero, or take the task threshold.");
    }
    if (!Tensors.hasItsAxisAlongZ(stack.above()) || !Tensors.hasItsAxisAlongZ(stack.below())) {
      throw new RefusalException(
          "task",
          "the task emission takes an anisotropic cladding only with its axis along z",
          "Make that medium a layer, with an isotropic cladding behind it.");
    }
    request
        .frequencies()
        .forEach(
            omega -> requireAClearHost(setting.emitter().host(stack, Complex.of(omega)), omega));
    if (request.run().arguments().find(Keys.K).isPresent()) {
      requireAnArray(request);
    }
    if (request.kind() == EmissionRequest.Kind.IN_A_SUPERCELL && !request.angles().isEmpty()) {
      throw new RefusalException(
          "angles",
          "in a supercell, the radiation pattern would be that of an array of cavities",
          "Take the task cavity, which gives the far field of one.");
    }
    if ((long) request.angles().size() * request.frequencies().size() > MOST_RAYS) {
      throw new RefusalException(
          "angles",
          "the pattern has more than " + MOST_RAYS + " points",
          "Give fewer 'angles' or fewer frequencies.");
    }
  }

  private static void requireAClearHost(Medium host, double omega) {
    if (host.anisotropy().isPresent()) {
      throw new RefusalException(
          "dipole.position",
          "the dipole is in an anisotropic medium",
          "Put it in a thin isotropic layer.");
    }
    if (!host.isLossless() || host.eps().re() <= 0) {
      throw new RefusalException(
          "dipole.position",
          "at the wavelength "
              + RangeText.rounded(2 * Math.PI / omega, 5)
              + " the dipole is in a medium that absorbs or is a metal, where a point has no finite Purcell factor",
          "Move it, or give its medium a real index. Its z is measured from the bottom of the lowest layer.");
    }
  }

  private static void requireAnArray(EmissionRequest request) {
    Setting setting = request.setting();
    if (request.sheet() || !request.angles().isEmpty()) {
      throw new RefusalException(
          "k",
          "with a 'k' the dipoles are a phased array, which has no "
              + (request.sheet() ? "'sheet'" : "'angles'"),
          "Remove one of the two keys.");
    }
    if (request.run().arguments().get(Problems.NO_CELL)) {
      throw new RefusalException(
          "k",
          "a phased array has a dipole in each cell, and this structure has no cell",
          "Give it a 'period' or a 'lattice', or remove 'k'.");
    }
    if (setting.stack().planeLattice().isEmpty()
        && request.frequencies().stream()
            .anyMatch(
                omega ->
                    setting
                            .emitter()
                            .bulkPowerOfALine(
                                setting.stack(), omega, setting.scene().problem().k().y())
                        == 0)) {
      throw new RefusalException(
          "k",
          "a line of dipoles with this ky radiates nothing in its own medium, so it has no Purcell factor",
          "Lower ky, or raise the frequency.");
    }
  }
}
