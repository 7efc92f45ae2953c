<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.siegert.runtime.solvers">
    <solver
        name="smm"
        class="org.siegert.solver.smm.internal.ScatteringMatrixSolver"
        summary="the poles of the scattering matrix, by contour integrals"/>
  </extension>
</plugin>
