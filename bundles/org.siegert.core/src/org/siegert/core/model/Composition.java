package org.siegert.core.model;

import java.util.List;
import org.siegert.numerics.Complex;

/**
 * Which basis states each mode is made of.
 *
 * @param states the basis; a state that serves several symmetry blocks stands here once
 * @param shares a list for each mode, in the modes' order; empty if no eigenvalue stands for it
 */
public record Composition(List<State> states, List<List<Share>> shares) {
  /**
   * A state of the unperturbed stack.
   *
   * @param omega its frequency
   * @param origin its class
   * @param polarization TE or TM
   * @param momentum the in-plane momentum of its diffraction order
   */
  public record State(Complex omega, Origin origin, Polarization polarization, double momentum) {}

  /**
   * One state's part in a mode.
   *
   * @param state its place in the list of states
   * @param weight |c|², where those of a mode sum to one
   */
  public record Share(int state, double weight) {}

  /** Copies the lists. */
  public Composition {
    states = List.copyOf(states);
    shares = shares.stream().map(List::copyOf).toList();
  }
}
