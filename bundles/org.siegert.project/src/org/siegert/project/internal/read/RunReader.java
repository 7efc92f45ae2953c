package org.siegert.project.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.siegert.core.internal.Extension;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Solver;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Run;
import org.siegert.project.internal.text.Node;

/** Reads one run configuration. */
record RunReader(ArgumentReader arguments, Structure structure) {

  private static final List<String> KEYS =
      List.of("task", "polarization", "k", "window", "tolerance", "harmonics", "solver");
  private static final double TOLERANCE = 1e-4;
  private static final double TOLERANCE_AT_FIXED_HARMONICS = 1e-10;
  private static final Parameter.Range TOLERANCES = Parameter.Range.between(1e-15, 0.5);
  private static final Parameter.Range HARMONICS = Parameter.Range.between(0, 500);

  /** Beyond so many zones from the origin, folding k would leave it too few digits. */
  private static final double MOST_ZONES = 1e4;

  Run read(Node.Entry entry) {
    if (!Run.NAME.matcher(entry.key()).matches()) {
      throw new InputException(
          entry.place(),
          "'"
              + entry.key()
              + "' cannot name a run, since its results go into a folder of that name",
          "Use letters, digits, - and _.");
    }
    Node.Mapping run =
        Fields.mapping(
            entry.value(), "a run", "{task: modes, window: {omega: [1, 2], max_decay: 0.1}}");
    if (run.find("task").isEmpty()) {
      Fields.allowOnly(run, Stream.concat(KEYS.stream(), solverKeys().keySet().stream()).toList());
    }
    Node task =
        Fields.required(
            run, "task", "the run '" + entry.key() + "'", "'task: modes' finds resonances");
    Optional<InputException> missing = missingFeature(run, task);
    return missing.isPresent()
        ? new Run.Unavailable(entry.key(), missing.get())
        : modes(entry.key(), run);
  }

  private static Optional<InputException> missingFeature(Node.Mapping run, Node task) {
    String name = Fields.scalar(task, "'task'").text();
    if (!name.equalsIgnoreCase("modes")) {
      return Optional.of(InputException.unknown(task.place(), "task", name, List.of("modes")));
    }
    return Fields.unsupported(run, "angle", "Give the Bloch momentum 'k'.")
        .or(() -> Fields.unsupported(run, "azimuth", "Give 'k' as [kx, ky]."))
        .or(
            () ->
                Fields.unsupported(run, "sweep", "Run once for each value, with --set and --out."));
  }

  private Run modes(String name, Node.Mapping run) {
    Map<String, Extension<Solver>> installed = arguments.catalogue().solvers();
    String solverName =
        Fields.choice(
            run.find("solver").orElse(new Node.Scalar(Run.DEFAULT_SOLVER, run.place())),
            "solver",
            installed.keySet());
    Extension<Solver> solver = Objects.requireNonNull(installed.get(solverName));
    rejectKeysOfOtherSolvers(run, solver);
    String owner = "the run '" + name + "'";
    Arguments own = arguments.read(run, owner, solver.get().parameters(), KEYS);
    Values values = arguments.values();
    OptionalInt harmonics =
        run.find("harmonics").stream()
            .mapToInt(node -> values.integer(node, "harmonics", HARMONICS))
            .findFirst();
    double tolerance =
        run.find("tolerance")
            .map(node -> values.number(node, "tolerance", TOLERANCES))
            .orElse(harmonics.isPresent() ? TOLERANCE_AT_FIXED_HARMONICS : TOLERANCE);
    WaveVector k = run.find("k").map(this::waveVector).orElse(new WaveVector(0, 0));
    Window window =
        window(
            Fields.required(
                run,
                "window",
                owner,
                "{omega: [lo, hi], max_decay: ...} or {wavelength: [lo, hi], min_q: ...}"));
    return new Run.Modes(
        name,
        new ModeProblem(structure, k, polarizations(run, k), window, tolerance, harmonics),
        solver,
        own,
        run::placeOf);
  }

