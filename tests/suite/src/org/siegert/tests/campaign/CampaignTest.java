package org.siegert.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.siegert.tests.support.Solving.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.plots.draw.PlotFormat;
import org.siegert.tests.support.Solving;

/**
 * Seeded structures, each with its {@link Checks}. The command campaign runs as many as are asked
 * for, and every build a few.
 */
@Tag("large")
class CampaignTest {
  /** Other structures than the whole trials have. */
  private static final int FIRST_NARROW_SEED = 1000;

  /** Those in the record are not made again, so that a campaign can be stopped and taken up. */
  private static List<Trial> trials(Path record, int gratings, int lattices) throws Exception {
    Map<Draw, Trial> done = new ConcurrentHashMap<>();
    (Files.exists(record) ? Files.readAllLines(record) : List.<String>of())
        .stream().map(Trial::parse).forEach(trial -> done.put(trial.draw(), trial));
    List<Draw> draws =
        Stream.concat(
                IntStream.range(0, gratings).mapToObj(Draw::grating),
                IntStream.range(0, lattices).mapToObj(Draw::lattice))
            .sorted(Comparator.comparingInt(draw -> draw.seed() * (draw.lattice() ? 10 : 1)))
            .toList();
    return inParallel(
        draws, draw -> done.containsKey(draw) ? done.get(draw) : recorded(draw, record));
  }

  private static void assertNoneIsWrong(List<Trial> trials) {
    assertThat(trials)
        .filteredOn(
            trial ->
                trial.missed() + trial.invented() > 0
                    || trial.worst() > 3
                    || trial.outcome().equals("fault"))
        .extracting(Trial::line)
        .isEmpty();
  }

  private static <T> List<Trial> inParallel(List<T> draws, Function<T, Trial> work)
      throws Exception {
    ExecutorService threads =
        Executors.newFixedThreadPool(Integer.getInteger("siegert.threads", 1));
    try {
      List<Trial> trials = new ArrayList<>();
      for (Future<Trial> trial :
          threads.invokeAll(
              draws.stream().<Callable<Trial>>map(draw -> () -> work.apply(draw)).toList())) {
        trials.add(trial.get());
      }
      return trials;
    } finally {
      threads.shutdownNow();
    }
  }

  private static Trial recorded(Draw draw, Path record) {
    long start = System.nanoTime();
    Trial trial;
    try {
      trial = Trial.of(draw);
    } catch (RuntimeException fault) {
      trial = Trial.without(draw, "fault", 0, fault.toString());
    }
    try {
      Files.writeString(
          record,
          format("%s\t%.1f%n", trial.line(), (System.nanoTime() - start) / 1e9),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return trial;
  }

  private static List<Trial.Comparison> errorsOf(List<Trial> trials) {
    return trials.stream().flatMap(trial -> trial.comparisons().stream()).toList();
  }

  private static long above(List<Trial.Comparison> errors) {
    return errors.stream().filter(one -> one.ratio() > 1).count();
  }

  /**
   * How many were judged, how many are above their stated error, and by what factor at the most.
   */
  private static String cells(List<Trial.Comparison> errors) {
    return format(
        "%d | %d | %.2f",
        errors.size(),
        above(errors),
        errors.stream().mapToDouble(Trial.Comparison::ratio).max().orElse(0));
  }

  private static long count(List<Trial> trials, String outcome) {
    return trials.stream().filter(trial -> trial.outcome().equals(outcome)).count();
  }

  private static String row(String name, List<Trial> trials) {
    return format(
        "| %s | %d | %d | %d | %d | %d | %d | %s |",
        name,
        trials.size(),
        count(trials, "unsound"),
        count(trials, "refused") + count(trials, "unchecked"),
        trials.stream().mapToInt(Trial::modes).sum(),
        trials.stream().mapToInt(Trial::missed).sum(),
        trials.stream().mapToInt(Trial::invented).sum(),
        cells(errorsOf(trials)));
  }

  private static Plot plot(List<Trial> trials) {
    List<Trial.Comparison> frequencies =
        errorsOf(trials).stream().filter(one -> one.quantity().equals("frequency")).toList();
    List<Trace> traces = new ArrayList<>();
    for (boolean lattice : new boolean[] {false, true}) {
      traces.add(
          new Trace.Marks(
              lattice ? "lattices" : "gratings",
              errorsOf(trials.stream().filter(trial -> trial.draw().lattice() == lattice).toList())
                  .stream()
                  .filter(one -> one.quantity().equals("frequency"))
                  .map(one -> new Trace.Mark(one.stated(), one.actual(), 2, () -> ""))
                  .toList(),
              Trace.Glyph.DISC,
              lattice ? Ink.VERMILION : Ink.BLUE));
    }
    traces.add(
        new Trace.Lines(
            "true = stated", Trace.Polyline.between(1e-13, 1e-13, 1, 1), Trace.Pen.THIN, Ink.TEXT));
    return new Plot(
        "errors",
        "The error of each mode's frequency",
        Axis.logarithmic(
            "stated error", frequencies.stream().mapToDouble(Trial.Comparison::stated)),
        Axis.logarithmic("true error", frequencies.stream().mapToDouble(Trial.Comparison::actual)),
        traces);
  }

  @Test
  void noModeIsMissedAndTheErrorsAreHonest(@TempDir Path scratch) throws Exception {
    Path folder =
        Files.createDirectories(
            Path.of(System.getProperty("siegert.campaign", scratch.toString())));
    List<Trial> trials =
        trials(
            folder.resolve("trials.tsv"),
            Integer.getInteger("siegert.gratingDraws", 12),
            Integer.getInteger("siegert.latticeDraws", 1));
    Map<String, List<Trial>> groups =
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    trial ->
                        (trial.draw().lattice() ? "Lattices, " : "Gratings, ")
                            + trial.draw().kind(),
                    TreeMap::new,
                    Collectors.toList()));
    System.out.println(
        "| Structures | Drawn | Exit 3 | Refused or unchecked | Modes | Missed | Invented | Errors judged | Above the stated | Largest true over stated |");
    groups.forEach((name, group) -> System.out.println(row(name, group)));
    System.out.println(row("All", trials));
    System.out.println(
        "| Quantity | Errors judged | Above the stated | Largest true over stated |");
    errorsOf(trials).stream()
        .collect(
            Collectors.groupingBy(Trial.Comparison::quantity, TreeMap::new, Collectors.toList()))
        .forEach((name, errors) -> System.out.println("| " + name + " | " + cells(errors) + " |"));
    Files.write(
        folder.resolve("errors.png"),
        PlotFormat.PNG.of(plot(trials), Optional.empty(), OptionalInt.empty()));
    List<Trial> dielectric =
        trials.stream().filter(trial -> !trial.draw().kind().equals("metal")).toList();
    assertNoneIsWrong(trials);
    assertThat((double) above(errorsOf(trials)) / errorsOf(trials).size()).isLessThan(0.02);
    assertThat((double) count(dielectric, "unsound") / dielectric.size()).isLessThan(0.02);
  }

