package org.siegert.workbench.internal;

/** The texts of the Help menu. */
final class Help {
  static final String CONVENTIONS =
      """
      ω = 2π/λ and k are in radians per length unit (c = 1). Time goes as exp(−iωt), so a decaying mode has Im ω < 0, an absorbing medium Im ε > 0, and Q = Re ω / (−2 Im ω).

      x runs along the period and z up. Layers are listed from the top down. TE has E along the grooves, and TM has H along them.

      "Counted" is the number of modes in the window by the argument principle, which knows nothing of those found. It is a numerical count, not a proof.

      guided: below the light line.
      bic: above it, but forbidden to radiate by symmetry.
      quasi-guided: radiates, but lives mostly in evanescent orders.
      fabry-perot: lives mostly in orders that propagate outside.""";

  static final String NAVIGATION =
      """
      In a plot the wheel zooms; with Shift only x, with Ctrl only y. Dragging pans, a click selects a mode, and a double click shows all.

      With the keyboard: arrows pan, + and − zoom, Home shows all, and Page Up and Page Down step through the modes.

      In the table a click on a heading sorts, and Ctrl+C copies the selected rows.

      A double click on the tab of a plot or a table gives it the whole height, and the View menu moves the focus.""";

  static final String ABOUT =
      """
      Finds every optical resonance of a grating or a slab in a window, and counts them.

      The method is the resonant-state expansion of S. Neale and E. A. Muljarov, Phys. Rev. B 101, 155128 (2020).

      Free software under the Eclipse Public License 2.0.""";

  private Help() {}
}