  private void rejectKeysOfOtherSolvers(Node.Mapping run, Extension<Solver> solver) {
    for (Node.Entry entry : run.entries()) {
      boolean known =
          KEYS.contains(entry.key())
              || solver.get().parameters().stream()
                  .anyMatch(parameter -> parameter.name().equals(entry.key()));
      String owner = known ? null : solverKeys().get(entry.key());
      if (owner != null) {
        throw new InputException(
            entry.place(),
            "'"
                + entry.key()
                + "' is a key of the solver "
                + owner
                + ", and this run uses "
                + solver.name(),
            "Remove it, or set solver: " + owner + ".");
      }
    }
  }

  /** Each installed solver's keys, with that solver's name. */
  private Map<String, String> solverKeys() {
    Map<String, String> owners = new LinkedHashMap<>();
    arguments
        .catalogue()
        .solvers()
        .forEach(
            (name, solver) ->
                solver.get().parameters().forEach(parameter -> owners.put(parameter.name(), name)));
    return owners;
  }

  private WaveVector waveVector(Node node) {
    double limit = MOST_ZONES * 2 * Math.PI / ((Lattice.Grating) structure.lattice()).period();
    List<Node> parts =
        node instanceof Node.Scalar
            ? List.of(node)
            : Fields.pair(node, "'k'", "[kx, ky], or give kx alone");
    double[] k =
        parts.stream()
            .mapToDouble(
                part ->
                    arguments.values().number(part, "k", Parameter.Range.between(-limit, limit)))
            .toArray();
    return new WaveVector(k[0], k.length > 1 ? k[1] : 0);
  }

  private static List<Polarization> polarizations(Node.Mapping run, WaveVector k) {
    String word =
        run.find("polarization")
            .map(node -> Fields.choice(node, "polarization", List.of("TE", "TM", "both")))
            .orElse("both");
    if (word.equals("both")) {
      return k.y() == 0 ? List.of(Polarization.TE, Polarization.TM) : List.of(Polarization.MIXED);
    }
    if (k.y() != 0) {
      throw new InputException(
          run.placeOf("polarization"), "TE and TM mix where ky is not 0", "Remove 'polarization'.");
    }
    return List.of(Polarization.valueOf(word));
  }

  private Window window(Node node) {
    Node.Mapping window = Fields.mapping(node, "'window'", "{omega: [1, 2], max_decay: 0.1}");
    Fields.allowOnly(window, List.of("omega", "wavelength", "max_decay", "min_q"));
    if (window.find("omega").isPresent() == window.find("wavelength").isPresent()) {
      throw new InputException(
          window.place(),
          "the window needs either 'omega' or 'wavelength'",
          "Give one of them, as [lo, hi].");
    }
    String key = window.find("omega").isPresent() ? "omega" : "wavelength";
    double[] ends =
        Fields.pair(window.find(key).orElseThrow(), "'" + key + "'", "[lo, hi]").stream()
            .mapToDouble(end -> arguments.values().number(end, key, Parameter.Range.POSITIVE))
            .map(end -> key.equals("omega") ? end : 2 * Math.PI / end)
            .sorted()
            .toArray();
    if (ends[1] - ends[0] < 1e-9 * ends[1]) {
      throw new InputException(
          window.placeOf(key), "the window has no width", "Give '" + key + "' two different ends.");
    }
    Optional<Double> maxDecay =
        window
            .find("max_decay")
            .map(
                value ->
                    arguments.values().number(value, "max_decay", Parameter.Range.NOT_NEGATIVE));
    Optional<Double> minQ =
        window
            .find("min_q")
            .map(value -> arguments.values().number(value, "min_q", Parameter.Range.POSITIVE));
    if (maxDecay.isEmpty() && minQ.isEmpty()) {
      throw new InputException(
          window.place(),
          "the window has no lower edge",
          "Add max_decay, the largest -Im omega, or min_q, the lowest quality factor.");
    }
    return new Window(
        ends[0], ends[1], maxDecay.orElse(Double.POSITIVE_INFINITY), minQ.orElse(0.0));
  }
}
