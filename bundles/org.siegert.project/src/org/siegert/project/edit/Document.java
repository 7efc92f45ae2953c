package org.siegert.project.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.files.AtomicFiles;
import org.siegert.files.Checksum;
import org.siegert.files.TextFile;
import org.siegert.project.text.YamlText;

/** A project file that is being edited: its text, its selection and its state on disk. */
public final class Document {
  /** A longer pause between keys begins a new step of undo. */
  private static final long PAUSE_NANOSECONDS = 1_000_000_000L;

  private record Snapshot(String text, KeyPath selection) {}

  /** One change, which can be taken back and made again. */
  public final class Step {
    private Snapshot other;

    private Step(Snapshot before) {
      this.other = before;
    }

    /** Takes it back, or makes it again if it has been taken back. */
    public void reverse() {
      Snapshot wanted = other;
      other = new Snapshot(text(), selection);
      typing = "";
      show(wanted);
    }
  }

  private final Catalogue catalogue;
  private Consumer<Step> history = step -> {};
  private final List<Runnable> listeners = new ArrayList<>();
  private Path file;
  private Draft draft;
  private KeyPath selection = Item.STRUCTURE.path();

  /** The file's text as it was last read or written, with its own line ends. */
  private String onDisk;

  private String ancestor;

  /** Names the run of keystrokes that the last edit belongs to; empty once that has ended. */
  private String typing = "";

  private String beforeTyping = "";
  private long lastKey;
  private boolean sliding;

  /**
   * Reads the file, whatever faults it has. One that cannot be read is an {@link InputException}.
   */
  public Document(Path file, Catalogue catalogue) {
    this.file = file;
    this.catalogue = catalogue;
    this.onDisk = read(file);
    this.ancestor = Checksum.of(onDisk);
    this.draft = Draft.of(normalised(onDisk), file, catalogue);
  }

  private static String read(Path file) {
    return TextFile.read(file, new Place(file.toString(), 0));
  }

  private static String normalised(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Sets who keeps its steps. */
  public void onStep(Consumer<Step> keeper) {
    history = keeper;
  }

  public Path file() {
    return file;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Draft draft() {
    return draft;
  }

  public String text() {
    return draft.yaml().text();
  }

  public Item selected() {
    return draft.root().map(root -> Item.holding(selection, root)).orElse(Item.STRUCTURE);
  }

  public void select(KeyPath path) {
    typing = "";
    show(new Snapshot(text(), path));
  }

  /** Makes a change that one undo takes back. */
  public void change(Function<YamlText, Change> edit) {
    Change change = edit.apply(draft.yaml());
    typing = "";
    record(new Snapshot(change.text().text(), change.focus()));
  }

  /** The same, with the selected item staying selected. */
  public void edit(UnaryOperator<YamlText> edit) {
    change(text -> new Change(edit.apply(text), selected().path()));
  }

  /**
   * Takes a keystroke. Those in a row under one name are one change, each applied to the text
   * before the first, so that a key which is cleared and typed again keeps its place and its
   * comment.
   */
  public void type(String name, UnaryOperator<YamlText> edit) {
    boolean goesOn =
        name.equals(typing) && (sliding || System.nanoTime() - lastKey < PAUSE_NANOSECONDS);
    beforeTyping = goesOn ? beforeTyping : text();
    Snapshot next = new Snapshot(edit.apply(new YamlText(beforeTyping)).text(), selection);
    if (goesOn) {
      show(next);
    } else if (!next.text().equals(text())) {
      typing = name;
      record(next);
    }
    lastKey = System.nanoTime();
  }

  /** Takes the place that a slider or a shape has been dragged to. A drag is one change. */
  public void slide(String name, UnaryOperator<YamlText> edit) {
    sliding = true;
    try {
      type("slider " + name, edit);
    } finally {
      sliding = false;
    }
  }

  /** Whether the change that listeners are hearing of is a slider's. */
  public boolean isSliding() {
    return sliding;
  }

  public void endTyping() {
    typing = "";
  }

  private void record(Snapshot next) {
    if (!next.text().equals(text())) {
      history.accept(new Step(new Snapshot(text(), selection)));
    }
    show(next);
  }

  private void show(Snapshot snapshot) {
    selection = snapshot.selection();
    if (!snapshot.text().equals(text())) {
      draft = Draft.of(snapshot.text(), file, catalogue);
    }
    listeners.forEach(Runnable::run);
  }

  /** Reads the text again, for when a file that it names may have changed. */
  public void recheck() {
    draft = Draft.of(text(), file, catalogue);
    listeners.forEach(Runnable::run);
  }

  public boolean isDirty() {
    return !text().equals(normalised(onDisk));
  }

  /** Writes UTF-8, with the line ends that the file had. */
  public void save() throws IOException {
    saveAs(file, text());
  }

  /** The same in another place, for which the text may have had to change. */
  void saveAs(Path target, String text) throws IOException {
    String written = onDisk.contains("\r\n") ? text.replace("\n", "\r\n") : text;
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("the file is read-only");
    }
    AtomicFiles.write(target, written);
    agreeWith(written);
    file = target;
    change(old -> new Change(new YamlText(text), selection));
    recheck();
  }

  /** Whether another program has changed or removed the file. */
  public boolean hasChangedOnDisk() {
    return isDirty() && !ancestor.equals(Checksum.of(onDisk)) || !currentOnDisk().equals(onDisk);
  }

  private void agreeWith(String disk) {
    onDisk = disk;
    ancestor = Checksum.of(disk);
  }

  /** The checksum of the file's text that this one was made from. */
  public String ancestor() {
    return ancestor;
  }

  /**
   * Takes edits that an earlier start left. If the file is not the one that they were made to, it
   * counts as changed on disk.
   */
  public void restore(Recovery.Copy copy) {
    ancestor = copy.ancestor();
    change(old -> new Change(new YamlText(copy.text()), selection));
  }

  private String currentOnDisk() {
    try {
      return read(file);
    } catch (InputException gone) {
      return "";
    }
  }

  /** Takes the file's text in place of this one, as a change that can be undone. */
  public void reload() {
    agreeWith(currentOnDisk());
    change(old -> new Change(new YamlText(normalised(onDisk)), selection));
  }

  /** Keeps this text, which then counts as unsaved. */
  public void ignoreDisk() {
    agreeWith(currentOnDisk());
    listeners.forEach(Runnable::run);
  }
}
