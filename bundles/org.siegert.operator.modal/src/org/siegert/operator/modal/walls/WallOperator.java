package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.support.LogProduct;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Radiation;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.modal.ModalSolution;
import org.siegert.operator.modal.Reflector;
import org.siegert.operator.modal.ScatteringChain;
import org.siegert.operator.modal.Segment;
import org.siegert.operator.modal.UniformLayer;
import org.siegert.operator.modal.UprightLayer;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The modal operator of one sector, with wall channels after its own. Those stay inside: what goes
 * in and comes out is in the sector's channels.
 */
final class WallOperator implements DenseOperator {
  /** All that depends on k, and not otherwise on the frequency. */
  final class Parts {
    private final WallBasis basis;
    private final Map<Sublayer, WallLayer> layers = new IdentityHashMap<>();
    private final Map<MovingMesh, List<SlopingPiece.Mortar>> mortars = new IdentityHashMap<>();
    private final Memo<Integer, WallSeries> series = new Memo<>(1);

    private Parts(WallBasis basis) {
      this.basis = basis;
      sublayers.stream()
          .filter(sublayer -> sublayer.upright() && sublayer.uniformMedium().isEmpty())
          .forEach(
              sublayer -> layers.put(sublayer, new WallLayer(basis, samples, sublayer, media)));
      meshes.forEach(
          mesh ->
              mortars.put(
                  mesh,
                  Stream.of(1.0, 0.0)
                      .map(t -> SlopingPiece.Mortar.of(mesh.spaceAt(t), (Stripes) functions, basis))
                      .toList()));
    }

    WallBasis basis() {
      return basis;
    }

    Optional<WallLayer> layerOf(Sublayer sublayer) {
      return Optional.ofNullable(layers.get(sublayer));
    }

    WallSeries series(Complex omega) {
      return series.get(0, () -> new WallSeries(basis, functions, omega));
    }
  }

  /**
   * Modes of a layer that decay much faster than this many times the frequency add nothing to the
   * determinant but rounding, and are divided out of it.
   */
  private static final double FAST = 100;

  private final Scene scene;
  private final Sector sector;
  private final WallFunctions functions;
  private final Media media;
  private final List<Sublayer> sublayers;
  private final List<MovingMesh> meshes;
  private final Samples samples;
  private final WallBasis middle;
  private final Memo<Complex, Parts> parts = new Memo<>(3);

  WallOperator(Scene scene, Sector sector, WallFunctions functions, Grading grading) {
    this.scene = scene;
    this.sector = sector;
    this.functions = functions;
    this.media = Media.of(scene, grading);
    this.sublayers = scene.stack().sublayersFor(sector.zParity());
    this.meshes =
        WallPaths.of(sublayers.stream().filter(sublayer -> !sublayer.upright()).toList()).stream()
            .map(paths -> new MovingMesh(scene, sector, paths, grading))
            .toList();
    this.samples =
        functions.sampled(
            sector.largestMomentum()
                + (scene.problem().direction().isPresent() ? scene.problem().k().length() : 0));
    this.middle = new WallBasis(scene, sector, samples, Optional.empty());
  }

  @Override
  public Sector sector() {
    return sector;
  }

  private Parts partsAt(Complex omega) {
    boolean moves = scene.problem().direction().isPresent();
    return parts.get(
        moves ? omega : Complex.ZERO,
        () ->
            new Parts(
                moves
                    ? new WallBasis(
                        scene,
                        scene.sectors().moved(sector, omega),
                        samples,
                        Optional.of(middle.choice()))
                    : middle));
  }

  @Override
  public Value at(Complex omega, Sheet sheet) {
    Parts own = partsAt(omega);
    Sector all = own.basis.sector();
    double[] reference = scene.referenceAdmittances(all);
    List<Segment> segments = new ArrayList<>();
    Map<Segment, SlopingPiece> pieces = new IdentityHashMap<>();
    for (Sublayer sublayer : sublayers) {
      if (sublayer.upright()) {
        segments.add(upright(own, sublayer, omega, reference));
      }
      meshes.stream()
          .filter(mesh -> mesh.paths().sublayer() == sublayer)
          .forEach(mesh -> segments.add(sloping(own, mesh, omega, reference, pieces)));
    }
    // The claddings' reflections have poles, which the determinant must not.
    LogProduct poles = new LogProduct();
    for (Medium cladding :
        sector.zParity() == Parity.NONE
            ? List.of(scene.stack().above(), scene.stack().below())
            : List.of(scene.stack().above())) {
      Complex[] outside = sheet.admittances(cladding, all.channels()).apply(omega);
      IntStream.range(0, outside.length)
          .forEach(c -> poles.multiply(outside[c].times(1 / reference[c]).plus(1)));
    }
    return new Padded(
        new ScatteringChain(
            segments,
            reference,
            Reflector.of(scene, all, false, reference, omega, sheet),
            Reflector.of(scene, all, true, reference, omega, sheet),
            waves ->
                new WallSolution(
                    scene,
                    sector,
                    new ModalSolution(scene, all, omega, sheet, waves),
                    new WallSolution.Inside(own, waves, pieces, media))),
        all.size(),
        poles.log());
  }

