package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;
import org.siegert.search.Aim;
import org.siegert.search.FollowedMode;
import org.siegert.search.GridSearch;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Study;

/**
 * What the blocks that a beam excites send out, on any grid. A response is one matrix with a column
 * for each polarisation. Each block has rows for its channels that carry power, on the beam's side
 * and then on the other. The last row has the power that all other channels take into an absorbing
 * cladding.
 */
final class GridResponse {
  /**
   * Poles nearer to each other than this share of their width have their residues from one small
   * system.
   */
  private static final double CLUSTER = 0.01;

  /**
   * The light meets about 1/√Q of a left vector, whose residual is this share of the tolerance
   * times that.
   */
  private static final double SHARE_OF_TOLERANCE = 0.05;

  /**
   * The orders that are left out must decay by this exponent on their way to an absorbing cladding,
   * or they count.
   */
  private static final double DECAY = 6;

  private final Illumination illumination;
  private final Scene scene;
  private final GridSearch search;
  private final List<Sector> kept = new ArrayList<>();

  /** For the place of a block, its degenerate partner, if that is not solved. */
  private final Map<Integer, Sector> partners = new TreeMap<>();

  private final int[] starts;
  private final boolean leaks;

  GridResponse(Illumination illumination, SolveContext context) {
    this.illumination = illumination;
    this.scene = illumination.scene();
    int harmonics = Ladder.startOf(scene);
    List<Sector> excited = illumination.excited(scene.sectors().at(harmonics));

    Window window = scene.problem().window();
    double[] frequencies =
        IntStream.rangeClosed(0, 16)
            .mapToDouble(i -> window.omegaMin() + i * (window.omegaMax() - window.omegaMin()) / 16)
            .toArray();
    boolean absorbs =
        illumination.cladding(true).dispersion().isPresent()
            ? Arrays.stream(frequencies)
                .anyMatch(omega -> !illumination.cladding(true).at(Complex.of(omega)).isLossless())
            : !illumination.cladding(true).isLossless();
    Predicate<Sector.Channel> carries =
        channel ->
            absorbs
                || Arrays.stream(frequencies)
                    .anyMatch(omega -> scene.isOpen(channel.order(), 1.02 * omega));
    List<Sector> solved = new ArrayList<>();
    for (Sector sector : excited) {
      Sector own =
          new Sector(
              sector.label(), sector.waves(), sector.channels().stream().filter(carries).toList());
      // Along an axis of three folds or more, and with no other order, both polarisations fare
      // alike.
      OptionalInt leader =
          IntStream.range(0, kept.size())
              .filter(
                  i ->
                      own.size() == 1
                          && own.largestMomentum() == 0
                          && kept.get(i).label().isPartnerOf(own.label()))
              .findFirst();
      if (leader.isPresent()) {
        partners.put(leader.getAsInt(), own);
      } else {
        kept.add(own);
        solved.add(sector);
      }
    }
    this.search = new GridSearch(Study.of(scene, context), solved, Aim.LINES);
    this.starts = new int[kept.size() + 1];
    IntStream.range(0, kept.size())
        .forEach(i -> starts[i + 1] = starts[i] + 2 * kept.get(i).size());
    DoubleStream gaps =
        scene.stack().sublayers().stream()
            .filter(sublayer -> sublayer.uniformMedium().isEmpty())
            .mapToDouble(
                sublayer ->
                    scene.stack().top()
                        + (illumination.beam().fromBelow() ? -sublayer.top() : sublayer.bottom()));
    this.leaks =
        absorbs
            && gaps.min().orElseThrow()
                    * (harmonics * scene.sectors().reciprocal() - scene.propagatingMomentum())
                < DECAY;
  }

  GridSearch search() {
    return search;
  }

  /** Whether the last row is of any size. It is a power, and so has no simple poles. */
  boolean leaks() {
    return leaks;
  }

  /** Those of all the blocks that the beam excites. */
  List<Operator> operators(int number) {
    Level level = Ladder.of(scene).level(number);
    return Stream.concat(
            kept.stream().map(sector -> search.operator(sector.label(), number)),
            partners.values().stream()
                .map(
                    sector ->
                        scene.operator(
                            scene.sectors().of(level.harmonics(), sector.label()), level.detail())))
        .toList();
  }

