package org.siegert.workbench.internal.library;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.siegert.plots.figures.StackPicture;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.Heading;
import org.siegert.workbench.chart.SolidView;
import org.siegert.workbench.internal.Installation;
import org.siegert.workbench.internal.Projects;
import org.siegert.workbench.internal.widgets.Widgets;

/** The templates and the examples, each with its picture. */
public final class GalleryView extends ViewPart {
  private static final int WIDTH = 206;
  private static final int PICTURE = 112;
  private static final int SAMPLES = 260;

  private Optional<Control> control = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 10).applyTo(body);
    Projects projects = new Projects(getSite().getWorkbenchWindow());
    Map<Path, SolidView> pictures = new LinkedHashMap<>();
    addCards(
        body, "Start a project of your own", Installation.templates(), projects::create, pictures);
    addCards(
        body,
        "Or open an example, and see it solved",
        Installation.examples(),
        projects::openExample,
        pictures);
    Widgets.scroll(scroller, body);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    control = Optional.of(scroller);
    Display display = parent.getDisplay();
    ICoreRunnable drawing =
        monitor ->
            pictures.forEach(
                (file, view) -> {
                  if (!monitor.isCanceled()) {
                    draw(file, view, display);
                  }
                });
    Job job = Job.createSystem("Siegert: drawing the gallery", drawing);
    scroller.addDisposeListener(event -> job.cancel());
    job.schedule();
  }

  private static void draw(Path file, SolidView view, Display display) {
    Draft.of(Installation.textOf(file), file, Installation.CATALOGUE)
        .project()
        .map(project -> new StackPicture(project.structure(), SAMPLES))
        .ifPresent(picture -> Widgets.later(display, view.control(), () -> view.show(picture)));
  }

  private static void addCards(
      Composite body,
      String title,
      List<Path> files,
      Consumer<Path> open,
      Map<Path, SolidView> pictures) {
    Widgets.label(body, title).setFont(JFaceResources.getBannerFont());
    Composite cards = Widgets.wide(new Composite(body, SWT.NONE));
    RowLayoutFactory.fillDefaults().wrap(true).fill(true).spacing(12).applyTo(cards);
    for (Path file : files) {
      Heading heading = Heading.of(Installation.textOf(file));
      Composite card = Widgets.grid(cards, 1);
      ((GridLayout) card.getLayout()).verticalSpacing = 2;
      SolidView picture = new SolidView(card);
      pictures.put(file, picture);
      GridDataFactory.swtDefaults().hint(WIDTH, PICTURE).applyTo(picture.control());
      picture.control().setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      picture.control().setToolTipText(heading.description());
      picture.control().addListener(SWT.MouseUp, event -> open.accept(file));
      GridDataFactory.swtDefaults()
          .hint(WIDTH, SWT.DEFAULT)
          .applyTo(
              Widgets.button(
                  card, Installation.titleOf(file).replace("&", "&&"), () -> open.accept(file)));
      Label words = new Label(card, SWT.WRAP);
      Widgets.setText(words, heading.summary());
      GridDataFactory.swtDefaults()
          .align(SWT.BEGINNING, SWT.BEGINNING)
          .hint(WIDTH, SWT.DEFAULT)
          .applyTo(words);
    }
  }

  @Override
  public void setFocus() {
    control.ifPresent(Control::setFocus);
  }
}
