package org.siegert.workbench.internal.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.siegert.core.input.InputException;
import org.siegert.files.AtomicFiles;
import org.siegert.materials.BuiltIn;
import org.siegert.materials.Material;
import org.siegert.plots.Axis;
import org.siegert.plots.AxisUnits;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.plots.figures.MaterialFigure;
import org.siegert.project.Project;
import org.siegert.project.edit.Additions;
import org.siegert.project.edit.Change;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Item;
import org.siegert.project.edit.Rearrangements;
import org.siegert.project.read.ProjectReader;
import org.siegert.project.text.YamlWriter;
import org.siegert.workbench.chart.PlotPanel;
import org.siegert.workbench.internal.Installation;
import org.siegert.workbench.internal.Settings;
import org.siegert.workbench.internal.editor.Commands;
import org.siegert.workbench.internal.editor.ProjectEditor;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * Finds a material among the built-in ones and a folder's files, plots its n and k, and adds it to
 * the project.
 */
public final class MaterialsView extends ViewPart {
  private static final int MOST_LISTED = 500;

  private record Controls(
      Text search, org.eclipse.swt.widgets.List names, Button use, PlotPanel plot, Label note) {}

  private Optional<Controls> controls = Optional.empty();

  /** By their names within the folder. */
  private List<String> files = List.of();

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).applyTo(all);
    Text search = Widgets.wide(new Text(all, SWT.SEARCH | SWT.ICON_CANCEL));
    search.setMessage("Search, such as: Au Johnson");
    Widgets.button(all, "Folder…", this::chooseAFolder)
        .setToolTipText("A folder of refractiveindex.info files, or of tables");
    Button use = Widgets.button(all, "Add to the project", this::use);
    org.eclipse.swt.widgets.List names =
        new org.eclipse.swt.widgets.List(all, SWT.SINGLE | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).hint(50, 170).applyTo(names);
    Label note = Widgets.wide(new Label(all, SWT.WRAP));
    PlotPanel plot = new PlotPanel(all, item -> {});
    plot.setUnits(new AxisUnits(Optional.of("um"), Double.NaN, 1));
    Stream.of(note, Widgets.filling(plot.control()))
        .forEach(part -> ((GridData) part.getLayoutData()).horizontalSpan = 3);
    controls = Optional.of(new Controls(search, names, use, plot, note));
    search.addModifyListener(event -> list());
    names.addListener(SWT.Selection, event -> draw());
    list();
    scan();
  }

  private void chooseAFolder() {
    Optional<String> folder = new DirectoryDialog(getSite().getShell()).openDialog();
    if (folder.isPresent()) {
      Settings.setMaterials(Path.of(folder.get()));
      scan();
    }
  }

  private void scan() {
    Display display = getSite().getShell().getDisplay();
    Label note = controls.orElseThrow().note();
    Optional<Path> folder = Settings.materials();
    if (folder.isPresent()) {
      ICoreRunnable work = monitor -> Widgets.later(display, note, listing(folder.get(), note));
      Job.createSystem("Siegert: listing materials", work).schedule();
    }
  }

  /** Reads a folder, and gives what the display is then to do. */
  private Runnable listing(Path folder, Label note) {
    try (Stream<Path> all = Files.walk(folder, 8)) {
      List<String> found =
          all.map(file -> folder.relativize(file).toString())
              .filter(name -> name.matches("(?i).*\\.(ya?ml|csv|txt|nk|dat)"))
              .sorted()
              .toList();
      return () -> {
        files = found;
        list();
      };
    } catch (IOException | UncheckedIOException unreadable) {
      return () -> Widgets.setText(note, folder + " cannot be read. Choose another folder.");
    }
  }

  private void list() {
    Controls shown = controls.orElseThrow();

    List<String> words = List.of(shown.search().getText().toLowerCase(Locale.ROOT).split("\\s+"));
    // A whole word, such as the formula Si, comes before names that only contain it.
    List<String> found =
        Stream.concat(
                BuiltIn.NAMES.stream().filter(name -> !name.equals(BuiltIn.PERFECT_CONDUCTOR)),
                files.stream())
            .filter(name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains))
            .sorted(
                Comparator.comparing(
                    name ->
                        !List.of(name.toLowerCase(Locale.ROOT).split("\\W")).containsAll(words)))
            .toList();
    shown.names().setItems(found.stream().limit(MOST_LISTED).toArray(String[]::new));
    shown.names().select(0);
    Widgets.setText(
        shown.note(),
        Settings.materials()
            .map(
                folder ->
                    found.size()
                        + " found, among the built-in materials and the files in "
                        + folder)
            .orElse(
                "These are built in. Press Folder to search your copy of refractiveindex.info too."));
    draw();
  }

  private Optional<String> chosen() {
    return Stream.of(controls.orElseThrow().names().getSelection()).findFirst();
  }

  private static String definition(String file) {
    return "{file: " + YamlWriter.scalar(file) + "}";
  }

  private void draw() {
    Controls shown = controls.orElseThrow();
    shown.use().setEnabled(false);
    if (chosen().isEmpty()) {
      shown.plot().explain("No material has that in its name.");
      return;
    }
    String name = chosen().orElseThrow();
    boolean builtIn = BuiltIn.NAMES.contains(name);
    try {
      List<Material> parts = builtIn ? BuiltIn.named(name, 1) : List.of(read(name));
      List<Plot> plots =
          parts.stream()
              .map(part -> MaterialFigure.of(part, Optional.empty(), Optional.of("um")))
              .toList();
      Plot first = plots.get(0);
      shown.plot().show(plots.size() == 1 ? first : crystal(first, plots.get(1)), false);
      shown.use().setEnabled(!builtIn);
      shown
          .use()
          .setToolTipText(
              builtIn
                  ? "A built-in material is in every form's list of media already."
                  : "Copy its file beside the project, and give it a name");
    } catch (InputException unreadable) {
      shown.plot().explain(Widgets.sentence(unreadable.advice()));
    }
  }

  private static Material read(String file) {
    String text =
        "{format: 1, length_unit: um, materials: {it: "
            + definition(file)
            + "}, structure: {layers: [{thickness: 1, material: it}]}}";
    Path beside = Settings.materials().orElseThrow().resolve("materials");
    Project project = ProjectReader.parseDraft(text, beside, Installation.CATALOGUE);
    return Material.of(project.structure().dispersions().get(0));
  }

  private static Plot crystal(Plot ordinary, Plot extraordinary) {
    List<Trace.Lines> lines =
        List.of(
            indexIn(ordinary, "ordinary n", Ink.BLUE),
            indexIn(extraordinary, "extraordinary n", Ink.GREEN));
    Axis y =
        Axis.around(
            "n", lines.stream().flatMapToDouble(trace -> Arrays.stream(trace.lines().get(0).y())));
    return new Plot(ordinary.name(), ordinary.title(), ordinary.x(), y, List.copyOf(lines));
  }

  private static Trace.Lines indexIn(Plot plot, String label, Ink ink) {
    return new Trace.Lines(
        label, plot.lines().findFirst().orElseThrow().lines(), Trace.Pen.SOLID, ink);
  }

  private void use() {
    Commands.active(getSite().getWorkbenchWindow())
        .map(ProjectEditor::document)
        .filter(document -> document.draft().root().isPresent())
        .ifPresent(this::addTo);
  }

  private void addTo(Document document) {
    String file = chosen().orElseThrow();
    List<String> parts =
        Stream.of(file.replaceFirst("\\.\\w+$", "").split("[/\\\\]"))
            .filter(part -> !part.equals("nk"))
            .toList();
    String name =
        Rearrangements.freeName(
            document.draft().yaml(),
            Item.MATERIALS.path(),
            String.join("_", parts.subList(Math.max(0, parts.size() - 2), parts.size()))
                .replaceAll("[^\\p{L}\\d]", "_"));
    try {
      byte[] bytes = Files.readAllBytes(Settings.materials().orElseThrow().resolve(file));
      String copy = "materials/" + name + file.substring(file.lastIndexOf('.'));
      Path target = document.file().resolveSibling(copy);
      if (Files.exists(target) && !Arrays.equals(bytes, Files.readAllBytes(target))) {
        throw new IOException(target + " is another file");
      }
      AtomicFiles.write(Map.of(target, bytes));
      document.change(
          text -> {
            Change added = new Additions(text, document.catalogue()).material(name);
            return new Change(added.text().setYaml(added.focus(), definition(copy)), added.focus());
          });
    } catch (IOException failure) {
      MessageDialog.openError(
          getSite().getShell(),
          "The material was not added",
          "Its file could not be copied beside the project: " + failure.getMessage());
    }
  }

  @Override
  public void setFocus() {
    controls.ifPresent(shown -> shown.search().setFocus());
  }
}
