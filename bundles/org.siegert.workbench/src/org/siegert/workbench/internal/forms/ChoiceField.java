package org.siegert.workbench.internal.forms;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.siegert.core.input.KeyPath;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;
import org.siegert.project.text.YamlText;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * One of a list.
 *
 * @param chosen finds the one that a project has
 * @param choose makes a project have one
 */
record ChoiceField(
    Caption caption,
    List<String> choices,
    Function<Draft, String> chosen,
    BiFunction<YamlText, String, YamlText> choose)
    implements Field {
  /** For a key whose value is a word. The first choice stands for leaving it out. */
  static ChoiceField optional(Caption caption, String absent, Collection<String> words) {
    return new ChoiceField(
        caption,
        Stream.concat(Stream.of(absent), words.stream()).distinct().toList(),
        wordAt(caption.path(), absent),
        (text, word) ->
            word.equals(absent) ? text.remove(caption.path()) : text.setWord(caption.path(), word));
  }

  static Function<Draft, String> wordAt(KeyPath path, String absent) {
    return draft -> draft.find(path).isEmpty() ? absent : draft.textAt(path);
  }

  @Override
  public Editor create(Composite parent, Document document) {
    return create(parent, choice -> document.edit(text -> choose.apply(text, choice)));
  }

  /** Takes what to do with a choice. */
  Editor create(Composite parent, Consumer<String> listener) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    // The wheel is for scrolling the form, and must not change a value on its way.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event -> {
          String choice = combo.getText();
          // Later, since the change may replace this very control.
          combo.getDisplay().asyncExec(() -> listener.accept(choice));
        });
    return new Editor(combo, draft -> Widgets.setChoices(combo, choices, choiceIn(draft)));
  }

  private String choiceIn(Draft draft) {
    String word = chosen.apply(draft);
    return choices.contains(word)
        ? word
        : choices.stream().filter(word::equalsIgnoreCase).findFirst().orElse("");
  }
}
