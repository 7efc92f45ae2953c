<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.siegert.runtime.tasks">
    <task name="velocity" summary="the group velocity of each mode along x"
        class="org.example.velocity.GroupVelocity"/>
  </extension>
</plugin>
