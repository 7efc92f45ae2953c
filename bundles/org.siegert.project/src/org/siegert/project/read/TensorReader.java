package org.siegert.project.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Anisotropy;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Medium;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;

/**
 * Reads the forms in which a medium's tensors are written.
 *
 * @param parts reads a medium that is a part of one
 */
record TensorReader(Values values, BiFunction<Node.Mapping, String, Medium> parts) {
  /** The keys of a medium that only an anisotropic one has. */
  static final List<String> KEYS =
      List.of("ordinary", "extraordinary", "axis", "rotation", "gyration");

  static final Dyadic ZERO = Dyadic.UNIT.times(Complex.ZERO);

  private static final List<String> ENTRIES =
      List.of("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz");

  /** A crystal with one optic axis, before that is given a direction. */
  record Uniaxial(Medium ordinary, Medium extraordinary) {
    Anisotropy along(double[] axis) {
      Dyadic along = Dyadic.of((i, j) -> Complex.of(axis[i] * axis[j]));
      Dyadic across = Dyadic.UNIT.plus(along.times(Complex.of(-1)));
      return new Anisotropy(
          ZERO,
          List.of(new Anisotropy.Part(ordinary, across), new Anisotropy.Part(extraordinary, along)),
          across.times(ordinary.mu()).plus(along.times(extraordinary.mu())));
    }
  }

  /** Any medium's tensors. */
  static Anisotropy of(Medium medium) {
    return medium
        .anisotropy()
        .orElseGet(
            () ->
                new Anisotropy(
                    ZERO,
                    List.of(new Anisotropy.Part(medium, Dyadic.UNIT)),
                    Dyadic.UNIT.times(medium.mu())));
  }

  Uniaxial uniaxial(Node.Mapping mapping, String owner) {
    return new Uniaxial(ray(mapping, "ordinary", owner), ray(mapping, "extraordinary", owner));
  }

  private Medium ray(Node.Mapping mapping, String key, String owner) {
    Node node = Fields.required(mapping, key, owner, "a medium, like {n: 1.5}");
    return part(Fields.mapping(node, "'" + key + "'", "{n: 1.5}"), key);
  }

  private Medium part(Node.Mapping mapping, String key) {
    Medium medium = parts.apply(mapping, "'" + key + "'");
    if (medium.anisotropy().isPresent() || medium.equals(Medium.PERFECT_CONDUCTOR)) {
      throw new InputException(
          mapping.place(),
          "'" + key + "' is a part of a tensor, and is itself a tensor or a perfect conductor",
          "Give it an isotropic medium.");
    }
    return medium;
  }

  /** A unit vector, which is along z unless the mapping has an axis. */
  double[] axis(Node.Mapping mapping) {
    double[] axis =
        mapping
            .find("axis")
            .map(node -> numbers(node, "axis", "[x, y, z]"))
            .orElse(new double[] {0, 0, 1});
    double length = Math.sqrt(Arrays.stream(axis).map(part -> part * part).sum());
    if (length == 0) {
      throw new InputException(
          mapping.placeOf("axis"),
          "'axis' has no length, and so no direction",
          "Give it one, like [0, 0, 1].");
    }
    return Arrays.stream(axis).map(part -> part / length).toArray();
  }

  private static List<Node> three(Node node, String key, String form) {
    List<Node> items = Fields.list(node, "'" + key + "'", form);
    if (items.size() != 3) {
      throw new InputException(
          node.place(),
          "'" + key + "' has " + items.size() + " values",
          "Write it as " + form + ".");
    }
    return items;
  }

  private double[] numbers(Node node, String key, String form) {
    return three(node, key, form).stream()
        .mapToDouble(item -> values.number(item, key, Parameter.Range.ANY, false))
        .toArray();
  }

  /**
   * Of ε or of μ by its entries. One off the diagonal that is left out equals its transposed
   * partner, or 0.
   */
  Anisotropy entries(Node.Mapping mapping, String key) {
    Fields.allowOnly(mapping, ENTRIES);
    Anisotropy sum = new Anisotropy(ZERO, List.of(), Dyadic.UNIT);
    for (int i = 0; i < ENTRIES.size(); i++) {
      int place = i;
      if (i % 4 == 0) {
        Fields.required(
            mapping, ENTRIES.get(i), "the tensor '" + key + "'", "each of xx, yy and zz");
      }
      Optional<Node> entry =
          mapping
              .find(ENTRIES.get(i))
              .or(() -> mapping.find(ENTRIES.get(place % 3 * 3 + place / 3)));
      if (entry.isPresent()) {
        Dyadic unit = Dyadic.of((row, column) -> Complex.of(3 * row + column == place ? 1 : 0));
        sum = plus(sum, entry.get(), key, unit);
      }
    }
    if (key.equals("mu") && !sum.parts().isEmpty()) {
      throw new InputException(
          mapping.place(),
          "an entry of 'mu' is dispersive, and only eps may be",
          "Give it a number.");
    }
    return sum;
  }

  /** Adds a number, or the ε of a medium, times some weights. */
  private Anisotropy plus(Anisotropy sum, Node entry, String key, Dyadic weights) {
    Dyadic constant = sum.constant();
    List<Anisotropy.Part> all = new ArrayList<>(sum.parts());
    if (entry instanceof Node.Mapping medium) {
      all.add(new Anisotropy.Part(part(medium, key), weights));
    } else {
      constant = constant.plus(weights.times(values.complex(entry, key)));
    }
    return new Anisotropy(constant, List.copyOf(all), sum.mu());
  }

  /** With a mapping's gyration added, and then its rotation applied. */
  Anisotropy finished(Anisotropy given, Node.Mapping mapping) {
    Anisotropy tensors = given;
    List<Node> gyration =
        mapping
            .find("gyration")
            .map(node -> three(node, "gyration", "[gx, gy, gz]"))
            .orElse(List.of());
    for (int i = 0; i < gyration.size(); i++) {
      int axis = i;
      tensors =
          plus(
              tensors,
              gyration.get(i),
              "gyration",
              Dyadic.of(
                  (row, column) ->
                      new Complex(0, (row - column) * (column - axis) * (axis - row) / 2.0)));
    }
    Optional<Dyadic> rotation =
        mapping
            .find("rotation")
            .map(node -> numbers(node, "rotation", "[about z, about x, about z], in degrees"))
            .map(
                angles ->
                    about(2, angles[0]).times(about(0, angles[1])).times(about(2, angles[2])));
    return rotation.isEmpty()
        ? tensors
        : tensors.mapped(tensor -> Tensors.turned(tensor, rotation.get()));
  }

  private static Dyadic about(int axis, double degrees) {
    double angle = Math.toRadians(degrees);
    return Dyadic.of(
        (row, column) ->
            Complex.of(
                row.equals(column)
                    ? row == axis ? 1 : Math.cos(angle)
                    : row == axis || column == axis
                        ? 0
                        : Math.sin(angle) * (row == (axis + 1) % 3 ? -1 : 1)));
  }
}
