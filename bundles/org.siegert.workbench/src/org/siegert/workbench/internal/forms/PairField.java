package org.siegert.workbench.internal.forms;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.siegert.project.edit.Document;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * Two numbers, written [first, second].
 *
 * @param hints what each is, shown while it is empty
 * @param secondOptional whether the first may stand alone
 * @param absent the first's value if the key is left out; with none the key is required
 */
record PairField(Caption caption, List<String> hints, boolean secondOptional, String absent)
    implements Field {
  static PairField complex(Caption caption, String absent) {
    return new PairField(
        caption, List.of(absent.isEmpty() ? "real" : absent, "imaginary"), true, absent);
  }

  @Override
  public Editor create(Composite parent, Document document) {
    Composite row = Widgets.grid(parent, 2);
    Entry first = new Entry(row, caption.label(), hints.get(0), document);
    Entry second = new Entry(row, caption.label() + ", " + hints.get(1), hints.get(1), document);
    Runnable edit =
        () ->
            document.type(
                caption.path().toString(), text -> edit(text, first.value(), second.value()));
    first.onTyping(edit);
    second.onTyping(edit);
    return new Editor(
        row,
        draft -> {
          boolean pair = draft.steps(caption.path()).equals(List.of("0", "1"));
          first.show(draft.textAt(pair ? caption.path().child(0) : caption.path()));
          second.show(pair ? draft.textAt(caption.path().child(1)) : "");
        });
  }

  private YamlText edit(YamlText text, String first, String second) {
    if (first.isEmpty() && second.isEmpty() && !absent.isEmpty()) {
      return text.remove(caption.path());
    }
    if (second.isEmpty() && secondOptional) {
      return text.setWord(caption.path(), first);
    }
    String own = YamlWriter.scalar(first.isEmpty() ? absent.strip() : first);
    return text.setYaml(caption.path(), "[" + own + ", " + YamlWriter.scalar(second) + "]");
  }
}