  /**
   * On lattices of dielectrics, and far cheaper than a whole trial. An empty window is widened
   * first. Each line has the seed, the outcome, the modes, those lost, and the seconds foretold and
   * taken.
   */
  @Test
  void noNarrowWindowLosesAModeOfAWideOne() throws Exception {
    List<Draw> draws =
        IntStream.iterate(FIRST_NARROW_SEED, seed -> seed + 1)
            .mapToObj(Draw::lattice)
            .filter(draw -> !draw.kind().equals("metal"))
            .limit(Integer.getInteger("siegert.narrowDraws", 1))
            .toList();
    List<Trial> trials =
        inParallel(
            draws,
            draw -> {
              long start = System.nanoTime();
              ModeResult wide = draw.modes();
              double seconds = (System.nanoTime() - start) / 1e9;
              if (wide.isSound() && wide.set().modes().isEmpty()) {
                wide =
                    draw.modes(
                        Checks.window(
                            0.85 * wide.window().omegaMin(),
                            1.15 * wide.window().omegaMax(),
                            wide.window().minQ()));
              }
              Trial trial =
                  wide.isSound()
                      ? new Checks(draw, wide).inItsOwnNarrowWindow()
                      : Trial.without(draw, "unsound", 0, wide.verdict());
              System.out.println(
                  format(
                      "%d %s %s %d %d %.1f %.1f",
                      draw.seed(),
                      draw.kind(),
                      trial.outcome(),
                      trial.modes(),
                      trial.missed() + trial.invented(),
                      draw.foretoldSeconds(),
                      seconds));
              return trial;
            });
    assertThat(trials)
        .filteredOn(trial -> trial.missed() + trial.invented() > 0)
        .extracting(Trial::line)
        .isEmpty();
    assertThat((double) count(trials, "unsound") / trials.size()).isLessThan(0.02);
  }

  /** Each in a wide window, in a narrow one, and in a narrow one of a larger supercell. */
  @Test
  void noCavityIsLost() throws Exception {
    int first = Integer.getInteger("siegert.firstCavity", 0);
    List<Trial> trials =
        inParallel(
            IntStream.range(first, first + Integer.getInteger("siegert.cavityDraws", 1))
                .mapToObj(CavityDraw::of)
                .toList(),
            draw -> {
              Trial trial = draw.trial();
              System.out.println(trial.line());
              return trial;
            });
    trials.stream()
        .collect(
            Collectors.groupingBy(trial -> trial.draw().kind(), TreeMap::new, Collectors.toList()))
        .forEach((name, group) -> System.out.println(row(name, group)));
    System.out.println(row("All", trials));
    assertNoneIsWrong(trials);
  }

  @Test
  void aModeThatIsTakenAwayOrAddedIsNoticed() {
    ModeResult result =
        Solving.detailed(
            "",
            "period: 1, layers: [{thickness: 0.3, n: 2, shapes: [{type: bar, width: 0.3, n: 1}]}]",
            "polarization: TE, window: {omega: [3, 6], min_q: 5}");
    List<Mode> all = result.set().modes();
    List<Mode> fewer = all.subList(1, all.size());
    Checks checks = new Checks(Draw.grating(0), result);
    checks.compare("taken", fewer, all, result.window(), true);
    assertThat(List.of(checks.trial().missed(), checks.trial().invented())).containsExactly(1, 0);
    checks.compare("added", all, fewer, result.window(), true);
    assertThat(List.of(checks.trial().missed(), checks.trial().invented())).containsExactly(1, 1);
  }
}
