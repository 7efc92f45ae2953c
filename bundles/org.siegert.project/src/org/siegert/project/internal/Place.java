package org.siegert.project.internal;

/**
 * Where in the user's input something stands.
 *
 * @param source a file as the user named it, or an option on the command line
 * @param line counted from 1; 0 where there are no lines
 */
public record Place(String source, int line) {
  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
