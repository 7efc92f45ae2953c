package org.siegert.maxwell.internal.field;

import java.util.List;
import java.util.function.IntFunction;
import org.siegert.core.internal.Net;
import org.siegert.core.model.EnergyBudget;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.scatter.Solution;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.Pole;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;
import org.siegert.numerics.internal.quadrature.GaussRule;

/**
 * The field of one mode, normalised as a resonant state.
 *
 * <p>With Ẽ and H̃ of the reciprocal mode at −k, ½∫(Ẽ·∂(ωε)/∂ω E − H̃·μH) dx dz = 1 over one
 * period, where the claddings' integrals are continued analytically. That fixes only the product of
 * the two modes. They are given equal energies, and this one the phase in which its largest E is
 * real and positive.
 *
 * @param maps the field from the side, and on a lattice from above
 * @param budget its energy and its losses
 */
public record ModeField(List<FieldMap> maps, EnergyBudget budget) {
  /** Takes the mode's place in its list, and the scene at −k. */
  public static ModeField of(
      int index, Mode mode, Pole pole, Scene scene, Scene reversed, Ladder.Rung rung) {

    FourierField field = FourierField.of(pole, scene, rung);
    Sector mirrored = reversed.sectors().reciprocalOf(pole.sector(), rung.harmonics());
    FourierField partner = FourierField.of(new Pole(mirrored, pole.omega()), reversed, rung);
    Energy energy = new Energy(scene, field);
    double size =
        Math.sqrt(
            norm(scene, field, partner).abs()
                * Math.sqrt(energy.total() / new Energy(reversed, partner).total()));
    List<Sampling> samplings = Sampling.of(scene, List.of(field));
    // A mirror plane may be a node, so on a lattice the view from above sets the phase.
    Complex factor = samplings.get(samplings.size() - 1).canonicalPhase().times(1 / size);
    return new ModeField(
        samplings.stream()
            .map(sampling -> sampling.map(FieldMaps.nameOfMode(index), factor))
            .toList(),
        energy.budget(index, mode));
  }

  /**
   * The partner's orders are this field's with the opposite momenta, and so in the opposite order.
   */
  private static Complex norm(Scene scene, FourierField field, FourierField partner) {
    Solution solution = field.solution();
    double top = scene.stack().top();
    Complex sum = Complex.ZERO;
    for (GaussRule.Sample sample : Heights.between(-top, top, scene, solution)) {
      sum =
          sum.plus(product(field, partner, sample.position(), row -> Complex.of(sample.weight())));
    }
    for (int side = -1; side <= 1; side += 2) {
      Medium cladding = side > 0 ? scene.stack().above() : scene.stack().below();
      sum =
          sum.plus(
              product(
                  field,
                  partner,
                  side * Math.nextUp(top),
                  row ->
                      new Complex(0, 0.5)
                          .dividedBy(
                              solution
                                  .sheet()
                                  .wavenumber(
                                      cladding,
                                      field.orders().get(row).order(),
                                      solution.omega()))));
    }
    return sum.times(scene.stack().net().map(Net::area).orElse(scene.stack().period()) / 2);
  }

  private static Complex product(
      FourierField field, FourierField partner, double z, IntFunction<Complex> length) {
    FourierField.Slice own = field.at(z);
    FourierField.Slice theirs = partner.at(z);
    Complex sum = Complex.ZERO;
    for (Polarization kind : List.of(Polarization.TE, Polarization.TM)) {
      ComplexMatrix stored =
          field.stored(own.of(kind), z, field.solution().omega(), kind).scaleRows(length);
      for (int i = 0; i < 3 * stored.rows(); i++) {
        sum =
            sum.plus(
                theirs
                    .of(kind)
                    .get(stored.rows() - 1 - i / 3, i % 3)
                    .times(stored.get(i / 3, i % 3)));
      }
    }
    return sum;
  }
}
