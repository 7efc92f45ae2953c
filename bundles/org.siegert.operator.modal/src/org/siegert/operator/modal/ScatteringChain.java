package org.siegert.operator.modal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Radiation;
import org.siegert.operator.Solution;

/**
 * T = 1 − S for a row of segments at one frequency. The unknowns are the waves that go down at each
 * face, from the top, and then those that go up. S is one passage of each wave through its segment,
 * or its reflection at a cladding.
 *
 * <p>T is solved by the scattering-matrix recursion of Li, J. Opt. Soc. Am. A 13, 1024 (1996): from
 * the bottom up, up = ρ down + σ at each face, and then the waves from the top down.
 */
public final class ScatteringChain implements DenseOperator.Value, ProductValue {
  /**
   * What the recursion leaves of T: ρ at each face, and for each segment its bounces and what it
   * passes down.
   */
  private record Factors(ComplexMatrix[] rho, Lu[] bounces, ComplexMatrix[] passed, Lu roundTrip) {}

  private final List<Segment> segments;
  private final double[] reference;
  private final Reflector ceiling;
  private final Reflector floor;
  private final Function<ModalSolution.Waves, Solution> solutions;
  private final int channels;
  private final int last;
  private Optional<Factors> factors = Optional.empty();

  /**
   * Takes the waves' admittances, and the reflection at the upper cladding, and at the lower one or
   * the mirror plane.
   */
  public ScatteringChain(
      List<Segment> segments,
      double[] reference,
      Reflector ceiling,
      Reflector floor,
      Function<ModalSolution.Waves, Solution> solutions) {
    this.segments = segments;
    this.reference = reference;
    this.ceiling = ceiling;
    this.floor = floor;
    this.solutions = solutions;
    this.channels = segments.get(0).offTop().rows();
    this.last = segments.size();
  }

  @Override
  public int size() {
    return 2 * (last + 1) * channels;
  }

  private int downAt(int face) {
    return face * channels;
  }

  private int upAt(int face) {
    return (last + 1 + face) * channels;
  }

  private ComplexMatrix rows(ComplexMatrix vectors, int first) {
    return vectors.block(first, 0, channels, vectors.columns());
  }

  @Override
  public ComplexMatrix apply(ComplexMatrix x) {
    ComplexMatrix passage = new ComplexMatrix(size(), x.columns());
    passage.addBlock(downAt(0), 0, Complex.ONE, ceiling.reflect(rows(x, upAt(0))));
    passage.addBlock(upAt(last), 0, Complex.ONE, floor.reflect(rows(x, downAt(last))));
    for (int j = 0; j < last; j++) {
      Segment segment = segments.get(j);
      ComplexMatrix down = rows(x, downAt(j));
      ComplexMatrix up = rows(x, upAt(j + 1));
      passage.addBlock(
          upAt(j), 0, Complex.ONE, segment.offTop().times(down).plus(segment.upward().times(up)));
      passage.addBlock(
          downAt(j + 1),
          0,
          Complex.ONE,
          segment.downward().times(down).plus(segment.offBottom().times(up)));
    }
    return x.minus(passage);
  }

  private Factors factors() {
    if (factors.isEmpty()) {
      ComplexMatrix one = ComplexMatrix.identity(channels);
      ComplexMatrix[] rho = new ComplexMatrix[last + 1];
      Lu[] bounces = new Lu[last];
      ComplexMatrix[] passed = new ComplexMatrix[last];
      rho[last] = floor.reflect(one);
      for (int j = last - 1; j >= 0; j--) {
        Segment segment = segments.get(j);
        bounces[j] = one.minus(segment.offBottom().times(rho[j + 1])).lu();
        passed[j] = bounces[j].solve(segment.downward());
        rho[j] = segment.offTop().plus(segment.upward().times(rho[j + 1].times(passed[j])));
      }
      factors =
          Optional.of(new Factors(rho, bounces, passed, one.minus(ceiling.reflect(rho[0])).lu()));
    }
    return factors.get();
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix sources) {
    Factors known = factors();
    ComplexMatrix[] sigma = new ComplexMatrix[last + 1];
    ComplexMatrix[] added = new ComplexMatrix[last];
    sigma[last] = rows(sources, upAt(last));
    for (int j = last - 1; j >= 0; j--) {
      Segment segment = segments.get(j);
      added[j] =
          known.bounces()[j].solve(
              segment.offBottom().times(sigma[j + 1]).plus(rows(sources, downAt(j + 1))));
      sigma[j] =
          segment
              .upward()
              .times(known.rho()[j + 1].times(added[j]).plus(sigma[j + 1]))
              .plus(rows(sources, upAt(j)));
    }
    ComplexMatrix x = new ComplexMatrix(size(), sources.columns());
    ComplexMatrix down =
        known.roundTrip().solve(ceiling.reflect(sigma[0]).plus(rows(sources, downAt(0))));
    for (int j = 0; j <= last; j++) {
      x.addBlock(downAt(j), 0, Complex.ONE, down);
      x.addBlock(upAt(j), 0, Complex.ONE, known.rho()[j].times(down).plus(sigma[j]));
      down = j < last ? known.passed()[j].times(down).plus(added[j]) : down;
    }
    return x;
  }

