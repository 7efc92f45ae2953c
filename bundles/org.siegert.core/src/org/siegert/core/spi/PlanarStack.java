package org.siegert.core.spi;

import java.util.List;
import org.siegert.core.model.Medium;

/**
 * A stack of homogeneous films. Heights z are measured from its middle.
 *
 * @param above the upper cladding
 * @param films from the top down
 * @param below the lower cladding
 */
public record PlanarStack(Medium above, List<Film> films, Medium below) {
  /**
   * One film, which may stand for a patterned part of a structure.
   *
   * @param bottom its lower face
   * @param top its upper face
   * @param medium its medium, or the pattern's mean
   * @param patterned whether it stands for a pattern
   * @param peakIndex the largest |n| in what it stands for, which sets how fast fields vary in it
   */
  public record Film(
      double bottom, double top, Medium medium, boolean patterned, double peakIndex) {
    /** Its extent in z. */
    public double thickness() {
      return top - bottom;
    }
  }

  /** Copies the list. */
  public PlanarStack {
    films = List.copyOf(films);
  }

  /** The height of the upper surface, which is half the thickness. */
  public double top() {
    return films.get(0).top();
  }

  /** The films between the middle plane and the top; one that the plane crosses is cut there. */
  public List<Film> upperHalf() {
    return films.stream()
        .filter(film -> film.top() > 1e-12 * top())
        .map(
            film ->
                new Film(
                    film.bottom() > 1e-12 * top() ? film.bottom() : 0,
                    film.top(),
                    film.medium(),
                    film.patterned(),
                    film.peakIndex()))
        .toList();
  }
}
