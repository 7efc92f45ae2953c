package org.siegert.core.spi;

/**
 * An extension's answer to input that it cannot work with. The user sees the cause and the cure at
 * the line of the key, and the command exits with 2.
 */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String cure;

  /**
   * Makes a refusal.
   *
   * @param key the key at fault; if the project does not give it, its shape or run is blamed
   * @param cause what is wrong, as a phrase
   * @param cure what to do, as a sentence
   */
  public RefusalException(String key, String cause, String cure) {
    super(cause);
    this.key = key;
    this.cure = cure;
  }

  /** The key at fault. */
  public String key() {
    return key;
  }

  /** What to do. */
  public String cure() {
    return cure;
  }
}