  private Segment upright(Parts own, Sublayer sublayer, Complex omega, double[] reference) {
    Sector all = own.basis.sector();
    List<Complex> decays = new ArrayList<>();
    UprightLayer layer =
        own.layerOf(sublayer)
            .map(
                patterned ->
                    patterned
                        .equation(omega)
                        .layer(
                            sublayer.thickness(),
                            matrix -> {
                              Eigensystem modes =
                                  WideEigenproblem.of(
                                      matrix,
                                      ComplexMatrix.identity(matrix.rows()),
                                      new Complex(0, Math.pow(scene.propagatingMomentum(), 2)));
                              decays.addAll(modes.values());
                              return modes;
                            }))
            .orElseGet(
                () -> {
                  Medium medium = sublayer.uniformMedium().orElseThrow().at(omega);
                  all.channels()
                      .forEach(
                          channel ->
                              decays.add(
                                  channel
                                      .wavenumber()
                                      .squared()
                                      .minus(
                                          medium.eps().times(medium.mu()).times(omega.squared()))));
                  return new UniformLayer(all, medium, sublayer.thickness());
                });
    Segment segment = Segment.upright(all, sublayer, layer.solve(omega), reference);
    double fast = Math.pow(FAST * scene.problem().window().omegaMax(), 2);
    return segment.dividedBy(
        decays.stream()
            .map(square -> square.plus(fast).sqrt())
            .reduce(Complex.ZERO, Complex::plus)
            .times(sublayer.thickness()));
  }

  private Segment sloping(
      Parts own,
      MovingMesh mesh,
      Complex omega,
      double[] reference,
      Map<Segment, SlopingPiece> pieces) {
    boolean te = sector.label().symmetry().polarization() == Polarization.TE;
    Function<Medium, Complex> stiff =
        medium -> (te ? medium.mu() : media.eps(medium, omega)).inverse();
    Function<Medium, Complex> heavy =
        medium -> (te ? media.eps(medium, omega) : medium.mu()).times(omega.squared());
    Complex k = own.basis.carrier().wavevector().x();
    Stripes stripes = (Stripes) functions;
    SlopingPiece piece =
        new SlopingPiece(
            mesh,
            Objects.requireNonNull(own.mortars.get(mesh)),
            reference,
            k,
            row -> mesh.matrixOf(row, stiff, heavy, k));
    Segment segment =
        piece.segment(
            (cut, z) -> {
              Samples there = stripes.on(cut.points());
              ComplexMatrix tests = SlopingPiece.Mortar.alongTheGrooves(own.basis, there, true);
              CrossSection section = mesh.paths().sublayer().crossSectionAt(z);
              return new Amplitudes(
                  there.overlaps(tests, cut.u()),
                  there.overlaps(
                      tests,
                      cut.alongZ()
                          .scaleRows(i -> stiff.apply(section.mediumAt(there.places().get(i))))));
            },
            stripes.space(),
            sector.largestMomentum());
    pieces.put(segment, piece);
    return segment;
  }

  /** A chain that takes light in the first of its channels alone. */
  private record Padded(ScatteringChain chain, int channels, Complex logFactor)
      implements Value, ProductValue {
    @Override
    public int size() {
      return chain.size();
    }

    @Override
    public ComplexMatrix apply(ComplexMatrix vectors) {
      return chain.apply(vectors);
    }

    @Override
    public ComplexMatrix solve(ComplexMatrix sources) {
      return chain.solve(sources);
    }

    @Override
    public ComplexMatrix solveTransposed(ComplexMatrix sources) {
      return chain.solveTransposed(sources);
    }

    @Override
    public Complex logDeterminant() {
      return chain.logDeterminant().plus(logFactor);
    }

    @Override
    public Solution fieldsOf(ComplexMatrix vectors) {
      return chain.fieldsOf(vectors);
    }

    @Override
    public ComplexMatrix sourcesOf(ComplexMatrix incident, boolean fromBelow) {
      return chain.sourcesOf(resized(incident, channels), fromBelow);
    }

    @Override
    public Solution lit(ComplexMatrix incident, boolean fromBelow) {
      return chain.lit(resized(incident, channels), fromBelow);
    }

    @Override
    public Radiation radiate(double z, Amplitudes jump, Complex permittivity) {
      Radiation all =
          chain.radiate(
              z,
              new Amplitudes(resized(jump.u(), channels), resized(jump.v(), channels)),
              permittivity);
      int own = jump.u().rows();
      return new Radiation(
          new Amplitudes(resized(all.onTheSheet().u(), own), resized(all.onTheSheet().v(), own)),
          resized(all.above(), own),
          resized(all.below(), own));
    }

    private static ComplexMatrix resized(ComplexMatrix given, int rows) {
      return ComplexMatrix.of(
          rows, given.columns(), (i, j) -> i < given.rows() ? given.get(i, j) : Complex.ZERO);
    }
  }
}
