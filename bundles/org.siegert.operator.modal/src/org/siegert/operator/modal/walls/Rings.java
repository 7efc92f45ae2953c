package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.Scene;
import org.siegert.operator.modal.walls.Grading.Cell;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * The wall functions of a lattice. In each collar they are a polynomial f of ρ times exp(ilθ): as a
 * scalar, and times ∇θ. One more for each l, along ∇ρ, lets a field end before the collar does.
 */
final class Rings implements WallFunctions {
  /** A combination of the collars' waves exp(ilθ) and exp(−ilθ), with a row for each. */
  private record Angular(int order, ComplexMatrix weights) {}

  /**
   * The symmetry of the angular waves is read from Fourier series of at least so many harmonics.
   */
  private static final int HARMONICS = 6;

  private final Scene scene;
  private final List<Collar> collars;
  private final int highest;

  /** For each collar, in ρ. */
  private final List<List<Cell>> cells;

  /**
   * How many polynomials of ρ the collar with the most has. The first is the one that does not
   * vanish at the centre.
   */
  private final int radial;

  private final List<Angular> scalars = new ArrayList<>();
  private final List<Angular> pseudoscalars = new ArrayList<>();

  /** Takes the highest l. */
  Rings(Scene scene, Sector sector, List<Collar> collars, Grading grading, int highest) {
    this.scene = scene;
    this.collars = collars;
    this.highest = highest;
    this.cells = collars.stream().map(collar -> cellsOf(collar, grading)).toList();
    this.radial =
        cells.stream()
            .mapToInt(own -> own.stream().mapToInt(Cell::degree).sum())
            .max()
            .orElseThrow();
    Sector wide = new Carrier(scene, sector).widened(HARMONICS + collars.size());
    for (int order = 0; order <= highest; order++) {
      scalars.addAll(symmetric(order, wide, Polarization.TM));
      pseudoscalars.addAll(symmetric(order, wide, Polarization.TE));
    }
  }

  static List<Cell> cellsOf(Collar collar, Grading grading) {
    double size = collar.size();
    List<Double> ends =
        Stream.of(List.of(0.0), collar.walls(), List.of(collar.reach()))
            .flatMap(List::stream)
            .toList();
    return IntStream.range(1, ends.size())
        .boxed()
        .flatMap(
            i ->
                grading
                    .cells(size * ends.get(i - 1), size * ends.get(i), i > 1, i < ends.size() - 1)
                    .stream())
        .map(cell -> new Cell(cell.from() / size, cell.to() / size, cell.degree()))
        .toList();
  }

  /**
   * A combination has the sector's symmetry if its Fourier series lies in the sector's channels. A
   * scalar turns as a TM channel does, and a field along θ as a TE one.
   */
  private List<Angular> symmetric(int order, Sector sector, Polarization field) {
    List<PlaneWave> all =
        scene.sectors().orders(HARMONICS + collars.size()).stream()
            .map(
                one ->
                    new PlaneWave(
                        one, scene.sectors().wavevector(one, Complex.ONE), field, Point.ALONG_X))
            .filter(wave -> wave.momentum().abs() > 0)
            .toList();
    ComplexMatrix whole = seriesOf(order, all, sector);
    ComplexMatrix own =
        sector
            .fromWaves(seriesOf(order, sector.waves(), sector))
            .scaleRows(
                c ->
                    Complex.of(
                        sector.channels().get(c).field() == field
                                && sector.channels().get(c).momentum() > 0
                            ? 1
                            : 0));
    ComplexMatrix projector = whole.adjoint().times(whole).lu().solve(own.adjoint().times(own));
    double[] ones = DoubleStream.generate(() -> 1).limit(projector.rows()).toArray();
    return Arrays.stream(Gram.independent(projector.adjoint().times(projector), ones, 0.01))
        .mapToObj(j -> new Angular(order, projector.column(j)))
        .toList();
  }

  /** Of each angular wave on the rim of its collar. */
  private ComplexMatrix seriesOf(int order, List<PlaneWave> waves, Sector sector) {
    int signs = order == 0 ? 1 : 2;
    ComplexMatrix series = new ComplexMatrix(waves.size(), signs * collars.size());
    for (int s = 0; s < collars.size(); s++) {
      Collar collar = collars.get(s);
      List<Collar.Spoke> spokes = collar.spokes(spokesFor(collar, sector.largestMomentum()));
      ComplexMatrix angular =
          ComplexMatrix.of(
              spokes.size(),
              signs,
              (i, sign) ->
                  Complex.phase((1 - 2 * sign) * order * spokes.get(i).angle())
                      .times(spokes.get(i).weight()));
      series.addBlock(
          0,
          signs * s,
          Complex.ONE,
          new Carrier(scene, sector)
              .phases(
                  waves,
                  spokes.stream()
                      .map(spoke -> collar.centre().plus(spoke.arm().times(collar.reach())))
                      .toList(),
                  true)
              .transpose()
              .times(angular));
    }
    return series;
  }