  /** Tᵀ is the chain of the transposed segments, with up and down exchanged. */
  @Override
  public ComplexMatrix solveTransposed(ComplexMatrix sources) {
    return exchanged(
        new ScatteringChain(
                segments.stream().map(Segment::transposed).toList(),
                reference,
                ceiling.transposed(),
                floor.transposed(),
                solutions)
            .solve(exchanged(sources)));
  }

  private ComplexMatrix exchanged(ComplexMatrix x) {
    return ComplexMatrix.of(size(), x.columns(), (i, j) -> x.get((i + size() / 2) % size(), j));
  }

  /** The segments' own denominators cancel the poles of S. */
  @Override
  public Complex logDeterminant() {
    Complex log = factors().roundTrip().logDeterminant();
    for (int j = 0; j < last; j++) {
      log =
          log.plus(factors().bounces()[j].logDeterminant()).plus(segments.get(j).logDenominator());
    }
    return log;
  }

  @Override
  public Solution fieldsOf(ComplexMatrix vectors) {
    ComplexMatrix none = new ComplexMatrix(channels, vectors.columns());
    return solution(vectors, none, none);
  }

  /** A wave from a cladding enters with one less the reflection there. */
  @Override
  public ComplexMatrix sourcesOf(ComplexMatrix incident, boolean fromBelow) {
    ComplexMatrix sources = new ComplexMatrix(size(), incident.columns());
    sources.addBlock(
        fromBelow ? upAt(last) : downAt(0),
        0,
        Complex.ONE,
        incident.minus((fromBelow ? floor : ceiling).reflect(incident)));
    return sources;
  }

  @Override
  public Solution lit(ComplexMatrix incident, boolean fromBelow) {
    ComplexMatrix none = new ComplexMatrix(channels, incident.columns());
    return solution(
        solve(sourcesOf(incident, fromBelow)),
        fromBelow ? none : incident,
        fromBelow ? incident : none);
  }

  /** At the sheet's face, the wave that goes up is taken above it, and the other below. */
  @Override
  public Radiation radiate(double z, Amplitudes jump, Complex permittivity) {
    int face =
        (int) segments.stream().filter(segment -> segment.top() + segment.bottom() > 2 * z).count();
    ComplexMatrix flux = jump.v().scaleRows(c -> new Complex(0, -1 / reference[c]));
    ComplexMatrix sources = new ComplexMatrix(size(), flux.columns());
    sources.addBlock(upAt(face), 0, Complex.of(0.5), flux.plus(jump.u()));
    sources.addBlock(downAt(face), 0, Complex.of(0.5), flux.minus(jump.u()));
    ComplexMatrix x = solve(sources);
    ComplexMatrix mean = x.plus(Complex.of(-0.5), sources);
    ComplexMatrix up = rows(mean, upAt(face));
    ComplexMatrix down = rows(mean, downAt(face));
    return new Radiation(
        new Amplitudes(up.plus(down), up.minus(down).scaleRows(c -> new Complex(0, reference[c]))),
        rows(x, upAt(0)).plus(rows(x, downAt(0))),
        rows(x, upAt(last)).plus(rows(x, downAt(last))));
  }

  private Solution solution(ComplexMatrix x, ComplexMatrix fromAbove, ComplexMatrix fromBelow) {
    List<ComplexMatrix> down = new ArrayList<>();
    List<ComplexMatrix> up = new ArrayList<>();
    for (int j = 0; j <= last; j++) {
      down.add(rows(x, downAt(j)));
      up.add(rows(x, upAt(j)));
    }
    return solutions.apply(new ModalSolution.Waves(segments, down, up, fromAbove, fromBelow));
  }
}
