package org.siegert.workbench.internal.viewers;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.engine.run.Engine;
import org.siegert.geometry.PlaneLattice;
import org.siegert.output.FieldSource;
import org.siegert.output.SavedRun;
import org.siegert.plots.Numbers;
import org.siegert.project.Project;
import org.siegert.workbench.internal.widgets.LatestJob;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * Works out a field in the background, always for the latest request, and keeps the mode for
 * further cuts.
 */
final class FieldJob extends LatestJob<FieldJob.Request> {
  /**
   * A plane through a mode.
   *
   * @param share how far it is moved from where the mode is best seen, from −1 to 1
   */
  record Request(Project design, SavedRun saved, int item, boolean fromAbove, double share) {
    boolean isOfTheSameModeAs(Request other) {
      return saved.named().result() == other.saved.named().result() && item == other.item;
    }
  }

  /** A map, or else why there is none. */
  record Answer(Request request, String words, Optional<FieldMaps> maps) {}

  private final Catalogue catalogue;
  private final Consumer<Answer> listener;

  private Optional<Request> solved = Optional.empty();
  private Optional<FieldSource.Found> found = Optional.empty();

  /** The listener is told on the job's thread. */
  FieldJob(Catalogue catalogue, Consumer<Answer> listener) {
    super("Siegert: working out a field");
    this.catalogue = catalogue;
    this.listener = listener;
  }

  @Override
  protected void work(Request request, IProgressMonitor monitor) {
    try {
      if (solved.filter(request::isOfTheSameModeAs).isEmpty()) {
        Run run = request.design().select(List.of(request.saved().named().name())).get(0).run();
        Progress outdated =
            Progress.silent(
                () ->
                    monitor.isCanceled()
                        || waiting().filter(next -> !next.isOfTheSameModeAs(request)).isPresent());
        found =
            new Engine(catalogue, Runtime.getRuntime().availableProcessors(), false)
                .withContext(
                    run,
                    outdated,
                    context ->
                        request
                            .saved()
                            .format(catalogue)
                            .views()
                            .fields()
                            .orElseThrow()
                            .of(run, request.saved().named().result(), request.item(), context));
        solved = Optional.of(request);
      }
      listener.accept(
          found
              .map(mode -> cut(mode, request))
              .orElse(
                  new Answer(
                      request,
                      "This mode is too ill-conditioned to have a field.",
                      Optional.empty())));
    } catch (CancellationException overtaken) {
      solved = Optional.empty();
    } catch (RuntimeException failure) {
      listener.accept(
          new Answer(
              request,
              "The field could not be worked out: " + failure.getMessage(),
              Optional.empty()));
    }
  }

  private static Answer cut(FieldSource.Found mode, Request request) {
    Structure structure = mode.structure();
    double thickness =
        structure.layers().stream().filter(Layer::coherent).mapToDouble(Layer::thickness).sum();
    double reach =
        structure.lattice() instanceof Lattice.Planar planar
            ? PlaneLattice.of(planar).area() / PlaneLattice.of(planar).a().length() / 2
            : 0;
    double place =
        request.fromAbove()
            ? mode.level() + request.share() * 1.25 * thickness
            : request.share() * reach;
    String plane =
        reach == 0 ? "" : (request.fromAbove() ? ", z = " : ", y = ") + Numbers.rounded(place, 3);
    return new Answer(
        request,
        Widgets.sentence(mode.title()) + plane,
        Optional.of(mode.cuts().at(request.fromAbove(), place)));
  }
}
