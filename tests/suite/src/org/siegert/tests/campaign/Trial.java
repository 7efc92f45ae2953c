package org.siegert.tests.campaign;

import static org.siegert.tests.support.Solving.format;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.model.ModeResult;

/**
 * A draw at its default settings, beside other runs that must agree with it.
 *
 * @param outcome sound, unsound, refused or fault; or unchecked, if it is sound and the tighter run
 *     is incomplete
 * @param missed modes that one run lacks and another has, in any of the checks
 * @param invented modes that only the default run has
 * @param remark why it is not sound, or which check has lost a mode
 */
record Trial(
    Draw draw,
    String outcome,
    int modes,
    int missed,
    int invented,
    List<Comparison> comparisons,
    String remark) {
  /** The stated error of a quantity, and its distance from a far better value. */
  record Comparison(String quantity, double stated, double actual) {
    double ratio() {
      return actual / stated;
    }
  }

  static Trial without(Draw draw, String outcome, int modes, String remark) {
    return new Trial(draw, outcome, modes, 0, 0, List.of(), remark);
  }

  static Trial of(Draw draw) {
    ModeResult result;
    try {
      result = draw.modes();
    } catch (InputException refusal) {
      return without(draw, "refused", 0, refusal.getMessage());
    }
    int modes = result.set().modes().size();
    if (!result.isSound()) {
      return without(
          draw, "unsound", modes, result.verdict() + ". " + String.join(" ", result.notes()));
    }
    Checks checks = new Checks(draw, result);
    return checks.hasATighterRun() ? checks.all() : without(draw, "unchecked", modes, "");
  }

  double worst() {
    return comparisons.stream().mapToDouble(Comparison::ratio).max().orElse(0);
  }

  /** A line of the campaign's record. */
  String line() {
    return String.join(
        "\t",
        draw.lattice() ? "lattice" : "grating",
        String.valueOf(draw.seed()),
        draw.kind(),
        outcome,
        String.valueOf(modes),
        String.valueOf(missed),
        String.valueOf(invented),
        comparisons.stream()
            .map(one -> format("%s/%.3e/%.3e", one.quantity(), one.stated(), one.actual()))
            .collect(Collectors.joining(" ")),
        remark.replaceAll("\\s+", " "),
        draw.text().replace('\n', ' '));
  }

  static Trial parse(String line) {
    String[] cells = line.split("\t", -1);
    int seed = Integer.parseInt(cells[1]);
    return new Trial(
        cells[0].equals("lattice") ? Draw.lattice(seed) : Draw.grating(seed),
        cells[3],
        Integer.parseInt(cells[4]),
        Integer.parseInt(cells[5]),
        Integer.parseInt(cells[6]),
        Stream.of(cells[7].split(" "))
            .filter(one -> !one.isEmpty())
            .map(one -> one.split("/"))
            .map(
                parts ->
                    new Comparison(
                        parts[0], Double.parseDouble(parts[1]), Double.parseDouble(parts[2])))
            .toList(),
        cells[8]);
  }
}
