package org.siegert.task.emission;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Scene;
import org.siegert.search.Level;
import org.siegert.search.Resonance;

/**
 * The spectrum of a phased array at one k. A grid moves a line by many times its width, so there
 * each line is taken out of the solution, and put back where the grids converge to.
 */
final class ArraySpectrum {
  /** A mode at this k, and the frequency at which it truly is. */
  record Line(Resonance pole, Complex omega) {}

  /**
   * What is left of a solution is taken at least this share of the frequency from a grid's own
   * line.
   */
  private static final double CLEARANCE = 1e-3;

  private final Setting setting;
  private final Scene scene;
  private final List<Line> lines;
  private final SolveContext context;
  private final List<Line> displaced;
  private final Memo<Level, List<PoleTerm>> onLevels = new Memo<>(1);
  private List<PoleTerm> resonances = List.of();

  /** Takes the setting's scene at the k. */
  ArraySpectrum(Setting setting, Scene scene, List<Line> lines, SolveContext context) {
    this.setting = setting;
    this.scene = scene;
    this.lines = lines;
    this.displaced = setting.ladder().displaced(() -> lines);
    this.context = context;
  }

  /** One for each line, as the latest level has it, but at its true frequency. */
  List<PoleTerm> resonances() {
    return resonances;
  }

  /** Whether its lines are taken out of each solution, and put back at their true frequencies. */
  boolean movesItsLines() {
    return displaced.size() == lines.size();
  }

  private List<PoleTerm> resonancesAt(List<Complex> poles, Radiator radiator) {
    return context.inParallel(
        poles, pole -> PoleTerm.of(radiator, pole, poles, setting.hasClearLayers()));
  }

  /** Takes the error that matters in a power of any size. */
  List<Power> on(Level level, List<Double> frequencies, DoubleUnaryOperator allowed) {
    Radiator radiator = new Radiator(setting, scene, level);
    if (!movesItsLines()) {
      Level ofThePoles = lines.get(0).pole().level();
      resonances =
          onLevels.get(
              ofThePoles,
              () ->
                  resonancesAt(
                      lines.stream().map(line -> line.pole().omega()).toList(),
                      new Radiator(setting, scene, ofThePoles)));
      return context.inParallel(frequencies, omega -> radiator.at(omega).power());
    }
    List<PoleTerm> own = linesOn(level, radiator);
    resonances = Indices.list(own.size(), i -> own.get(i).movedTo(lines.get(i).omega()));
    DoubleFunction<Power> ofTheLines = omega -> sumOf(resonances, omega);
    Memo<Double, Power> known = new Memo<>(Integer.MAX_VALUE);
    DoubleFunction<Power> rest =
        wanted -> {
          double omega = clearOf(own, wanted);
          return known.get(omega, () -> radiator.at(omega).power().minus(sumOf(own, omega)));
        };
    List<Double> rising = frequencies.stream().sorted().distinct().toList();
    NavigableMap<Double, Power> solved = new TreeMap<>();
    for (List<List<Double>> open = List.of(rising); !open.isEmpty(); ) {
      List<Double> wanted =
          open.stream()
              .flatMap(part -> Stream.of(0, part.size() / 2, part.size() - 1).map(part::get))
              .distinct()
              .toList();
      List<Power> values = context.inParallel(wanted, rest::apply);
      IntStream.range(0, wanted.size()).forEach(i -> solved.put(wanted.get(i), values.get(i)));
      open =
          open.stream()
              .filter(
                  part ->
                      part.size() > 3
                          && bends(part, solved)
                              > part.stream()
                                  .mapToDouble(
                                      omega ->
                                          allowed.applyAsDouble(ofTheLines.apply(omega).total()))
                                  .min()
                                  .orElseThrow())
              .flatMap(
                  part ->
                      Stream.of(
                          part.subList(0, part.size() / 2 + 1),
                          part.subList(part.size() / 2, part.size())))
              .toList();
    }
    return frequencies.stream()
        .map(
            omega ->
                between(solved.floorEntry(omega), solved.ceilingEntry(omega), omega)
                    .plus(ofTheLines.apply(omega)))
        .toList();
  }

  /** All of p·E but its lines, with its real part too, on the first level. */
  List<Complex> workBesideTheLines(List<Double> frequencies) {
    Level first = setting.ladder().level(setting.ladder().first());
    Radiator radiator = new Radiator(setting, scene, first);
    List<PoleTerm> own = linesOn(first, radiator);
    return frequencies.stream()
        .map(wanted -> clearOf(own, wanted))
        .map(
            omega ->
                own.stream()
                    .map(term -> term.residue().dividedBy(term.pole().negate().plus(omega)))
                    .reduce(radiator.at(omega).work(), Complex::minus))
        .toList();
  }

  private List<PoleTerm> linesOn(Level level, Radiator radiator) {
    return onLevels.get(
        level,
        () ->
            resonancesAt(
                lines.stream().map(line -> setting.placeOf(line.pole(), level)).toList(),
                radiator));
  }

  /** A mode with no loss takes no power at any other frequency. */
  static Power sumOf(List<PoleTerm> terms, double omega) {
    return terms.stream()
        .filter(term -> term.pole().im() != 0)
        .map(term -> term.at(omega))
        .reduce(Power.ZERO, Power::plus);
  }

  private static double clearOf(List<PoleTerm> terms, double omega) {
    return terms.stream()
        .map(PoleTerm::pole)
        .filter(pole -> pole.distanceTo(Complex.of(omega)) < CLEARANCE * omega)
        .mapToDouble(pole -> pole.re() * (1 + Math.copySign(CLEARANCE, omega - pole.re())))
        .findFirst()
        .orElse(omega);
  }

  /** How far the middle of a range is from the straight line between its ends. */
  private static double bends(List<Double> part, NavigableMap<Double, Power> solved) {
    double middle = part.get(part.size() / 2);
    return between(
            solved.floorEntry(part.get(0)), solved.floorEntry(part.get(part.size() - 1)), middle)
        .minus(solved.floorEntry(middle).getValue())
        .size();
  }

  private static Power between(
      Map.Entry<Double, Power> low, Map.Entry<Double, Power> high, double omega) {
    return low.getKey().equals(high.getKey())
        ? low.getValue()
        : low.getValue()
            .plus(
                high.getValue()
                    .minus(low.getValue())
                    .times((omega - low.getKey()) / (high.getKey() - low.getKey())));
  }
}
