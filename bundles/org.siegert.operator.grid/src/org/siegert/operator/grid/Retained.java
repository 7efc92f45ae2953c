package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * The amplitudes of a block that can resonate. Each low channel has its field on each face, and its
 * moments with the standing waves in z that fit below the span's momentum. A field in which they
 * all vanish has more momentum than light has in any of the media.
 *
 * <p>The standing waves are those of the first grid, which every finer grid holds exactly.
 */
final class Retained {
  /**
   * With more amplitudes than this in a block, it is quicker to follow each mode over the grids.
   */
  private static final int MOST = 220;

  /**
   * A flat metal's surface wave has less momentum than what is retained, if its |ε| is so many
   * times that of the densest dielectric.
   */
  private static final double GOOD_METAL = 5;

  /**
   * The amplitudes of one channel.
   *
   * @param place the channel's in the low block
   * @param first that of its first amplitude
   * @param mixing from its faces and moments to amplitudes that are nearly orthonormal. A face is
   *     only scaled.
   */
  record Channel(int place, int first, RealMatrix mixing) {
    int size() {
      return mixing.getRowDimension();
    }
  }

  /**
   * The standing waves of one polarisation with no field on the faces, as columns of Legendre
   * coefficients, and their rising q².
   */
  private record Waves(RealMatrix coefficients, double[] squares) {
    static Waves of(DepthBasis.Profiles profiles) {
      int count = profiles.eigenvalues().length;
      int faces = profiles.faces().length;
      if (count <= faces) {
        return new Waves(profiles.coefficients(), new double[0]);
      }
      RealMatrix inner =
          new QRDecomposition(MatrixUtils.createRealMatrix(profiles.faces()).transpose())
              .getQ()
              .getSubMatrix(0, count - 1, faces, count - 1);
      RealMatrix stiffness =
          inner.transposeMultiply(
              MatrixUtils.createRealDiagonalMatrix(profiles.eigenvalues()).multiply(inner));
      EigenDecompositionSymmetric modes =
          new EigenDecompositionSymmetric(
              stiffness.add(stiffness.transpose()).scalarMultiply(0.5), 1e-12, false);
      return new Waves(
          profiles
              .coefficients()
              .getSubMatrix(0, profiles.basis().size() - 1, 0, count - 1)
              .multiply(inner)
              .multiply(modes.getV()),
          modes.getEigenvalues());
    }
  }

  private final Block low;
  private final List<Waves> waves;
  private final List<Channel> channels = new ArrayList<>();
  private final int size;
  private final Memo<ComplexMatrix, ComplexMatrix> carried = new Memo<>(1);

  /**
   * The same amplitudes in another scene of its stretch, whose block on the first grid it takes.
   */
  Retained(Retained other, Block first) {
    this.low = first.with(other.lowIn(first.unknowns().sector()));
    this.waves = other.waves;
    this.channels.addAll(other.channels);
    this.size = other.size;
  }

  /** Takes the block on a stretch's first grid. */
  Retained(Block first, Stretch stretch) {
    Span span = stretch.span();
    Sector whole = first.unknowns().sector();
    double[] momenta = leastMomenta(stretch, whole, span);
    double highest = Math.max(span.momentum(), Arrays.stream(momenta).min().orElseThrow());
    Set<Harmonic> orders =
        IntStream.range(0, whole.size())
            .filter(c -> momenta[c] <= highest)
            .mapToObj(c -> whole.channels().get(c).order())
            .collect(Collectors.toSet());
    this.low = first.with(whole.only(channel -> orders.contains(channel.order())));
    Unknowns unknowns = low.unknowns();
    this.waves = unknowns.parts().stream().map(part -> Waves.of(part.profiles())).toList();
    double[] own = leastMomenta(stretch, unknowns.sector(), span);
    Complex centre = Complex.of(span.centre());
    FreePart free = low.freePartAt(centre);
    List<RealMatrix> moments = momentsOn(unknowns);
    int count = 0;
    for (int c = 0; c < own.length; c++) {
      double room = span.momentum() * span.momentum() - own[c] * own[c];
      int standing =
          (int)
              Arrays.stream(waves.get(partOf(unknowns, c)).squares())
                  .filter(square -> square < room)
                  .count();
      channels.add(
          new Channel(c, count, mixingOf(raw(unknowns, free, moments, c, faces() + standing))));
      count += faces() + standing;
    }
    this.size = count;
  }

