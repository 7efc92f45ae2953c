package org.siegert.operator.modal.walls;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.ChannelField;
import org.siegert.operator.modal.ModalSolution;
import org.siegert.operator.modal.Segment;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * One column of a {@link WallSolution} as Fourier series of E and H. D is the series of εE itself,
 * and no product of two series.
 */
final class WallField extends ChannelField {
  /** E and iH at one height, and the part of E in each medium but one, which has the rest. */
  private record Section(Slice slice, Medium base, Map<Medium, ComplexMatrix> parts) {}

  private final WallSolution solution;
  private final int column;
  private final Complex omega;
  private final WallSeries series;
  private final Map<Sublayer, ComplexMatrix> normalFields = new IdentityHashMap<>();
  private final Memo<Double, Section> sections = new Memo<>(2);

  WallField(WallSolution solution, int column) {
    super(solution.scene(), solution, column);
    this.solution = solution;
    this.column = column;
    this.omega = solution.omega();
    this.series = solution.inside().parts().series(omega);
  }

  @Override
  public List<PlaneWave> orders() {
    return series.orders();
  }

  @Override
  public Slice at(double z) {
    return sections.get(z, () -> sectionAt(z)).slice();
  }

  @Override
  public ComplexMatrix fluxDensity(Slice slice, Complex frequency, Response response) {
    Section section = sections.get(slice.height(), () -> sectionAt(slice.height()));
    if (response == Response.MAGNETIC) {
      return slice.magnetic().times(section.base().mu());
    }
    Function<Medium, Complex> eps = medium -> solution.inside().media().eps(medium, frequency);
    ComplexMatrix density = slice.electric().times(eps.apply(section.base()));
    section
        .parts()
        .forEach(
            (medium, part) ->
                density.addBlock(0, 0, eps.apply(medium).minus(eps.apply(section.base())), part));
    return density;
  }

  private Section sectionAt(double z) {
    if (z < 0 && solution.sector().zParity() != Parity.NONE) {
      return mirrored(sectionAt(-z));
    }
    List<Segment> segments = solution.inside().waves().segments();
    if (Math.abs(z) > scene().stack().top()) {
      return ofChannels(
          z, z > 0 ? scene().stack().above() : scene().stack().below(), Optional.empty());
    }
    int place =
        IntStream.range(0, segments.size())
            .filter(i -> segments.get(i).bottom() <= z)
            .findFirst()
            .orElse(segments.size() - 1);
    Sublayer sublayer = segments.get(place).sublayer();
    Optional<WallLayer> layer = solution.inside().parts().layerOf(sublayer);
    return sublayer.upright()
        ? ofChannels(
            z,
            layer.map(WallLayer::base).or(sublayer::uniformMedium).orElseThrow(),
            layer.map(any -> sublayer))
        : ofTheMesh(z, place);
  }

  /** A z parity is that of E in the plane, or in TM on a grating that of H. */
  private Section mirrored(Section image) {
    boolean even =
        solution.sector().zParity()
            == Parity.EVEN
            != (solution.sector().label().symmetry().polarization() == Polarization.TM);
    BiFunction<ComplexMatrix, Boolean, ComplexMatrix> flipped =
        (field, evenInThePlane) ->
            field.scaleColumns(axis -> Complex.of(axis < 2 == evenInThePlane ? 1 : -1));
    Map<Medium, ComplexMatrix> parts = new LinkedHashMap<>();
    image.parts().forEach((medium, part) -> parts.put(medium, flipped.apply(part, even)));
    return new Section(
        new Slice(
            -image.slice().height(),
            flipped.apply(image.slice().electric(), even),
            flipped.apply(image.slice().magnetic(), !even)),
        image.base(),
        parts);
  }

