package org.siegert.project.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.extensions.Plugin;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.input.Place;
import org.siegert.core.model.Anisotropy;
import org.siegert.core.model.Dyadic;
import org.siegert.core.model.Medium;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.LengthUnits;
import org.siegert.files.Node;
import org.siegert.materials.Amplified;
import org.siegert.materials.BuiltIn;
import org.siegert.materials.Material;
import org.siegert.numerics.Complex;
import org.siegert.project.edit.Media;

/** Reads a medium: eps, n, a named material or a uniaxial crystal, with an optional mu. */
final class MediumReader {

  private final Values values;
  private final MaterialReader dispersive;
  private final TensorReader tensors;
  private final Map<String, Medium> materials = new LinkedHashMap<>();

  /** The materials that have an axis, which each use of them may set. */
  private final Map<String, TensorReader.Uniaxial> crystals = new HashMap<>();

  private final List<Plugin> plugins = new ArrayList<>();

  MediumReader(MaterialReader dispersive, Node.Mapping definitions) {
    this.values = dispersive.arguments().values();
    this.dispersive = dispersive;
    this.tensors = new TensorReader(values, this::part);
    for (Node.Entry entry : definitions.entries()) {
      Node.Mapping definition = Fields.mapping(entry.value(), "a material", "{n: 1.5}");
      String owner = "the material '" + entry.key() + "'";
      materials.put(entry.key(), define(entry.key(), definition, owner));
      if (definition.find("ordinary").isPresent() && definition.find("model").isEmpty()) {
        crystals.put(entry.key(), tensors.uniaxial(definition, owner));
      }
    }
  }

  private Medium part(Node.Mapping part, String owner) {
    KeyPath path = part.place().path();
    return define(path.depth() > 1 ? path.parent().last() + " " + path.last() : owner, part, owner);
  }

  /** A material, or a part of a tensor. Either may be a file or a model. */
  private Medium define(String name, Node.Mapping definition, String owner) {
    Fields.allowOnly(definition, Media.KEYS, dispersive.keys(definition));
    definition.find("model").ifPresent(any -> plugins.add(dispersive.modelOf(definition).plugin()));
    return Media.KEYS.containsAll(definition.keys())
        ? read(definition, owner)
        : amplified(
            MaterialReader.mediumOf(dispersive.read(name, definition)),
            dispersive.keys(definition).contains("gain") ? definition.without("gain") : definition);
  }

  /** The project's own materials, and the built-in ones that it has used. */
  Map<String, Medium> materials() {
    return Collections.unmodifiableMap(materials);
  }

  /** Those whose models the materials name. */
  List<Plugin> plugins() {
    return plugins;
  }

  private Medium material(Node node, Node.Mapping user) {
    String name =
        Fields.choice(
            node,
            "material",
            Stream.concat(materials.keySet().stream(), BuiltIn.NAMES.stream()).distinct().toList());
    Medium material = materials.computeIfAbsent(name, builtIn -> builtIn(builtIn, node.place()));
    return user.find("axis").isEmpty() || !crystals.containsKey(name)
        ? withoutAnAxis(material, user)
        : crystals.get(name).along(tensors.axis(user)).medium();
  }

  /** Whether a shape, which need not be made, is of that material. */
  boolean namesAPerfectConductor(Node shape) {
    return shape instanceof Node.Mapping mapping
        && mapping
            .find("material")
            .filter(name -> material(name, mapping).equals(Medium.PERFECT_CONDUCTOR))
            .isPresent();
  }

  private Medium builtIn(String name, Place place) {
    if (name.equals(BuiltIn.PERFECT_CONDUCTOR)) {
      return Medium.PERFECT_CONDUCTOR;
    }
    List<Medium> parts =
        dispersive.builtIn(name, place).stream().map(MaterialReader::mediumOf).toList();
    return parts.size() == 1
        ? parts.get(0)
        : crystals
            .computeIfAbsent(name, any -> new TensorReader.Uniaxial(parts.get(0), parts.get(1)))
            .along(new double[] {0, 0, 1})
            .medium();
  }

  private static Medium withoutAnAxis(Medium medium, Node.Mapping mapping) {
    if (mapping.find("axis").isPresent()) {
      throw new InputException(
          mapping.placeOf("axis"),
          "only a uniaxial medium has an 'axis'",
          "Give it 'ordinary' and 'extraordinary', or turn a tensor with 'rotation'.");
    }
    return medium;
  }

  /** Reads a mapping that holds a medium and nothing else. */
  Medium alone(Node.Mapping mapping, String owner) {
    Fields.allowOnly(mapping, Media.KEYS);
    return read(mapping, owner);
  }

  Medium read(Node.Mapping mapping, String owner) {
    return amplified(withoutGain(mapping, owner), mapping);
  }