  /** That of the densest dielectric. */
  static double largestIndex(Scene scene) {
    return scene.media().stream()
        .filter(medium -> medium.eps().re() > 0)
        .mapToDouble(medium -> medium.index().abs())
        .max()
        .orElseThrow();
  }

  /** That of a scene which is worth condensing. Takes a spectrum's frequencies. */
  static Optional<Span> spanOf(Resolution resolution, double[] frequencies) {
    return Span.of(resolution.scene(), frequencies).filter(span -> suits(resolution, span));
  }

  /** About how many the largest block has. */
  static double countOf(Resolution resolution, Span span) {
    Scene scene = resolution.scene();
    Layering layering =
        Layering.of(scene.stack(), scene.symmetries().zMirror() ? Parity.EVEN : Parity.NONE);
    double thickness = layering.patterned().stream().mapToDouble(Sublayer::thickness).sum();
    return 2
        * scene.sectors().ordersBelow(span.momentum())
        * resolution.share()
        * (layering.faces().size() + 0.5 * span.momentum() * thickness / Math.PI);
  }

  /** Whether the amplitudes are few, smooth in ω, and all that can resonate. */
  private static boolean suits(Resolution resolution, Span span) {
    Scene scene = resolution.scene();
    Stack stack = scene.stack();
    // A thin film of metal has surface waves of any momentum, and two metals have them between
    // them.
    boolean plasmons =
        scene.hasMetal()
            && (stack.sublayers().stream()
                    .flatMap(one -> one.uniformMedium().stream())
                    .anyMatch(medium -> isMetal(medium, span))
                || Stream.of(stack.above(), stack.below()).allMatch(medium -> isMetal(medium, span))
                || scene.media().stream()
                    .anyMatch(
                        medium ->
                            medium.mu().re() < 0
                                || medium.eps().re() < 0
                                    && -medium.eps().re()
                                        < GOOD_METAL * Math.pow(largestIndex(scene), 2)));
    // A piece of crystal has few modes, which are soon followed.
    return countOf(resolution, span) <= (Resolution.holdsACrystal(scene) ? MOST / 2 : MOST)
        && !plasmons
        && !turnsRound(scene, span);
  }

  private static boolean isMetal(Medium medium, Span span) {
    return medium.at(Complex.of(span.centre())).eps().re() < 0;
  }

  /** At a fixed angle an order may pass by K = 0, where its axes s and p are not smooth. */
  private static boolean turnsRound(Scene scene, Span span) {
    int harmonics =
        (int)
            Math.ceil(
                (span.momentum() + scene.problem().k().length()) / scene.sectors().reciprocal());
    return scene.problem().direction().isPresent()
        && scene.sectors().orders(harmonics).stream()
            .filter(order -> !order.equals(Harmonic.ZERO))
            .anyMatch(
                order -> {
                  PlaneWave.Vector from =
                      scene
                          .sectors()
                          .wavevector(order, Complex.of(span.centre() - 2 * span.halfWidth()));
                  PlaneWave.Vector to =
                      scene
                          .sectors()
                          .wavevector(order, Complex.of(span.centre() + 2 * span.halfWidth()));
                  return from.dot(to).re() <= 0;
                });
  }