  int blocks() {
    return kept.size();
  }

  ComplexMatrix none() {
    return new ComplexMatrix(starts[kept.size()] + 1, illumination.beam().polarizations().size());
  }

  /** One block's part of the response. */
  ComplexMatrix of(int block, int level, double frequency) {
    Operator operator = search.operator(kept.get(block).label(), level);
    Complex omega = Complex.of(frequency);
    Sheet sheet = scene.sheetAt(omega);
    List<ComplexMatrix> outgoing =
        illumination
            .responder(operator)
            .respond(omega, sheet, illumination.incident(operator.sector(), omega, sheet));
    ComplexMatrix response = rowsOf(block, operator.sector(), outgoing);
    if (leaks) {
      List<Diffraction> all =
          illumination.diffraction(
              List.of(new Fixed(operator.sector(), any -> outgoing)), omega, sheet);
      List<Diffraction> some =
          illumination.diffraction(
              responders(any -> response).subList(block, block + 1), omega, sheet);
      IntStream.range(0, all.size())
          .forEach(
              p ->
                  response.set(
                      response.rows() - 1,
                      p,
                      Complex.of(
                          all.get(p).power().transmitted() - some.get(p).power().transmitted())));
    }
    return response;
  }

  private ComplexMatrix rowsOf(int block, Sector fine, List<ComplexMatrix> outgoing) {
    Sector own = kept.get(block);
    ComplexMatrix rows = new ComplexMatrix(starts[kept.size()] + 1, outgoing.get(0).columns());
    Set<Harmonic> orders =
        own.channels().stream().map(Sector.Channel::order).collect(Collectors.toSet());
    int row = 0;
    // Both have their channels in the same order.
    for (int c = 0; c < fine.size() && row < own.size(); c++) {
      Sector.Channel channel = fine.channels().get(c);
      if (orders.contains(channel.order())
          && channel.order().equals(own.channels().get(row).order())
          && channel.field() == own.channels().get(row).field()) {
        for (int side = 0; side < 2; side++) {
          rows.addBlock(
              starts[block] + side * own.size() + row,
              0,
              Complex.ONE,
              outgoing.get(side).block(c, 0, 1, rows.columns()));
        }
        row++;
      }
    }
    return rows;
  }

  /**
   * The response's residue at each of some poles on one grid: what x sends out, times wᵀb over
   * wᵀ(∂T/∂ω)x.
   */
  List<ComplexMatrix> residues(List<FollowedMode> poles, int level, SolveContext context) {
    List<Eigenpair> pairs = poles.stream().map(pole -> pole.on(level).orElseThrow()).toList();
    record Sides(
        ComplexMatrix left, ComplexMatrix slope, ComplexMatrix sources, ComplexMatrix outgoing) {}
    boolean fromBelow = illumination.beam().fromBelow();
    List<Sides> sides =
        context.inParallel(
            poles,
            pole -> {
              Eigenpair pair = pole.on(level).orElseThrow();
              IteratedOperator.Value value = pole.grid(level).at(pair.omega(), pair.sheet());
              Sector sector = pair.operator().sector();
              Solution field = value.fieldsOf(pair.vector());
              int block = kept.stream().map(Sector::label).toList().indexOf(sector.label());
              return new Sides(
                  value
                      .leftOf(
                          pair.vector(),
                          Math.max(
                              1e-10,
                              SHARE_OF_TOLERANCE
                                  * Math.min(1e-3, scene.problem().tolerance())
                                  * Math.sqrt(Math.abs(pair.omega().im()) / pair.omega().abs())))
                      .transpose(),
                  pole.grid(level).frequencyDerivative(pair, 1e-7),
                  value.sourcesOf(
                      illumination.incident(sector, pair.omega(), pair.sheet()), fromBelow),
                  rowsOf(
                      block,
                      sector,
                      List.of(field.outgoing(fromBelow), field.outgoing(!fromBelow))));
            });
    List<ComplexMatrix> residues = new ArrayList<>();
    for (int n = 0; n < pairs.size(); n++) {
      Eigenpair pair = pairs.get(n);
      List<Integer> near =
          IntStream.range(0, pairs.size())
              .filter(
                  m ->
                      pairs.get(m).operator() == pair.operator()
                          && pairs.get(m).omega().distanceTo(pair.omega())
                              <= CLUSTER * Math.abs(pair.omega().im()))
              .boxed()
              .toList();
      ComplexMatrix norms =
          ComplexMatrix.of(
              near.size(),
              near.size(),
              (i, j) ->
                  sides.get(near.get(i)).left().times(sides.get(near.get(j)).slope()).get(0, 0));
      ComplexMatrix sources = sides.get(n).sources();
      ComplexMatrix excited =
          ComplexMatrix.of(
              near.size(),
              sources.columns(),
              (i, p) -> sides.get(near.get(i)).left().times(sources.column(p)).get(0, 0));
      residues.add(
          sides
              .get(n)
              .outgoing()
              .times(norms.lu().solve(excited).block(near.indexOf(n), 0, 1, sources.columns())));
    }
    return residues;
  }

