package org.siegert.viewers.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.EnergyBudget;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.NamedResult;

/** Where each mode keeps its energy, and how it loses it. */
public final class EnergyViewer extends ModeRows {
  @Override
  List<DataTable.Column> columns(ModeResult result, List<NamedResult> results) {
    List<EnergyBudget> budgets = result.budgets();
    if (budgets.isEmpty()) {
      return List.of();
    }
    BiFunction<String, ToDoubleFunction<EnergyBudget>, DataTable.Column> column =
        (title, value) -> column(title, budgets.stream(), EnergyBudget::mode, value);
    int parts = budgets.get(0).shares().size();
    return Stream.concat(
            Stream.of(
                column.apply("Q rad.", EnergyBudget::radiativeQ),
                column.apply("Q abs.", EnergyBudget::absorptiveQ),
                column.apply("Sent up", EnergyBudget::upward)),
            IntStream.range(0, parts)
                .mapToObj(
                    part ->
                        column.apply(
                            part == 0 ? "Above" : part == parts - 1 ? "Below" : "Layer " + part,
                            budget -> budget.shares().get(part))))
        .toList();
  }

  @Override
  String advice() {
    return "Set Fields in the run's form, and run it again.";
  }
}
