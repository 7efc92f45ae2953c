package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a run gives: a {@link ModeResult}, a {@link SpectrumResult}, a {@link SweepResult} or
 * another kind. Plug-ins do not implement it: a plug-in's task gives a {@link TableResult}.
 */
public interface Result {
  /** The kind's name, by which viewers are chosen. */
  String type();

  /** The modes that it is, or has. */
  Optional<ModeResult> modes();

  /** The fields that were asked for. */
  FieldMaps fields();

  /** Whether nothing is missing and everything is within the tolerance. */
  boolean isSound();

  /**
   * With fixed harmonics, the largest error that their truncation leaves, if that is more than a
   * run with free ones would. No tolerance bounds it, so the verdict gives it.
   */
  default OptionalDouble truncationError() {
    return OptionalDouble.empty();
  }

  /** What the user should know, each a sentence. */
  List<String> notes();

  /** The outcome in a few words, such as "31 found, 31 counted, complete". */
  String verdict();
}
