<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.siegert.runtime.shapes">
    <shape name="ring" summary="a ring, on a lattice"
        class="org.example.ring.Ring"/>
  </extension>
</plugin>
