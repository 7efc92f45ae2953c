package org.siegert.project.edit;

import java.util.List;
import java.util.Optional;
import org.siegert.core.input.KeyPath;
import org.siegert.core.support.Words;
import org.siegert.files.Node;
import org.siegert.numerics.Complex;
import org.siegert.project.text.YamlText;
import org.siegert.project.text.YamlWriter;

/** Changes the way in which a medium is given. */
public final class Media {
  /** The keys that say what a medium is. It has one of them. */
  public static final List<String> WAYS = List.of("eps", "n", "material", "ordinary");

  public static final List<String> KEYS =
      List.of(
          "eps",
          "n",
          "material",
          "mu",
          "gain",
          "ordinary",
          "extraordinary",
          "axis",
          "rotation",
          "gyration");

  /** The model of a material that names none. */
  public static final String USUAL_MODEL = "oscillators";

  private Media() {}

  /** Which of n, eps, material and ordinary a medium has. */
  public static Optional<String> keyOf(Node medium) {
    return medium.steps().stream().filter(WAYS::contains).findFirst();
  }

  public static YamlText asMaterial(YamlText text, KeyPath medium, String name) {
    return with(text, medium, "material", YamlText.scalar(name));
  }

  /** With both of its indices as the medium's own is, along z. */
  public static YamlText asUniaxial(YamlText text, KeyPath medium) {
    String own =
        "{n: "
            + YamlWriter.inline(asNumber(text, medium, "n").find(medium.child("n")).orElseThrow())
            + "}";
    return with(text, medium, "ordinary", YamlText.value(own))
        .setYaml(medium.child("extraordinary"), own)
        .setYaml(medium.child("axis"), "[0, 0, 1]");
  }

  /** With the medium's own ε on its diagonal. */
  public static YamlText asTensor(YamlText text, KeyPath medium) {
    String own =
        YamlWriter.inline(asNumber(text, medium, "eps").find(medium.child("eps")).orElseThrow());
    return with(
        text, medium, "eps", YamlText.value(Words.format("{xx: %1$s, yy: %1$s, zz: %1$s}", own)));
  }

  public static boolean isATensor(YamlText text, KeyPath value) {
    return text.find(value).filter(Node.Mapping.class::isInstance).isPresent();
  }

  /** As n or as eps, with the value converted where that can be done. */
  public static YamlText asNumber(YamlText text, KeyPath medium, String key) {
    KeyPath material = Item.MATERIALS.path().child(text.word(medium.child("material")));
    KeyPath source = text.find(material).isPresent() ? material : medium;
    Optional<String> given =
        text.find(source)
            .flatMap(Media::keyOf)
            .filter(
                found ->
                    List.of("n", "eps").contains(found) && !isATensor(text, source.child(found)));
    Node value =
        given
            .map(
                found ->
                    found.equals(key)
                        ? text.find(source.child(found)).orElseThrow()
                        : converted(text, source.child(found), text.word(source.child("mu"))))
            .orElse(YamlText.scalar("1"));
    return with(text, medium, key, value);
  }

  /**
   * A value that cannot be converted is left blank for the user, and never passed off as the other.
   */
  private static Node converted(YamlText text, KeyPath value, String mu) {
    boolean toEps = value.last().equals("n");
    String word = text.word(value);
    Optional<Double> real = Quantities.literal(text.word(value.child(0)));
    Optional<Double> imaginary = Quantities.literal(text.word(value.child(1)));
    Optional<Complex> pair = real.flatMap(re -> imaginary.map(im -> new Complex(re, im)));
    Optional<Complex> number = Quantities.literal(word).map(Complex::of).or(() -> pair);
    if (text.find(value.parent().child("mu")).isPresent() && !mu.equals("1")
        || number.isEmpty() && word.isEmpty()) {
      return YamlText.scalar("");
    }
    if (number.isEmpty()) {
      return YamlText.scalar(Quantities.apply(word, same -> same, toEps ? "#^2" : "sqrt(#)"));
    }
    Complex result = toEps ? number.get().squared() : number.get().sqrt();
    String re = Quantities.written(result.re());
    return YamlText.value(
        result.im() == 0 ? re : "[" + re + ", " + Quantities.written(result.im()) + "]");
  }

  private static YamlText with(YamlText text, KeyPath medium, String key, Node value) {
    YamlText renamed =
        text.find(medium)
            .flatMap(Media::keyOf)
            .map(old -> text.rename(medium.child(old), key))
            .orElse(text)
            .set(medium.child(key), value);
    return renamed.remove(medium.child("extraordinary")).remove(medium.child("axis"));
  }
}
