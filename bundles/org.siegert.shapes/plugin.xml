<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.siegert.runtime.shapes">
    <shape
        name="cosine"
        class="org.siegert.shapes.internal.Cosine"
        summary="adds amplitude * cos(G.r + phase) to eps"/>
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
        summary="a polygon in the x-z plane, or on a lattice in x-y"/>
    <shape
        name="profile"
        class="org.siegert.shapes.internal.HeightProfile"
        summary="a relief from a file of measured heights"/>
    <shape
        name="circle"
        class="org.siegert.shapes.internal.Circle"
        summary="a round hole or post, on a lattice"/>
    <shape
        name="ellipse"
        class="org.siegert.shapes.internal.Ellipse"
        summary="an elliptical hole or post, on a lattice"/>
    <shape
        name="rectangle"
        class="org.siegert.shapes.internal.Rectangle"
        summary="a rectangular hole or post, on a lattice"/>
  </extension>
</plugin>
