<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.siegert.runtime.shapes">
    <shape
        name="cosine"
        class="org.siegert.shapes.internal.Cosine"
        summary="adds amplitude * cos(2 pi order x / period + phase) to eps"/>
    <shape
        name="bar"
        class="org.siegert.shapes.internal.Bar"
        summary="a rectangle through the layer"/>
    <shape
        name="trapezoid"
        class="org.siegert.shapes.internal.Trapezoid"
        summary="a ridge with sloping walls, through the layer"/>
    <shape
        name="sinusoid"
        class="org.siegert.shapes.internal.Sinusoid"
        summary="a sinusoidal relief, as deep as the layer"/>
    <shape
        name="blazed"
        class="org.siegert.shapes.internal.Blazed"
        summary="a sawtooth relief, as deep as the layer"/>
    <shape
        name="rod"
        class="org.siegert.shapes.internal.Rod"
        summary="a rod of circular or elliptical section"/>
    <shape
        name="polygon"
        class="org.siegert.shapes.internal.PolygonShape"
        summary="a polygon in the x-z plane"/>
    <shape
        name="profile"
        class="org.siegert.shapes.internal.HeightProfile"
        summary="a relief from a file of measured heights"/>
  </extension>
</plugin>