  private int spokesFor(Collar collar, double momentum) {
    DoubleSummaryStatistics arms =
        collar.spokes(16).stream().mapToDouble(spoke -> spoke.arm().length()).summaryStatistics();
    double phase =
        momentum
            * arms.getMax()
            * Math.max(collar.reach(), 2 * collar.walls().get(collar.walls().size() - 1));
    return 4
        * (int)
            Math.ceil(
                (Math.max(2 * highest + 4, highest + phase + 6 * Math.cbrt(phase))
                        + 4 * (arms.getMax() / arms.getMin() - 1))
                    / 4);
  }

  @Override
  public Samples sampled(double momentum) {
    record Node(int collar, int cell, double share, Collar.Spoke spoke) {}
    List<Node> points = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int s = 0; s < collars.size(); s++) {
      Collar collar = collars.get(s);
      List<Collar.Spoke> spokes = collar.spokes(spokesFor(collar, momentum));
      double longest =
          spokes.stream().mapToDouble(spoke -> spoke.arm().length()).max().orElseThrow();
      for (int c = 0; c < cells.get(s).size(); c++) {
        Cell cell = cells.get(s).get(c);
        double phase = momentum * longest * cell.length();
        for (GaussRule.Sample share :
            GaussRule.on(
                0, 1, cell.degree() + 1 + (int) Math.ceil(0.5 * phase + 2.5 * Math.cbrt(phase)))) {
          double rho = cell.from() + share.position() * cell.length();
          for (Collar.Spoke spoke : spokes) {
            points.add(new Node(s, c, share.position(), spoke));
            places.add(collar.centre().plus(spoke.arm().times(rho)));
            weights.add(
                rho
                    * spoke.area()
                    * spoke.weight()
                    * share.weight()
                    * cell.length()
                    / scene.stack().planeLattice().orElseThrow().area());
          }
        }
      }
    }
    Samples samples =
        Samples.empty(
            places,
            weights.build().toArray(),
            scalars.size() * radial,
            pseudoscalars.size() * radial + scalars.size());
    for (int i = 0; i < points.size(); i++) {
      fill(
          samples,
          i,
          points.get(i).collar(),
          points.get(i).cell(),
          points.get(i).share(),
          points.get(i).spoke());
    }
    return samples;
  }

  /** The value of a combination in one collar, and its derivative by θ. */
  private static Complex[] valueOf(Angular angular, int collar, double angle) {
    if (angular.order() == 0) {
      return new Complex[] {angular.weights().get(collar, 0), Complex.ZERO};
    }
    Complex plus =
        angular.weights().get(2 * collar, 0).times(Complex.phase(angular.order() * angle));
    Complex minus =
        angular.weights().get(2 * collar + 1, 0).times(Complex.phase(-angular.order() * angle));
    return new Complex[] {plus.plus(minus), plus.minus(minus).timesI().times(angular.order())};
  }

  /**
   * The functions that are zero everywhere, as those that a collar lacks, are dropped later with
   * the dependent ones.
   */
  private void fill(
      Samples samples, int point, int collar, int place, double share, Collar.Spoke spoke) {
    Cell cell = cells.get(collar).get(place);
    boolean last = place == cells.get(collar).size() - 1;
    int first = cells.get(collar).stream().limit(place).mapToInt(Cell::degree).sum();
    double rho = cell.from() + share * cell.length();
    Point ofRho = spoke.velocity().quarterTurn().times(-1 / spoke.area());
    Point ofAngle = spoke.arm().quarterTurn().times(1 / (rho * spoke.area()));
    double[][] polynomials = Grading.polynomials(cell.degree(), share);
    for (int a = 0; a < scalars.size() + pseudoscalars.size(); a++) {
      boolean scalar = a < scalars.size();
      Angular angular = scalar ? scalars.get(a) : pseudoscalars.get(a - scalars.size());
      Complex[] wave = valueOf(angular, collar, spoke.angle());
      for (int k = place == 0 && (!scalar || angular.order() > 0) ? 1 : 0;
          k <= cell.degree();
          k += k == 0 && last ? 2 : 1) {
        int column =
            (scalar ? a : a - scalars.size()) * radial
                + first
                + (k == 1 ? cell.degree() : Math.max(0, k - 1));
        double value = polynomials[0][k];
        double slope = polynomials[1][k] / cell.length();
        if (scalar) {
          samples.scalars().set(point, column, wave[0].times(value));
          add(samples.gradients(), point, column, wave[0].times(slope), ofRho);
          add(samples.gradients(), point, column, wave[1].times(value), ofAngle);
        } else {
          // At the centre a field along θ must vanish as ρ, or its curl has no bound.
          add(
              samples.vectors(),
              point,
              column,
              wave[0].times(place == 0 ? share * value : value),
              ofAngle);
          samples
              .curls()
              .set(
                  point,
                  column,
                  wave[0].times(
                      (place == 0 ? share * slope + value / cell.length() : slope)
                          / (rho * spoke.area())));
        }
      }
      if (scalar && last && angular.order() > 0) {
        add(samples.vectors(), point, pseudoscalars.size() * radial + a, wave[0], ofRho);
        samples
            .curls()
            .set(
                point, pseudoscalars.size() * radial + a, wave[1].times(-1 / (rho * spoke.area())));
      }
    }
  }

  private static void add(
      ComplexMatrix vectors, int point, int column, Complex amplitude, Point direction) {
    vectors.add(point, column, amplitude.times(direction.x()));
    vectors.add(point + vectors.rows() / 2, column, amplitude.times(direction.y()));
  }
}
