package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.operator.sectors.Sheet;

/**
 * The open problem on the retained amplitudes: M(ω) = S(ω) + Δ(ω). S is a series, and Δ has each
 * low channel's exterior exactly, with its poles and cuts.
 *
 * <p>Its vectors are those of the low channels, and have the right fields on the faces. Inside they
 * are those of the first grid.
 *
 * @param series one for S, or several that stand side by side, each for an equal share of the
 *     columns that are solved
 * @param fields the low channels' part of the field that a unit of each amplitude has
 */
record CondensedModel(Retained retained, Span span, List<MatrixSeries> series, ComplexMatrix fields)
    implements CoarseModel {
  /** One for each of its series. */
  Stream<CondensedModel> each() {
    return series.stream().map(one -> new CondensedModel(retained, span, List.of(one), fields));
  }

  @Override
  public Block block() {
    return retained.low();
  }

  ComplexMatrix matrixAt(Complex omega, Sheet sheet) {
    return matrixAt(series.get(0), omega, block().freePart(block().sectorAt(omega), omega, sheet));
  }

  private ComplexMatrix matrixAt(MatrixSeries own, Complex omega, FreePart free) {
    ComplexMatrix matrix = own.sum(span.polynomialsAt(omega, own.terms()));
    for (Retained.Channel channel : retained.channels()) {
      for (int f = 0; f < retained.faces(); f++) {
        for (int g = 0; g < retained.faces(); g++) {
          matrix.add(
              channel.first() + f,
              channel.first() + g,
              free.between(channel.place(), f, g)
                  .times(1 / (channel.mixing().getEntry(f, f) * channel.mixing().getEntry(g, g))));
        }
      }
    }
    return matrix;
  }

  @Override
  public Lu factorsOf(BlockValue value) {
    List<Lu> all =
        series.stream().map(own -> matrixAt(own, value.omega(), value.free()).lu()).toList();
    Lu factors = all.get(0);
    return new Lu() {
      @Override
      public ComplexMatrix solve(ComplexMatrix b) {
        Faces faces = new Faces(retained, value.free());
        ComplexMatrix forces = faces.forcesOf(b, fields, true);
        int width = b.columns() / all.size();
        return faces.vectorsOf(
            ComplexMatrix.beside(
                forces.rows(),
                IntStream.range(0, all.size())
                    .mapToObj(
                        i -> all.get(i).solve(forces.block(0, i * width, forces.rows(), width)))
                    .toList()),
            fields);
      }

      @Override
      public ComplexMatrix divide(ComplexMatrix b) {
        Faces faces = new Faces(retained, value.free());
        return faces
            .vectorsOf(
                factors
                    .divide(faces.forcesOf(b.transpose(), fields, false).transpose())
                    .transpose(),
                fields.conjugate())
            .transpose();
      }

      @Override
      public Complex logDeterminant() {
        return factors.logDeterminant();
      }
    };
  }

  /**
   * The amplitudes on the faces at one frequency. At a fixed angle they differ a little from those
   * with which the fields were solved.
   */
  private static final class Faces {
    private final Retained retained;
    private final List<ComplexMatrix> rows = new ArrayList<>();
    private final List<ComplexMatrix> lifts = new ArrayList<>();

    Faces(Retained retained, FreePart free) {
      this.retained = retained;
      for (Retained.Channel channel : retained.channels()) {
        ComplexMatrix own =
            ComplexMatrix.of(
                retained.faces(),
                placesOf(channel).length,
                (f, j) ->
                    free.onAFace(channel.place(), f, j).times(channel.mixing().getEntry(f, f)));
        rows.add(own);
        lifts.add(own.times(own.transpose()).lu().solve(own));
      }
    }

    private int[] placesOf(Retained.Channel channel) {
      return retained.low().unknowns().placesOf(channel.place());
    }

    private static int[] all(ComplexMatrix matrix) {
      return IntStream.range(0, matrix.columns()).toArray();
    }

    private static void addAt(int[] places, ComplexMatrix part, ComplexMatrix sum) {
      IntStream.range(0, places.length)
          .forEach(
              j -> sum.addBlock(places[j], 0, Complex.ONE, part.block(j, 0, 1, part.columns())));
    }

    /** The vectors that have some amplitudes. */
    ComplexMatrix vectorsOf(ComplexMatrix amplitudes, ComplexMatrix fields) {
      ComplexMatrix vectors = fields.times(amplitudes);
      for (Retained.Channel channel : retained.channels()) {
        int[] places = placesOf(channel);
        ComplexMatrix lacking =
            amplitudes
                .block(channel.first(), 0, retained.faces(), amplitudes.columns())
                .minus(rows.get(channel.place()).times(vectors.select(places, all(vectors))));
        addAt(places, lifts.get(channel.place()).transpose().times(lacking), vectors);
      }
      return vectors;
    }

    /**
     * The transpose of that map, for the fields or for their conjugates. Light pushes on the faces
     * alone, and so comes through it exactly.
     */
    ComplexMatrix forcesOf(ComplexMatrix sources, ComplexMatrix fields, boolean conjugated) {
      ComplexMatrix forces = new ComplexMatrix(retained.size(), sources.columns());
      ComplexMatrix rest = sources.copy();
      for (Retained.Channel channel : retained.channels()) {
        int[] places = placesOf(channel);
        ComplexMatrix own = lifts.get(channel.place()).times(sources.select(places, all(sources)));
        forces.addBlock(channel.first(), 0, Complex.ONE, own);
        addAt(places, rows.get(channel.place()).transpose().times(own).times(Complex.of(-1)), rest);
      }
      return forces.plus(
          conjugated
              ? rest.adjoint().times(fields).adjoint()
              : rest.transpose().times(fields).transpose());
    }
  }
}
