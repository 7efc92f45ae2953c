package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.fields.diffraction.Share;
import org.siegert.tests.support.Solving;

/**
 * Cells that are too large for a dense matrix, and are preconditioned by their own crystal or by
 * their mean.
 */
@Tag("large")
class LargeCellTest {
  private static final String POSTS =
      "lattice: {square: 1}, %s below: {n: 1.45}, layers: [{thickness: 0.4, n: 1, shapes: [{type: circle, radius: %s, n: 2.2}]}]";

  /**
   * The reference is the limit of a run with upright walls on the dense operator, and of this one
   * to grid 3.
   */
  @Test
  void anL3CavityOnOxideKeepsItsModeBeyondAThreshold() {
    ModeSet set =
        Solving.modes(
            "lattice: {hexagonal: 0.42}, supercell: [12, 8], below: {n: 1.444}, layers: [{thickness: 0.22, n: 3.476, shapes: [{type: circle, radius: 0.1176, wall_angle: 95, n: 1, defects: [{site: [{from: -1, to: 1}, 0], omit: true}, {site: [2, 0], shift: [0.0714, 0], mirror: x}]}]}]",
            "symmetry: {x: even, y: odd}, window: {wavelength: [1.585, 1.595], min_q: 200}, tolerance: 2e-3");
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes())
        .singleElement()
        .satisfies(
            mode -> {
              assertThat(mode.converged()).isTrue();
              assertThat(mode.wavelength()).isCloseTo(1.589, within(0.002));
            });
  }

  /**
   * So many walls are not searched for a shorter period, so the three partners of a star are one
   * degenerate zero.
   */
  @Tag("long")
  @Test
  void aPerfectSupercellHasEveryModeThatItsUnitCellFoldsIntoIt() {
    String membrane =
        "lattice: {square: 1}, %s layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.3, n: 1}]}]";
    String run = "tolerance: 2e-3, window: {omega: [%s], max_decay: 0.002}, symmetry: {z: even%s}";
    ModeSet whole =
        Solving.modes(
            Solving.format(membrane, "supercell: [10, 10],"),
            Solving.format(run, "1.2, 1.3", ", species: A1"));
    List<Double> folded = new ArrayList<>();
    for (int m = 1; m < 5; m++) {
      for (int n = 0; n <= m; n++) {
        // A wave along a mirror has its E across it, and so is in no A1.
        if (n > 0 && n < m) {
          Solving.modes(
                  Solving.format(membrane, ""),
                  Solving.format(
                      run + ", k: [%s, %s]", "1.2, 1.3", "", m * Math.PI / 5, n * Math.PI / 5))
              .modes()
              .forEach(mode -> folded.add(mode.omega().re()));
        }
      }
    }
    assertThat(whole.isComplete()).isTrue();
    assertThat(folded).isNotEmpty();
    assertThat(whole.modes().stream().mapToDouble(mode -> mode.omega().re()).sorted().toArray())
        .containsExactly(
            folded.stream().mapToDouble(Double::doubleValue).sorted().toArray(), within(3e-3));
  }

  @Test
  void aSupercellReflectsAsItsUnitCellDoes() {
    String run = "polarization: TE, omega: [2.2], tolerance: 2e-3";
    SpectrumResult.Point whole =
        Solving.spectrum(Solving.format(POSTS, "supercell: [10, 10],", 0.3), run).points().get(0);
    SpectrumResult.Point unit =
        Solving.spectrum(Solving.format(POSTS, "", 0.3), run).points().get(0);
    assertThat(whole.power().reflected())
        .isCloseTo(unit.power().reflected(), within(whole.error() + unit.error()));
  }

  /** Its posts lie anywhere, so nothing but the mean stack preconditions it. */
  @Test
  void aCellWithNoCrystalKeepsEnergyAndReciprocity() {
    String cell =
        "lattice: {square: 5}, below: {n: 1.45}, layers: [{thickness: 0.4, n: 1, shapes: [{type: circle, repeat: {i: [1, 30]}, center: [\"9*random(i, 1)\", \"9*random(i, 2)\"], radius: 0.25, n: 1.45}]}]";
    List<SpectrumResult.Point> sides =
        Stream.of("above", "below")
            .map(
                side ->
                    Solving.spectrum(
                            cell, "polarization: TE, omega: [7], tolerance: 1e-2, side: " + side)
                        .points()
                        .get(0))
            .toList();
    ToDoubleFunction<SpectrumResult.Point> straight =
        point ->
            Share.valuesIn(point.power(), point.orders())
                .get(new Share(true, Optional.of(Harmonic.ZERO)));
    assertThat(sides)
        .allSatisfy(
            point -> {
              assertThat(point.error()).isLessThan(1e-2);
              assertThat(point.power().absorbed()).isCloseTo(0, within(2e-3));
              assertThat(straight.applyAsDouble(point)).isBetween(0.3, 0.9);
            });
    // What is turned into the other polarisation is below this.
    assertThat(straight.applyAsDouble(sides.get(0)))
        .isCloseTo(straight.applyAsDouble(sides.get(1)), within(2e-3));
  }

  /** The cavity's mode and a guided one mix here, and pass two others between the grids. */
  @Tag("long")
  @Test
  void closeModesOnOxideAreEachFoundOnce() {
    ModeSet found =
        Solving.modes(
            "lattice: {hexagonal: 0.42}, supercell: [12, 8], below: {n: 1.45}, layers: [{thickness: 0.252, n: 3.45, shapes: [{type: circle, radius: 0.1218, n: 1, defects: [{site: [{from: -1, to: 1}, 0], omit: true}]}]}]",
            "symmetry: {x: even, y: odd}, window: {wavelength: [1.58, 1.61], min_q: 100}, tolerance: 2e-3");
    assertThat(found.isComplete()).isTrue();
    assertThat(found.modes())
        .hasSize(4)
        .filteredOn(mode -> mode.quality().value() > 2000)
        .hasSize(2);
  }
}
