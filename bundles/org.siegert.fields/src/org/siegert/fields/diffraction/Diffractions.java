package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.spi.SolveContext;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Operator;
import org.siegert.search.Level;

/**
 * Diffraction at many real frequencies: each solved, or where they are dense, from {@link
 * ChebyshevPanel}s.
 */
public final class Diffractions implements DoubleFunction<List<Diffraction>> {
  /** A panel is tried only if it would stand for this many times its own cost. */
  private static final int GAIN = 3;

  /**
   * An interpolated value is used if its error is below this, and below a tenth of the tolerance.
   */
  private static final double ALLOWED = 1e-11;

  /** The step for a slope, in units of what rounding moves a line by. */
  private static final double STEP = 30;

  private record Task(ChebyshevPanel.Span span, double[] frequencies) {}

  private final Illumination illumination;
  private final List<DenseOperator> operators;
  private final double allowed;
  private final NavigableMap<Double, ChebyshevPanel> panels = new TreeMap<>();

  /** Takes the frequencies that will be asked for. */
  public Diffractions(
      Illumination illumination, Level level, double[] frequencies, SolveContext context) {
    this(
        illumination,
        level,
        frequencies,
        Math.min(ALLOWED, illumination.scene().problem().tolerance() / 10),
        context);
  }

  /** The same, with the error that an interpolated value may have. */
  public Diffractions(
      Illumination illumination,
      Level level,
      double[] frequencies,
      double allowed,
      SolveContext context) {
    this.illumination = illumination;
    this.allowed = allowed;
    this.operators =
        illumination
            .driven(level)
            .map(sector -> illumination.scene().dense(sector, level.detail()))
            .toList();
    // A measured ε may have a feature between any two nodes.
    boolean dense =
        frequencies.length >= GAIN * ChebyshevPanel.NODES
            && !illumination.scene().isDispersive()
            && Tensors.hasItsAxisAlongZ(illumination.cladding(true))
            && illumination.scene().formulation().rounding() < ChebyshevPanel.ROUNDING;
    for (List<Task> tasks = dense ? betweenThresholds(frequencies) : List.of();
        !tasks.isEmpty(); ) {
      List<Task> worth =
          tasks.stream()
              .filter(task -> task.frequencies().length >= GAIN * ChebyshevPanel.NODES)
              .toList();
      List<Optional<ChebyshevPanel>> made =
          context.inParallel(
              worth,
              task ->
                  ChebyshevPanel.of(
                      task.span(),
                      omega -> {
                        context.checkCancelled();
                        return exact(omega);
                      }));
      tasks = new ArrayList<>();
      for (int i = 0; i < worth.size(); i++) {
        Task task = worth.get(i);
        if (made.get(i).isPresent()) {
          panels.put(task.frequencies()[0], made.get(i).get());
        } else {
          task.span().halves().stream()
              .map(
                  half ->
                      new Task(
                          half,
                          Arrays.stream(task.frequencies())
                              .filter(omega -> Math.abs(half.placeOf(omega)) < 1)
                              .toArray()))
              .forEach(tasks::add);
        }
      }
    }
  }

  private List<Task> betweenThresholds(double[] frequencies) {
    double[] rising = Arrays.stream(frequencies).sorted().toArray();
    double low = rising[0];
    double high = rising[rising.length - 1];
    Stream<Harmonic> orders = operators.stream().flatMap(one -> one.sector().orders().stream());
    DoubleStream inside =
        illumination.scene().thresholds().cutsOf(orders).stream()
            .mapToDouble(cut -> cut.branchPoint().re())
            .filter(omega -> omega > low && omega < high);
    double[] ends = DoubleStream.concat(DoubleStream.of(low, high), inside).sorted().toArray();
    List<Task> tasks = new ArrayList<>();
    for (int i = 1; i < ends.length; i++) {
      double from = ends[i - 1];
      double to = ends[i];
      double[] own = Arrays.stream(rising).filter(omega -> omega > from && omega < to).toArray();
      tasks.add(new Task(new ChebyshevPanel.Span(from, to, 0, Math.PI), own));
    }
    return tasks;
  }

  private ChebyshevPanel.Sample exact(double frequency) {
    Complex omega = Complex.of(frequency);
    List<Complex> logs = new ArrayList<>();
    List<Diffraction> diffractions =
        illumination.diffraction(
            operators.stream()
                .map(
                    operator ->
                        illumination.responder(
                            operator.sector(),
                            (at, sheet) -> {
                              DenseOperator.Value value = operator.at(at, sheet);
                              logs.add(value.logDeterminant());
                              return value;
                            }))
                .toList(),
            omega,
            illumination.scene().sheetAt(omega));
    return new ChebyshevPanel.Sample(
        diffractions, logs.stream().reduce(Complex.ZERO, Complex::plus));
  }

  @Override
  public List<Diffraction> apply(double omega) {
    Map.Entry<Double, ChebyshevPanel> panel = panels.floorEntry(omega);
    Optional<List<Diffraction>> interpolated =
        panel == null ? Optional.empty() : panel.getValue().at(omega, allowed);
    return interpolated.isPresent() ? interpolated.get() : solved(omega);
  }

  /** Where the estimate of rounding matters, the slope in it is measured. */
  private List<Diffraction> solved(double omega) {
    List<Diffraction> here = exact(omega).diffractions();
    if (here.stream()
        .allMatch(one -> one.error() < illumination.scene().problem().tolerance() / 2)) {
      return here;
    }
    List<Diffraction> beside =
        exact(
                omega
                    * (1
                        + STEP
                            * Illumination.jitter(operators.stream().map(Operator::sector), omega)))
            .diffractions();
    return IntStream.range(0, here.size())
        .mapToObj(i -> here.get(i).boundedBy(beside.get(i), 1 / STEP))
        .toList();
  }
}
