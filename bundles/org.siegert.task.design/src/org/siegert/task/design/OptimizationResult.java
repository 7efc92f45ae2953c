package org.siegert.task.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.numerics.Complex;

/**
 * The search for a design.
 *
 * @param names the parameters that were varied
 * @param history each design that was tried
 * @param best the place of the best among them
 * @param confirmation a plain, counted run of the best
 * @param reached whether that run shows the goal to be met
 * @param remarks what the user should know, each a sentence
 */
public record OptimizationResult(
    List<String> names,
    List<Trial> history,
    int best,
    ModeResult confirmation,
    boolean reached,
    List<String> remarks)
    implements Result {
  /**
   * One design, and the mode that is being tuned.
   *
   * @param values one for each name
   * @param omega the mode's frequency
   * @param sensitivity its |dλ/dp|, where that is the goal; else NaN
   * @param miss how far it is from the targets, plus the inverse of what is to be large
   */
  public record Trial(List<Double> values, Complex omega, double sensitivity, double miss) {}

  /** The parameters of the best design, in their order. */
  Map<String, Double> bestValues() {
    Map<String, Double> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, history.get(best).values().get(values.size())));
    return values;
  }

  @Override
  public String type() {
    return "optimization";
  }

  @Override
  public Optional<ModeResult> modes() {
    return Optional.of(confirmation);
  }

  @Override
  public FieldMaps fields() {
    return confirmation.fields();
  }

  @Override
  public boolean isSound() {
    return reached && confirmation.isSound();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(remarks.stream(), confirmation.notes().stream()).toList();
  }

  @Override
  public String verdict() {
    return (reached ? "goal reached" : "GOAL NOT REACHED")
        + " in "
        + history.size()
        + " trials; "
        + confirmation.verdict();
  }
}