  private Medium amplified(Medium host, Node.Mapping mapping) {
    if (mapping.find("gain").isEmpty()) {
      return host;
    }
    if (values.unit().isEmpty()) {
      throw new InputException(
          mapping.placeOf("gain"),
          "'gain' is in 1/cm, and the project has no length unit",
          "Add 'length_unit', or give n a negative imaginary part.");
    }
    if (host.anisotropy().isPresent()
        || host.equals(Medium.PERFECT_CONDUCTOR)
        || host.dispersion().flatMap(own -> Material.of(own).table()).isPresent()) {
      throw new InputException(
          mapping.placeOf("gain"),
          "'gain' goes with an isotropic number or formula, and not with a tensor or a table",
          "Give the medium its n at the laser's wavelength.");
    }
    double gain =
        values.number(mapping.find("gain").orElseThrow(), "gain", Parameter.Range.ANY, false)
            * 100
            * LengthUnits.metres(values.unit().orElseThrow());
    // Its ε in the window is filled in for each run. The sign of its loss must show before that.
    return new Medium(
        host.eps().minus(new Complex(0, 1e-9 * Math.signum(gain))),
        host.mu(),
        Optional.of(new Amplified(host, gain)));
  }

  private Medium withoutGain(Node.Mapping mapping, String owner) {
    Node.Entry way = wayOf(mapping, owner);
    Optional<Node> mu = mapping.find("mu");
    Optional<Complex> scalarMu =
        mu.filter(node -> !(node instanceof Node.Mapping)).map(node -> notZero(node, "mu"));
    Medium base =
        switch (way.key()) {
          case "material" -> material(way.value(), mapping);
          case "ordinary" -> tensors.uniaxial(mapping, owner).along(tensors.axis(mapping)).medium();
          default -> withoutAnAxis(byValue(way, scalarMu.orElse(Complex.ONE)), mapping);
        };
    if (Stream.of("mu", "rotation", "gyration").allMatch(key -> mapping.find(key).isEmpty())
        || base.equals(Medium.PERFECT_CONDUCTOR)) {
      return base;
    }
    if (way.key().equals("n") && mu.isPresent() && scalarMu.isEmpty()) {
      throw new InputException(
          way.place(),
          "if 'mu' is a tensor, 'n' does not determine eps",
          "Give 'eps' in its place.");
    }
    Anisotropy own = TensorReader.of(base);
    Dyadic permeability =
        scalarMu
            .map(Dyadic.UNIT::times)
            .or(() -> mu.map(node -> tensors.entries((Node.Mapping) node, "mu").constant()))
            .orElse(own.mu());
    return checked(
        tensors.finished(new Anisotropy(own.constant(), own.parts(), permeability), mapping),
        mapping.place());
  }

  private static Node.Entry wayOf(Node.Mapping mapping, String owner) {
    if (mapping.find("extraordinary").isPresent()) {
      Fields.required(mapping, "ordinary", owner, "a medium, like {n: 1.5}");
    }
    List<Node.Entry> given =
        mapping.entries().stream().filter(entry -> Media.WAYS.contains(entry.key())).toList();
    if (given.isEmpty()) {
      throw new InputException(
          mapping.place(), owner + " has no medium", "Give it eps, n or material.");
    }
    if (given.size() > 1) {
      throw new InputException(
          given.get(1).place(),
          owner + " has both '" + given.get(0).key() + "' and '" + given.get(1).key() + "'",
          "Keep one of them.");
    }
    return given.get(0);
  }

  private Medium byValue(Node.Entry entry, Complex mu) {
    if (entry.key().equals("eps") && entry.value() instanceof Node.Mapping entries) {
      return checked(tensors.entries(entries, "eps"), entry.place());
    }
    Complex value = notZero(entry.value(), entry.key());
    if (entry.key().equals("n") && value.re() < 0) {
      throw new InputException(
          entry.place(),
          "'n' has a negative real part",
          "Make it positive; for a negative index give eps and mu.");
    }
    return new Medium(entry.key().equals("n") ? value.squared().dividedBy(mu) : value, mu);
  }

  private static Medium checked(Anisotropy tensors, Place place) {
    if (IntStream.range(0, 3)
        .anyMatch(
            i -> Math.min(tensors.eps().at(i, i).abs(), tensors.mu().at(i, i).abs()) < 1e-12)) {
      throw new InputException(
          place, "a tensor has a zero on its diagonal", "Give it a value; vacuum has 1.");
    }
    return tensors.medium();
  }

  private Complex notZero(Node node, String key) {
    if (node instanceof Node.Mapping
        || node instanceof Node.Sequence list
            && (list.items().size() == 3 || list.items().size() == 9)) {
      throw new InputException(
          node.place(),
          "'" + key + "' takes one number, or [re, im]",
          "For an anisotropic medium write "
              + (key.equals("mu") ? "mu" : "eps")
              + ": {xx: 2.2, yy: 2.2, zz: 2.9}, or {ordinary: {n: 1.5}, extraordinary: {n: 1.7}, axis: [0, 0, 1]}.");
    }
    Complex value = values.complex(node, key);
    if (value.abs() < 1e-12) {
      throw new InputException(
          node.place(), "'" + key + "' is zero", "Give it a value; vacuum has 1.");
    }
    return value;
  }
}
