package org.siegert.engine.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.Crystal;
import org.siegert.core.model.Direction;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;

/**
 * A structure as the coherent stacks between its wafers. A uniform layer of a perfect conductor
 * parts two stacks as well.
 */
public final class Wafers {
  private final Structure structure;

  /** The numbers of the layers that part it, from the top down. */
  private final List<Integer> places;

  public Wafers(Structure structure) {
    this.structure = structure;
    this.places = Indices.where(structure.layers().size(), i -> parts(structure.layers().get(i)));
  }

  private static boolean parts(Layer layer) {
    return layer.thickness() > 0
        && (!layer.coherent()
            || layer.patterns().isEmpty() && layer.background().equals(Medium.PERFECT_CONDUCTOR));
  }

  /** How many there are. The stacks are one more, and the wafer n lies under the stack n. */
  public int count() {
    return places.size();
  }

  /** The number of a wafer among the structure's layers. */
  public int placeOf(int wafer) {
    return places.get(wafer);
  }

  /**
   * One stack, with the wafers beside it as its claddings. The other layers stay with no thickness,
   * so that each keeps its number.
   */
  public Structure stack(int number) {
    if (places.isEmpty()) {
      return structure;
    }
    int before = number == 0 ? -1 : places.get(number - 1);
    int after = number == places.size() ? structure.layers().size() : places.get(number);
    List<Layer> layers =
        Indices.list(
            structure.layers().size(),
            i ->
                i > before && i < after
                    ? structure.layers().get(i)
                    : new Layer(0, Medium.VACUUM, List.of(), structure.layers().get(i).coherent()));
    return new Structure(
        structure.lattice(),
        number == 0 ? structure.above() : structure.layers().get(before).background(),
        layers,
        number == places.size() ? structure.below() : structure.layers().get(after).background(),
        structure
            .crystal()
            .map(own -> new Crystal(new Wafers(own.perfect()).stack(number), own.defects())));
  }

  /** The stack whose modes are sought: the one with a pattern, or with none the thickest. */
  public int main() {
    List<Integer> stacks = IntStream.rangeClosed(0, count()).boxed().toList();
    List<Integer> patterned =
        stacks.stream()
            .filter(
                number ->
                    stack(number).layers().stream().anyMatch(layer -> !layer.patterns().isEmpty()))
            .toList();
    if (patterned.size() > 1) {
      throw new RefusalException(
          "task",
          "there are patterns on both sides of layer "
              + (places.get(patterned.get(0)) + 1)
              + ", which no mode crosses",
          "Solve for the modes of each side in a project of its own.");
    }
    return patterned.isEmpty()
        ? Collections.max(
            stacks,
            Comparator.comparingDouble(
                number -> stack(number).layers().stream().mapToDouble(Layer::thickness).sum()))
        : patterned.get(0);
  }

  /**
   * One stack's part of a problem on the whole structure. A fixed angle stays that in the outer
   * cladding.
   */
  public ModeProblem within(ModeProblem whole, int number, double tolerance) {
    if (places.isEmpty()) {
      return whole;
    }
    Structure stack = stack(number);
    boolean parted =
        whole.polarizations().contains(Polarization.MIXED)
            && ModeProblem.separates(stack, whole.k());
    return new ModeProblem(
        stack,
        whole.k(),
        whole
            .direction()
            .map(
                given ->
                    new Direction(
                        given.sines(),
                        given.fromBelow(),
                        Optional.of(given.fromBelow() ? structure.below() : structure.above()))),
        parted ? List.of(Polarization.TE, Polarization.TM) : whole.polarizations(),
        whole.window(),
        tolerance,
        whole.harmonics(),
        whole.factorization(),
        whole.symmetry());
  }

  /** Says so, if a structure is a stack that had wafers. */
  public static Optional<String> noteOn(Structure stack) {
    List<String> numbers =
        IntStream.range(0, stack.layers().size())
            .filter(i -> !stack.layers().get(i).coherent())
            .mapToObj(i -> String.valueOf(i + 1))
            .toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No mode crosses the incoherent layer "
                + String.join(" or ", numbers)
                + ", so it is taken as the cladding, and what lies beyond it is left out.");
  }
}
