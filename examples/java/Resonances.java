import java.nio.file.Path;
import org.siegert.core.model.ModeSet;
import org.siegert.engine.Siegert;

/** Solves a grating with no OSGi. Its argument is the path of paper.siegert.yaml. */
public final class Resonances {
  private Resonances() {}

  public static void main(String[] arguments) {
    ModeSet set = new Siegert().run(Path.of(arguments[0]), "te").modes().orElseThrow().set();
    set.modes()
        .forEach(mode -> System.out.println(mode.omega() + "  Q = " + mode.quality().value()));
    System.out.println(set.modes().size() + " modes, complete: " + set.isComplete());
  }
}
