package org.siegert.core.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;

/**
 * The tensors of an anisotropic medium. Its ε is a constant tensor, plus some dispersive media that
 * each have a tensor of weights.
 *
 * @param constant the part of ε that does not depend on frequency
 * @param parts the others
 * @param mu the permeability
 */
public record Anisotropy(Dyadic constant, List<Part> parts, Dyadic mu) {
  /**
   * An isotropic medium's share of ε.
   *
   * @param medium whose ε is taken
   * @param weights what that is multiplied by
   */
  public record Part(Medium medium, Dyadic weights) {}

  /** Takes constant media into the constant, and joins the parts of one medium. */
  public Anisotropy {
    Map<Medium, Dyadic> joined = new LinkedHashMap<>();
    for (Part part : parts) {
      if (part.medium().anisotropy().isPresent()) {
        throw new IllegalArgumentException("the parts of a tensor must be isotropic");
      }
      if (part.medium().dispersion().isPresent()) {
        joined.merge(part.medium(), part.weights(), Dyadic::plus);
      } else {
        constant = constant.plus(part.weights().times(part.medium().eps()));
      }
    }
    constant = constant.cleaned();
    parts =
        joined.entrySet().stream()
            .map(entry -> new Part(entry.getKey(), entry.getValue().cleaned()))
            .toList();
    mu = mu.cleaned();
  }

  /** All of ε, with each part as it is in the middle of a problem's window. */
  public Dyadic eps() {
    Dyadic sum = constant;
    for (Part part : parts) {
      sum = sum.plus(part.weights().times(part.medium().eps()));
    }
    return sum;
  }

  /** With a linear map, such as a rotation, applied to each of its tensors. */
  public Anisotropy mapped(UnaryOperator<Dyadic> map) {
    return new Anisotropy(
        map.apply(constant),
        parts.stream().map(part -> new Part(part.medium(), map.apply(part.weights()))).toList(),
        map.apply(mu));
  }

  /** Its tensors, each of which is constant. What they all have, it has at every frequency. */
  public Stream<Dyadic> tensors() {
    return Stream.concat(Stream.of(constant, mu), parts.stream().map(Part::weights));
  }

  /** The medium that has these tensors. It is an isotropic one if they are. */
  public Medium medium() {
    if (tensors().allMatch(Dyadic::isIsotropic) && parts.isEmpty()) {
      return new Medium(constant.at(0, 0), mu.at(0, 0));
    }
    if (mu.isIsotropic()
        && parts.size() == 1
        && eps().isCloseTo(Dyadic.UNIT.times(parts.get(0).medium().eps()))
        && parts.get(0).weights().isCloseTo(Dyadic.UNIT)) {
      return new Medium(
          parts.get(0).medium().eps(), mu.at(0, 0), parts.get(0).medium().dispersion());
    }
    return new Medium(
        standIn(eps()),
        standIn(mu),
        parts.isEmpty() ? Optional.empty() : Optional.of(new Mean(this)),
        Optional.of(this));
  }

  /** The mean of a hyperbolic medium may vanish. */
  private static Complex standIn(Dyadic tensor) {
    Complex largest = Collections.max(tensor.entries(), Comparator.comparingDouble(Complex::abs));
    return tensor.mean().abs() > 1e-3 * largest.abs() ? tensor.mean() : largest;
  }

  private record Mean(Anisotropy of) implements Dispersion {
    @Override
    public String name() {
      return of.parts.get(0).medium().dispersion().orElseThrow().name();
    }

    @Override
    public Complex permittivity(Complex omega) {
      return of.medium().at(omega).eps();
    }
  }
}
