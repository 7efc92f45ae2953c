package org.siegert.core.model;

/**
 * A diffraction order: the reciprocal vector m b₁ + n b₂.
 *
 * @param m along the first reciprocal vector
 * @param n along the second; 0 on a grating
 */
public record Harmonic(int m, int n) implements Comparable<Harmonic> {
  public static final Harmonic ZERO = new Harmonic(0, 0);

  /** The difference. */
  public Harmonic minus(Harmonic other) {
    return new Harmonic(m - other.m, n - other.n);
  }

  @Override
  public int compareTo(Harmonic other) {
    return m != other.m ? Integer.compare(m, other.m) : Integer.compare(n, other.n);
  }

  /** As a project writes it. */
  @Override
  public String toString() {
    return n == 0 ? String.valueOf(m) : "[" + m + ", " + n + "]";
  }
}
