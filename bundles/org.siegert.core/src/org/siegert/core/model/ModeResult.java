package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.siegert.numerics.Complex;

/**
 * The modes of one problem, and the part of the complex plane in which they were sought.
 *
 * @param set the modes
 * @param window where they were sought
 * @param cuts those in the window and near it
 * @param fields the modes' fields, if they were asked for
 * @param budgets the energies that go with those
 * @param sensitivities those that were asked for
 * @param ancestors the modes of the unpatterned stack that they grow from, if those were asked for
 * @param bandEdges in a waveguide, the lowest and the highest frequency of each band that its
 *     crystal guides with this k along it
 */
public record ModeResult(
    ModeSet set,
    Window window,
    List<Cut> cuts,
    FieldMaps fields,
    List<EnergyBudget> budgets,
    List<Sensitivity> sensitivities,
    List<Ancestor> ancestors,
    List<Double> bandEdges)
    implements Result {

  /**
   * The cut below a diffraction threshold.
   *
   * @param path frequencies along it, from the branch point down
   */
  public record Cut(List<Complex> path) {}

  @Override
  public String type() {
    return "modes";
  }

  @Override
  public Optional<ModeResult> modes() {
    return Optional.of(this);
  }

  @Override
  public boolean isSound() {
    return set.isComplete() && isConverged();
  }

  /** Whether the modes are within the tolerance, and their sensitivities have settled. */
  public boolean isConverged() {
    return set.isConverged() && sensitivities.stream().allMatch(Sensitivity::converged);
  }

  @Override
  public List<String> notes() {
    return set.notes();
  }

  @Override
  public String verdict() {
    OptionalInt counted = set.count().counted();
    return set.modes().size()
        + " found, "
        + (counted.isPresent() ? counted.getAsInt() + " counted" : "not counted")
        + (set.isComplete() ? ", complete" : ", INCOMPLETE")
        + (isConverged() ? "" : ", NOT CONVERGED")
        + Truncation.inWords(truncationError());
  }

  @Override
  public OptionalDouble truncationError() {
    return Truncation.largest(set.modes().stream().map(Mode::truncationError));
  }
}
