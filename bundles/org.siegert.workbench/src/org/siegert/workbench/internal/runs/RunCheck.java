package org.siegert.workbench.internal.runs;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.engine.run.Engine;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Runner;
import org.siegert.project.edit.Draft;

/** Asks the solver in the background what the current run will take, once typing has paused. */
final class RunCheck extends Job {
  private static final int PAUSE_MILLISECONDS = 250;

  /** The text is part of it, since an objection names a line. */
  private record Question(String text, String name, ConfiguredRun run) {
    boolean isSameAs(Question other) {
      return text.equals(other.text) && name.equals(other.name);
    }
  }

  private record Answer(Question question, String estimate, Optional<InputException> refusal) {}

  private final Runner runner;
  private final Runnable onAnswer;
  private volatile Optional<Question> question = Optional.empty();
  private volatile Optional<Answer> answer = Optional.empty();

  RunCheck(Catalogue catalogue, Runnable onAnswer) {
    super("Siegert: checking a run");
    this.runner = new Runner(catalogue, 1, false);
    this.onAnswer = onAnswer;
    setSystem(true);
  }

  void request(Draft draft, Optional<String> name) {
    question =
        name.flatMap(draft::run).map(run -> new Question(draft.yaml().text(), run.name(), run));
    if (question.isPresent() && current().isEmpty()) {
      schedule(PAUSE_MILLISECONDS);
    }
  }

  private Optional<Answer> current() {
    return answer.filter(given -> question.filter(given.question()::isSameAs).isPresent());
  }

  Optional<InputException> refusal() {
    return current().flatMap(Answer::refusal);
  }

  String estimate() {
    return current()
        .map(Answer::estimate)
        .orElse(question.isPresent() ? "Size: …" : "Size: unknown until the error is mended");
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    question.ifPresent(
        asked -> {
          answer = Optional.of(answerTo(asked));
          onAnswer.run();
        });
    return Status.OK_STATUS;
  }

  private Answer answerTo(Question asked) {
    try {
      boolean rises =
          asked.run().problem().filter(problem -> problem.harmonics().isEmpty()).isPresent();
      String lead =
          rises ? "Harmonics are added until the tolerance holds. It begins with " : "Size: ";
      String size =
          runner.check(asked.run()).map(own -> lead + Engine.inWords(own) + ".").orElse("");
      return new Answer(asked, size, Optional.empty());
    } catch (InputException refusal) {
      return new Answer(asked, "Size: the solver refuses this run", Optional.of(refusal));
    } catch (RuntimeException failure) {
      return new Answer(asked, "Size: unknown (" + failure + ")", Optional.empty());
    }
  }
}
