package org.siegert.core.model;

/** What a run gives. More kinds may be added. */
public sealed interface Result permits ModeResult {
  /** The kind's name, by which viewers are chosen. */
  String type();

  /** Whether nothing is missing and everything is within the tolerance. */
  boolean isSound();

  /** The outcome in a few words, such as "31 found, 31 counted, complete". */
  String verdict();
}
