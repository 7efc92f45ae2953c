<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.siegert.runtime.materialModels">
    <model name="cauchy" summary="Cauchy's formula n = a + b/λ², for clear films"
        class="org.example.cauchy.Cauchy"/>
  </extension>
</plugin>
