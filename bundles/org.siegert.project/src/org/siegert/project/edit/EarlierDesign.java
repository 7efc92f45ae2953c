package org.siegert.project.edit;

import java.util.List;
import org.siegert.core.input.KeyPath;
import org.siegert.project.text.YamlText;

/**
 * Puts a project back as it was for one run's result, and leaves the other runs as they are now.
 */
public final class EarlierDesign {
  private EarlierDesign() {}

  /**
   * Takes the project as it was and as it is. The runs that the one names go back with it. Later
   * parameters and materials stay, since later runs may use them.
   */
  public static YamlText of(Draft then, Draft now, String run) {
    List<String> restored =
        then.project()
            .filter(project -> then.runNames().contains(run))
            .map(project -> project.input().runsFor(run).keys())
            .orElse(List.of(run));
    YamlText text = then.yaml();
    for (KeyPath section :
        List.of(Item.PARAMETERS.path(), Item.MATERIALS.path(), Item.RUNS.path())) {
      for (String name : now.steps(section)) {
        KeyPath path = section.child(name);
        boolean changedSince =
            section.equals(Item.RUNS.path())
                && !restored.contains(name)
                && !now.textAt(path).equals(then.textAt(path));
        if (changedSince || then.find(path).isEmpty()) {
          text = text.set(path, now.find(path).orElseThrow());
        }
      }
    }
    return text;
  }
}