  private Section ofChannels(double z, Medium base, Optional<Sublayer> patterned) {
    WallBasis basis = solution.inside().parts().basis();
    List<Sector.Channel> channels = basis.sector().channels();
    Amplitudes amplitudes = solution.whole().at(z);
    ComplexMatrix u = amplitudes.u().column(column);
    ComplexMatrix v = amplitudes.v().column(column).times(omega.inverse());
    IntPredicate te = c -> channels.get(c).field() == Polarization.TE;
    ComplexMatrix inPlane =
        ComplexMatrix.of(u.rows(), 1, (c, any) -> te.test(c) ? u.get(c, 0) : v.get(c, 0).negate());
    ComplexMatrix normal = normalField(u, base, patterned).times(omega.inverse().timesI());
    Function<List<ComplexMatrix>, ComplexMatrix> electricOf =
        both -> {
          ComplexMatrix field = new ComplexMatrix(orders().size(), 3);
          field.addBlock(0, 0, Complex.ONE, both.get(0).times(inPlane).reshape(field.rows(), 2));
          field.addBlock(0, 2, Complex.ONE, both.get(1).times(normal));
          return field;
        };
    ComplexMatrix electric = electricOf.apply(series.whole());
    // iH in the plane is z times this, and along z it is the curl of E.
    ComplexMatrix turned =
        series
            .whole()
            .get(0)
            .times(ComplexMatrix.of(u.rows(), 1, (c, any) -> (te.test(c) ? v : u).get(c, 0)))
            .reshape(electric.rows(), 2);
    ComplexMatrix magnetic =
        ComplexMatrix.of(
            electric.rows(),
            3,
            (i, axis) ->
                axis == 0
                    ? turned.get(i, 1).negate()
                    : axis == 1
                        ? turned.get(i, 0)
                        : orders()
                            .get(i)
                            .wavevector()
                            .dot(
                                new PlaneWave.Vector(
                                    electric.get(i, 1), electric.get(i, 0).negate()))
                            .timesI()
                            .dividedBy(omega.times(base.mu())));
    Map<Medium, ComplexMatrix> parts = new LinkedHashMap<>();
    patterned.ifPresent(
        sublayer ->
            series
                .partsIn(sublayer, base)
                .forEach((medium, both) -> parts.put(medium, electricOf.apply(both))));
    return new Section(new Slice(z, electric, magnetic), base, parts);
  }

  /** The weights of the scalars in ωE along z, over i. */
  private ComplexMatrix normalField(ComplexMatrix u, Medium base, Optional<Sublayer> patterned) {
    WallOperator.Parts parts = solution.inside().parts();
    if (patterned.isPresent()) {
      return normalFields
          .computeIfAbsent(
              patterned.get(), sublayer -> parts.layerOf(sublayer).orElseThrow().normalField(omega))
          .times(u);
    }
    int[] tm = parts.basis().transverseMagnetic();
    return ComplexMatrix.of(
        tm.length + 1,
        1,
        (i, any) ->
            i == tm.length
                ? Complex.ZERO
                : u.get(tm[i], 0)
                    .times(parts.basis().sector().channels().get(tm[i]).wavenumber())
                    .dividedBy(base.at(omega).eps()));
  }

  /** The other field is the curl of u over ω and its own ε or μ. */
  private Section ofTheMesh(double z, int place) {
    ModalSolution.Waves waves = solution.inside().waves();
    Segment segment = waves.segments().get(place);
    SlopingPiece.Cut cut =
        Objects.requireNonNull(solution.inside().pieces().get(segment))
            .cut(
                z,
                waves.down().get(place).column(column),
                waves.up().get(place + 1).column(column),
                series.space(),
                series.momentum() / 2);
    List<Point> places =
        cut.points().stream().map(point -> new Point(point.position(), 0)).toList();
    List<Medium> media =
        places.stream().map(segment.sublayer().crossSectionAt(z)::mediumAt).toList();
    boolean te = solution.sector().label().symmetry().polarization() == Polarization.TE;
    ComplexMatrix along =
        ComplexMatrix.of(
            places.size(), 3, (i, axis) -> axis == 1 ? cut.u().get(i, 0) : Complex.ZERO);
    ComplexMatrix across =
        ComplexMatrix.of(
            places.size(),
            3,
            (i, axis) ->
                axis == 1
                    ? Complex.ZERO
                    : (axis == 0 ? cut.alongZ().get(i, 0).negate() : cut.alongX().get(i, 0))
                        .dividedBy(
                            omega.times(
                                te
                                    ? media.get(i).mu()
                                    : solution.inside().media().eps(media.get(i), omega))));
    ComplexMatrix transform = series.transform(places, i -> cut.points().get(i).weight());
    Medium base = Collections.min(media, Comparator.comparingDouble(medium -> medium.eps().abs()));
    Map<Medium, ComplexMatrix> parts = new LinkedHashMap<>();
    media.stream()
        .distinct()
        .filter(medium -> !medium.equals(base))
        .forEach(
            medium ->
                parts.put(
                    medium,
                    transform.times(
                        (te ? along : across)
                            .scaleRows(
                                i -> media.get(i).equals(medium) ? Complex.ONE : Complex.ZERO))));
    return new Section(
        new Slice(z, transform.times(te ? along : across), transform.times(te ? across : along)),
        base,
        parts);
  }
}
