package org.siegert.operator.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Gmres;

/** Cᵀ η C at any frequency, for one vector at a time. One thread uses it. */
final class GridStiffness {
  private final Block block;
  private final Complex omega;
  private final GridTransform transform;
  private final List<GridTensor> tensors;
  private final Map<Integer, GridTransform.Workspace> workspaces = new ConcurrentHashMap<>();
  private Optional<Displacement> displacement = Optional.empty();

  GridStiffness(Block block, Complex omega) {
    this.block = block;
    this.omega = omega;
    this.transform = block.readyAt(omega);
    this.tensors = block.tensorsAt(omega, transform, true);
  }

  GridTransform transform() {
    return transform;
  }

  /** It is at another frequency, with constant media and a fixed k. */
  boolean isTheSameAs(GridStiffness other) {
    return other.tensors == tensors && other.transform == transform;
  }

  Gmres.Linear product(boolean transposed) {
    Displacement.PlaneMap eta =
        (thread, node, plane) ->
            workspaces
                .computeIfAbsent(thread, any -> transform.new Workspace())
                .multiply(tensors.get(node), transposed, plane);
    displacement =
        displacement.or(
            () -> Optional.of(new Displacement(block.unknowns(), block.sectorAt(omega))));
    return (vector, image) -> displacement.orElseThrow().through(eta, transposed, vector, image);
  }
}
