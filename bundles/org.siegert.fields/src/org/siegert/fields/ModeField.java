package org.siegert.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.siegert.core.model.EnergyBudget;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Mode;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.search.Resonance;

/**
 * The field of one mode, normalised as a resonant state.
 *
 * <p>The norm is that of Muljarov and Weiss, Opt. Lett. 43, 1978 (2018). With Ẽ and H̃ of the
 * reciprocal mode, at −k and with the tensors transposed, ½∫(Ẽ·∂(ωε)/∂ω E − H̃·μH) dx dz = 1 over
 * one period, where the claddings' integrals are continued analytically. That fixes only the
 * product of the two modes. They are given equal energies, and this one the phase in which its
 * largest E is real and positive.
 *
 * @param maps the field from the side, and on a lattice from above
 * @param budget its energy and its losses
 * @param cuts gives another map: from above at a height, or else from the side at a y
 */
public record ModeField(
    List<FieldMap> maps, EnergyBudget budget, BiFunction<Boolean, Double, FieldMap> cuts) {

  /**
   * The fields of the modes that share one zero of a block. Each is a null vector of its own, and
   * the reciprocal modes are combined so that each belongs to one of them.
   *
   * @param places where those modes stand in the list of all
   * @param reversed the scene at −k
   */
  public static List<ModeField> of(
      List<Integer> places, List<Mode> modes, List<Resonance> poles, Scene reversed) {
    Scene scene = poles.get(0).scene();
    List<Resonance> opposite =
        poles.stream().flatMap(pole -> pole.adjoint(reversed).stream()).toList();
    if (opposite.size() < poles.size()) {
      return List.of();
    }
    Resonance.NullSpace own = Resonance.nullSpace(poles);
    int count = own.vectors().columns();
    Resonance.NullSpace theirs = Resonance.nullSpace(opposite.subList(0, count));
    Solution fields = own.fields();
    Solution unpaired = theirs.fields();
    ComplexMatrix norms =
        ComplexMatrix.of(
            count,
            count,
            (i, j) ->
                ResonantNorm.of(scene, fields.field(i), unpaired.field(j), PlaneWave.Vector.ZERO)
                    .times(
                        scene
                                .stack()
                                .planeLattice()
                                .map(PlaneLattice::area)
                                .orElse(scene.stack().period())
                            / 2));
    Solution partners = theirs.value().fieldsOf(theirs.vectors().times(norms.inverse()));
    List<ModeField> all = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Energy partner = new Energy(reversed, partners.field(i % count));
      all.add(of(places.get(i), modes.get(places.get(i)), fields.field(i % count), partner, scene));
    }
    return all;
  }

  /** Takes the energy of the reciprocal mode at the scale at which the norm is one. */
  private static ModeField of(
      int index, Mode mode, FieldSeries field, Energy partner, Scene scene) {
    Energy energy = new Energy(scene, field);
    double size = Math.pow(energy.total() / partner.total(), 0.25);
    List<Sampling> samplings = Sampling.of(scene, List.of(field));
    // A mirror plane may be a node, so on a lattice the view from above sets the phase.
    Complex factor = samplings.get(samplings.size() - 1).canonicalPhase().times(1 / size);
    return new ModeField(
        samplings.stream()
            .map(sampling -> sampling.map(FieldMaps.nameOfMode(index), factor))
            .toList(),
        energy.budget(index, mode),
        (fromAbove, place) ->
            Sampling.cut(scene, field, fromAbove, place).map(FieldMaps.nameOfMode(index), factor));
  }
}
