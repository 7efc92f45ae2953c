package org.siegert.workbench.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.siegert.output.FileWork;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Recovery;
import org.siegert.workbench.internal.Settings;
import org.siegert.workbench.internal.widgets.Notice;

/**
 * Keeps a copy of unsaved edits, and offers it back if the workbench did not live to save or drop
 * them.
 */
final class CrashGuard {
  private static final int PERIOD_MILLISECONDS = 500;

  private final Composite parent;
  private final Document document;
  private final Notice notice;
  private final Path file = Settings.recovery().newFile();
  private Optional<Recovery.Copy> kept = Optional.empty();

  /** What earlier starts left. Each stays on disk until the user has answered. */
  private final Deque<Recovery.Copy> offers = new ArrayDeque<>();

  private CrashGuard(Composite parent, Document document) {
    this.parent = parent;
    this.document = document;
    this.notice = new Notice(parent);
  }

  /** Guards as long as the parent lives, and puts its offer there. */
  static void start(Composite parent, Document document) {
    CrashGuard guard = new CrashGuard(parent, document);
    Settings.recovery().copies().stream()
        .filter(copy -> copy.project().equals(document.file()))
        .forEach(guard.offers::add);
    guard.offer();
    parent.addDisposeListener(event -> guard.store(false));
    guard.look();
  }

  private void offer() {
    notice.hide();
    if (offers.isEmpty()) {
      return;
    }
    Recovery.Copy copy = offers.getFirst();
    if (copy.text().equals(document.text()) && !document.isDirty()) {
      answered();
      return;
    }
    notice.show(
        Notice.Tone.WARNING,
        "This project had unsaved changes when the workbench ended"
            + (offers.size() > 1 ? ", " + offers.size() + " times. The latest come first." : "."),
        new Notice.Offer(
            "Bring them back",
            () -> {
              document.restore(copy);
              if (store(document.isDirty())) {
                answered();
              }
            }),
        new Notice.Offer("Discard them", this::answered));
  }

  private void answered() {
    attempt(offers.removeFirst()::forget);
    offer();
  }

  private void look() {
    if (!parent.isDisposed()) {
      store(document.isDirty());
      parent.getDisplay().timerExec(PERIOD_MILLISECONDS, this::look);
    }
  }

  /** Returns whether the disk has what is wanted. */
  private boolean store(boolean unsaved) {
    Recovery.Copy now =
        new Recovery.Copy(file, document.file(), document.ancestor(), document.text());
    Optional<Recovery.Copy> wanted = unsaved ? Optional.of(now) : Optional.empty();
    boolean known = wanted.equals(kept);
    kept = wanted;
    return known || attempt(unsaved ? now::keep : now::forget);
  }

  private static boolean attempt(FileWork work) {
    try {
      work.run();
      return true;
    } catch (IOException failure) {
      ILog.of(CrashGuard.class).warn("No copy of the unsaved changes could be kept.", failure);
      return false;
    }
  }
}
