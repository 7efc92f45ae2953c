package org.siegert.plots.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.NamedResult;
import org.siegert.plots.internal.Plot;
import org.siegert.project.internal.Project;

/** The plots that a batch run writes. */
public final class Figures {
  private Figures() {}

  public static List<Plot> of(Project project, NamedResult named) {
    ModeFigures modes = new ModeFigures(List.of(named));
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                new StructureFigure(project.structure())
                    .plot(project.lengthUnit(), OptionalInt.empty()),
                modes.plane(),
                modes.quality()));
    IntStream.range(0, ((ModeResult) named.result()).set().modes().size())
        .forEach(mode -> modes.contributions(mode).ifPresent(plots::add));
    return plots;
  }
}
