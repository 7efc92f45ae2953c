package org.siegert.project.internal;

/**
 * Input that is valid, but probably not what was meant.
 *
 * @param place where it stands
 * @param advice what is odd about it, and what to do
 */
public record Warning(Place place, String advice) {
  @Override
  public String toString() {
    return place + ": warning: " + advice;
  }
}
