package org.siegert.solver.rse;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Words;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * One sector's response as a sum over its perturbed states, cut modes included, with nothing else
 * in it. With the expansion's matrix X Λ X⁻¹ and its states U,
 *
 * <pre>
 * T(ω)⁻¹ = −U Ω^(−½) X (ωΛ − 1)⁻¹ X⁻¹ Ω^(−½) Uᵀ / ω.
 * </pre>
 *
 * <p>That is the series of Neale and Muljarov, Eq. (B39), for the perturbed structure. The light
 * enters and leaves at the surfaces, so the basis must be complete right up to them.
 */
public final class PoleSum implements Illumination.Responder {
  /** The basis reaches this many times as far as the window. */
  private static final double BASIS_OVER_WINDOW = 4;

  /** The basis has to be right on the real axis only, and a hair below it. */
  private static final double DEPTH = 1e-9;

  private static final int LARGEST_BLOCK = 2500;

  private final Sector sector;
  private final Medium source;
  private final List<Complex> poles;

  /** Each state's u on the side of the light, and on the other. */
  private final List<ComplexMatrix> leaving;

  /** How strongly each channel's source excites each state. */
  private final ComplexMatrix entering;

  private PoleSum(Illumination illumination, Sector sector, Basis basis, double omegaMax) {
    Scene scene = illumination.scene();
    boolean fromBelow = illumination.beam().fromBelow();
    List<List<Basis.State>> states =
        IntStream.range(0, sector.size())
            .mapToObj(c -> basis.states(Expansion.channel(sector, c), omegaMax))
            .toList();
    Expansion expansion = Expansion.of(scene, sector, basis.reference(), omegaMax, states, true);
    double face = fromBelow ? -scene.stack().top() : scene.stack().top();
    DoubleFunction<ComplexMatrix> table =
        z -> StateTable.of(states, List.of(z), 1).after(ComplexMatrix.identity(sector.size()));
    this.sector = sector;
    this.source = fromBelow ? scene.stack().below() : scene.stack().above();
    this.poles = expansion.eigenvalues();
    this.leaving =
        List.of(
            table.apply(face).times(expansion.coefficients()),
            table.apply(-face).times(expansion.coefficients()));
    this.entering =
        expansion
            .coefficients()
            .lu()
            .solve(
                table
                    .apply(face)
                    .transpose()
                    .scaleRows(n -> expansion.states().get(n).omega().inverse()));
  }

  /**
   * The sums for the sectors that a beam excites, with the orders up to a truncation.
   *
   * @throws RefusalException if there would be too many states
   */
  public static List<PoleSum> of(Illumination illumination, int harmonics, SolveContext context) {
    Scene scene = illumination.scene();
    Window window = scene.problem().window();
    Basis basis =
        Objects.requireNonNull(context.basisProviders().get("numerical"))
            .create(
                scene.stack().mean(),
                new Window(window.omegaMin(), window.omegaMax(), DEPTH * window.omegaMax(), 0),
                1);
    double omegaMax =
        Math.max(
            BASIS_OVER_WINDOW * window.omegaMax(), BasisTruncation.usualOmegaMax(scene, basis));
    BasisTruncation truncation =
        BasisTruncation.of(basis, omegaMax, illumination.excited(scene.sectors().at(harmonics)));
    if (truncation.largestBlock() > LARGEST_BLOCK) {
      throw new RefusalException(
          "rebuild",
          Words.format(
              "rebuilding at %s harmonics takes a block of %s states, and the limit is %s",
              harmonics, truncation.largestBlock(), LARGEST_BLOCK),
          "Give fewer 'harmonics', or a shorter range.");
    }
    context.report("expanding in " + truncation.size() + " states");
    return context.inParallel(
        truncation.sectors(), sector -> new PoleSum(illumination, sector, basis, omegaMax));
  }

  /** The number of terms. */
  public int size() {
    return poles.size();
  }

  @Override
  public Sector sector() {
    return sector;
  }

  /**
   * An incident wave is the source −2iY u. What leaves is the field less that wave, half in each z
   * parity.
   */
  @Override
  public List<ComplexMatrix> respond(Complex omega, Sheet sheet, ComplexMatrix incident) {
    ComplexMatrix excited =
        entering
            .times(
                incident.scaleRows(
                    c ->
                        sheet
                            .admittance(source, sector.channels().get(c), omega)
                            .timesI()
                            .times(2)
                            .dividedBy(omega)))
            .scaleRows(n -> poles.get(n).dividedBy(omega.minus(poles.get(n))));
    return List.of(
        leaving
            .get(0)
            .times(excited)
            .plus(Complex.of(sector.zParity() == Parity.NONE ? -1 : -0.5), incident),
        leaving.get(1).times(excited));
  }
}