  /** It has been lit by the beam already, and takes no other light. */
  private record Fixed(Sector sector, Function<Complex, List<ComplexMatrix>> outgoing)
      implements Illumination.Responder {
    @Override
    public List<ComplexMatrix> respond(Complex omega, Sheet sheet, ComplexMatrix incident) {
      return outgoing.apply(omega);
    }
  }

  /** One for each block, from the response at any frequency. */
  List<Illumination.Responder> responders(Function<Complex, ComplexMatrix> responses) {
    List<Illumination.Responder> responders = new ArrayList<>();
    IntStream.range(0, kept.size())
        .forEach(
            block ->
                responders.add(
                    new Fixed(kept.get(block), omega -> sidesOf(block, responses.apply(omega)))));
    partners.forEach(
        (block, partner) ->
            responders.add(
                new Fixed(
                    partner,
                    omega ->
                        turned(
                            kept.get(block),
                            sidesOf(block, responses.apply(omega)),
                            partner,
                            omega))));
    return responders;
  }

  private List<ComplexMatrix> sidesOf(int block, ComplexMatrix response) {
    int size = kept.get(block).size();
    return List.of(
        response.block(starts[block], 0, size, response.columns()),
        response.block(starts[block] + size, 0, size, response.columns()));
  }

  /**
   * One partner's u is E and the other's is iH, which is reflected with the opposite sign, and goes
   * with the cladding's admittance.
   */
  private List<ComplexMatrix> turned(
      Sector leader, List<ComplexMatrix> sides, Sector partner, Complex omega) {
    Sheet sheet = scene.sheetAt(omega);
    ComplexMatrix own = illumination.incident(leader, omega, sheet);
    ComplexMatrix theirs =
        own.adjoint()
            .times(illumination.incident(partner, omega, sheet))
            .times(own.dot(own).inverse());
    Function<Boolean, Complex> admittance =
        far -> illumination.cladding(far).indexAt(omega).dividedBy(illumination.cladding(far).mu());
    boolean magnetic = partner.channels().get(0).field() == Polarization.TM;
    return List.of(
        sides.get(0).times(theirs).times(Complex.of(-1)),
        sides
            .get(1)
            .times(theirs)
            .times(admittance.apply(magnetic).dividedBy(admittance.apply(!magnetic))));
  }

  /** For each polarisation. */
  List<Diffraction> diffraction(ComplexMatrix response, double frequency) {
    Complex omega = Complex.of(frequency);
    List<Diffraction> seen =
        illumination.diffraction(responders(any -> response), omega, scene.sheetAt(omega));
    return !leaks
        ? seen
        : IntStream.range(0, seen.size())
            .mapToObj(
                p -> {
                  Diffraction.Wave rest =
                      new Diffraction.Wave(
                          Harmonic.ZERO,
                          true,
                          Polarization.MIXED,
                          false,
                          Complex.ONE,
                          response.get(response.rows() - 1, p).re());
                  return new Diffraction(
                      Stream.concat(seen.get(p).waves().stream(), Stream.of(rest)).toList(),
                      seen.get(p).error());
                })
            .toList();
  }
}