  private static double[] leastMomenta(Stretch stretch, Sector sector, Span span) {
    List<Scene> scenes =
        stretch.change() == Stretch.Change.LIGHT || stretch.change() == Stretch.Change.WALLS
            ? DoubleStream.of(-1, -0.5, 0, 0.5, 1).mapToObj(stretch.scenes()).toList()
            : List.of(stretch.resolution().scene());
    return sector.channels().stream()
        .mapToDouble(
            channel ->
                scenes.stream()
                    .flatMapToDouble(
                        scene ->
                            DoubleStream.of(-1, 0, 1)
                                .map(
                                    side ->
                                        scene
                                            .sectors()
                                            .wavevector(
                                                channel.order(),
                                                Complex.of(span.centre() + side * span.halfWidth()))
                                            .real()
                                            .length()))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  /** Gram and Schmidt's method on the moments. */
  private RealMatrix mixingOf(RealMatrix raw) {
    int count = raw.getRowDimension();
    RealMatrix mixing =
        MatrixUtils.inverse(new CholeskyDecomposition(raw.multiplyTransposed(raw), 1e-9, 0).getL());
    for (int f = 0; f < faces(); f++) {
      mixing.setRowVector(f, new ArrayRealVector(count));
      mixing.setEntry(f, f, 1 / raw.getRowVector(f).getNorm());
    }
    return mixing;
  }

  private static int partOf(Unknowns unknowns, int channel) {
    return channel < unknowns.tm().first() ? 0 : 1;
  }

  /**
   * For each polarisation, a row for each standing wave and a column for each profile of a grid.
   */
  private List<RealMatrix> momentsOn(Unknowns unknowns) {
    return IntStream.range(0, 2)
        .mapToObj(
            p -> {
              DepthBasis.Profiles own = unknowns.parts().get(p).profiles();
              return own.basis()
                  .from(low.unknowns().parts().get(p).profiles().basis())
                  .multiply(waves.get(p).coefficients())
                  .transposeMultiply(own.coefficients());
            })
        .toList();
  }

  /** A channel's faces and first moments, as rows over its unknowns. */
  private RealMatrix raw(
      Unknowns unknowns, FreePart free, List<RealMatrix> moments, int channel, int count) {
    RealMatrix own = moments.get(partOf(unknowns, channel));
    int[] places = unknowns.placesOf(channel);
    double[][] rows = new double[count][places.length];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < places.length; j++) {
        rows[i][j] =
            i < faces()
                ? free.onAFace(channel, i, j).re()
                : own.getEntry(i - faces(), j) * unknowns.scaleOf(places[j]);
      }
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  /** What reads the amplitudes off a vector of a grid, whose F is at a real frequency. */
  Constraints on(Unknowns unknowns, FreePart free) {
    List<RealMatrix> moments = momentsOn(unknowns);
    int[] places = new Embedding(low.unknowns(), unknowns).channels();
    return new Constraints(
        channels.stream()
            .collect(
                Collectors.toMap(
                    own -> places[own.place()],
                    own ->
                        Constraints.Group.of(
                            own.first(),
                            unknowns.placesOf(places[own.place()]),
                            own.mixing()
                                .multiply(
                                    raw(
                                        unknowns,
                                        free,
                                        moments,
                                        places[own.place()],
                                        own.size()))))));
  }

  /** Its channels among those of any sector of its block. */
  Sector lowIn(Sector whole) {
    Set<Harmonic> orders =
        low.unknowns().sector().channels().stream()
            .map(Sector.Channel::order)
            .collect(Collectors.toSet());
    return whole.only(channel -> orders.contains(channel.order()));
  }

  /** Some fields of the low channels in another scene of its stretch, in its own profiles. */
  ComplexMatrix fieldsLike(ComplexMatrix fields, Unknowns theirs) {
    return carried.get(fields, () -> new Embedding(theirs, low.unknowns()).of(fields));
  }

  /** The low channels, with the first grid's profiles. */
  Block low() {
    return low;
  }

  List<Channel> channels() {
    return channels;
  }

  int faces() {
    return low.unknowns().layering().faces().size();
  }

  int size() {
    return size;
  }
}
