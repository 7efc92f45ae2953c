package org.siegert.project.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.siegert.core.extensions.Plugin;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Crystal;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;
import org.siegert.files.Node;
import org.siegert.geometry.Tensors;
import org.siegert.project.WrittenShape;
import org.siegert.project.edit.Media;

/** Reads the claddings, the layers and their shapes. */
final class StructureReader {
  private static final int MOST_LAYERS = 1000;
  private static final int MOST_SHAPES = 1000;
  private static final int MOST_SHAPES_ON_A_LATTICE = 5000;

  private final ArgumentReader arguments;
  private final MediumReader media;
  private final ShapeReader shapes;

  /**
   * The layers of a supercell's crystal, and the places of its defects, as far as they are read.
   */
  private final List<Layer> perfect = new ArrayList<>();

  private final Set<Point> defects = new LinkedHashSet<>();

  StructureReader(ArgumentReader arguments, MediumReader media) {
    this.arguments = arguments;
    this.media = media;
    this.shapes = new ShapeReader(arguments, media);
  }

  /** The plug-ins whose shapes have been read. */
  List<Plugin> plugins() {
    return shapes.plugins();
  }

  Structure read(Node node) {
    Node.Mapping structure = Fields.mapping(node, "'structure'", "{period: 1, layers: [...]}");
    Fields.allowOnly(
        structure, List.of("period", "lattice", "supercell", "above", "below", "layers"));
    List<Node> layers =
        structure
            .find("layers")
            .map(list -> Fields.list(list, "'layers'", "[{thickness: 0.2, n: 2}]"))
            .orElse(List.of());
    if (layers.size() > MOST_LAYERS) {
      throw new InputException(
          structure.placeOf("layers"),
          "the structure has " + layers.size() + " layers",
          "Give it " + MOST_LAYERS + " at the most.");
    }
    boolean hasCell =
        hasCell(structure)
            || layers.stream().anyMatch(layer -> layer.at(KeyPath.of("shapes", "0")).isPresent());
    LatticeReader cells = new LatticeReader(arguments.values(), arguments.resolved());
    Lattice written = hasCell ? cells.read(structure) : new Lattice.Grating(1);
    Optional<Supercell> supercell =
        structure
            .find("supercell")
            .map(size -> cells.supercell(size, written, MOST_SHAPES_ON_A_LATTICE));
    Lattice lattice =
        supercell
            .map(Supercell::cell)
            .<Lattice>map(own -> new Lattice.Planar(own.a(), own.b()))
            .orElse(written);
    Medium above = cladding(structure, "above");
    // The model always has a layer, so a bare interface gets one of no thickness.
    List<Layer> read =
        layers.isEmpty()
            ? List.of(new Layer(0, above, List.of()))
            : layers.stream().map(layer -> layer(layer, lattice, supercell)).toList();
    // A stack with no cell is drawn twice as wide as it is thick.
    double thickness = read.stream().mapToDouble(Layer::thickness).sum();
    Medium below = cladding(structure, "below");
    Optional<Crystal> crystal =
        supercell.isEmpty() || layers.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Crystal(new Structure(written, above, perfect, below), List.copyOf(defects)));
    Lattice shown = hasCell || thickness == 0 ? lattice : new Lattice.Grating(2 * thickness);
    return new Structure(shown, above, read, below, crystal);
  }

  /** Whether a structure gives a period or a lattice. One with no pattern need not. */
  static boolean hasCell(Node structure) {
    return structure.steps().contains("period") || structure.steps().contains("lattice");
  }

  private Medium cladding(Node.Mapping structure, String key) {
    Medium medium =
        structure
            .find(key)
            .map(
                node ->
                    media.alone(Fields.mapping(node, "'" + key + "'", "{n: 1.5}"), "'" + key + "'"))
            .orElse(Medium.VACUUM);
    if (medium.anisotropy().isPresent()
        && medium.dispersion().isEmpty()
        && Tensors.bounds(medium).map(bound -> Math.signum(bound.eps().re())).distinct().count()
            > 1) {
      throw new InputException(
          structure.placeOf(key),
          "the cladding is hyperbolic, so that every order propagates in it",
          "Make it a layer.");
    }
    if (Tensors.bounds(medium)
        .anyMatch(bound -> bound.eps().im() < 0 || bound.mu().im() < 0 || bound.index().re() < 0)) {
      throw new InputException(
          structure.placeOf(key),
          "the cladding has gain or a negative index, so that no wave in it is outgoing",
          "Give an absorbing medium a positive imaginary part: time goes as exp(-i omega t).");
    }
    return medium;
  }

  private Layer layer(Node node, Lattice lattice, Optional<Supercell> supercell) {
    Node.Mapping layer = Fields.mapping(node, "a layer", "{thickness: 0.2, n: 2}");
    Fields.allowOnly(layer, List.of("thickness", "shapes", "coherent"), Media.KEYS);
    Node extent = Fields.required(layer, "thickness", "the layer", "its extent in z");
    double thickness = arguments.values().number(extent, "thickness", Parameter.Range.NOT_NEGATIVE);
    List<Node> items =
        layer
            .find("shapes")
            .map(list -> Fields.list(list, "'shapes'", "[{type: bar, width: 0.5, n: 2}]"))
            .orElse(List.of());
    int most = lattice instanceof Lattice.Planar ? MOST_SHAPES_ON_A_LATTICE : MOST_SHAPES;
    requireAtMost(most, items.size(), layer);
    Medium background = media.read(layer, "the layer");
    if (thickness == 0
        && (background.equals(Medium.PERFECT_CONDUCTOR)
            || items.stream().anyMatch(media::namesAPerfectConductor))) {
      throw new InputException(
          layer.placeOf("thickness"),
          "a perfect conductor with no thickness still reflects, and such a sheet cannot be solved",
          "Give the layer a small thickness, such as a thousandth of the wavelength.");
    }
    List<Patterning> patterns = new ArrayList<>();
    List<Patterning> ofTheCrystal = new ArrayList<>();
    ShapeType.Cell cell = new ShapeType.Cell(lattice, thickness);
    for (Node item : items) {
      Repetition repetition =
          new Repetition(shapes, arguments.values(), item, cell, supercell, most);
      Optional<WrittenShape> plain = repetition.plain();
      if (plain.isPresent()) {
        arguments.resolved().noteShape(plain.get());
        patterns.addAll(repetition.patterns(plain.get().pattern()));
        requireAtMost(most, patterns.size(), layer);
        if (repetition.isOnTheCrystal()) {
          ofTheCrystal.add(plain.get().pattern());
        }
        repetition.defectPlaces().forEach(place -> defects.add(place));
      }
    }
    boolean coherent = isCoherent(layer, background) || thickness == 0;
    perfect.add(new Layer(thickness, background, ofTheCrystal, coherent));
    return new Layer(thickness, background, patterns, coherent);
  }

  private boolean isCoherent(Node.Mapping layer, Medium medium) {
    boolean coherent =
        layer.find("coherent").map(flag -> arguments.values().flag(flag, "coherent")).orElse(true);
    if (!coherent
        && (layer.at(KeyPath.of("shapes", "0")).isPresent() || medium.anisotropy().isPresent())) {
      throw new InputException(
          layer.placeOf("coherent"),
          "an incoherent layer must be uniform and isotropic",
          "Give a pattern a layer of its own, and make an anisotropic wafer the cladding.");
    }
    return coherent;
  }

  private static void requireAtMost(int most, int count, Node.Mapping layer) {
    if (count > most) {
      throw new InputException(
          layer.placeOf("shapes"),
          "the layer has " + count + " shapes, and the limit is " + most,
          "Make the cell smaller.");
    }
  }
}
