<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.siegert.workbench.viewers">
    <viewer resultType="modes" name="Complex plane" class="org.siegert.viewers.internal.PlaneViewer"/>
    <viewer resultType="modes" name="Q" class="org.siegert.viewers.internal.QualityViewer"/>
    <viewer resultType="modes" name="Contributions" class="org.siegert.viewers.internal.ContributionViewer"/>
    <viewer resultType="modes" name="Modes" place="below" class="org.siegert.viewers.internal.ModeTableViewer"/>
    <viewer resultType="modes" name="Field" class="org.siegert.viewers.internal.FieldViewer"/>
    <viewer resultType="modes" name="Energy" place="below" class="org.siegert.viewers.internal.EnergyViewer"/>
    <viewer resultType="modes" name="Sensitivities" place="below" class="org.siegert.viewers.internal.SensitivityViewer"/>
    <viewer resultType="spectrum" name="Spectrum" class="org.siegert.viewers.internal.SpectrumViewer"/>
    <viewer resultType="spectrum" name="Orders" class="org.siegert.viewers.internal.OrdersViewer"/>
    <viewer resultType="spectrum" name="Field" class="org.siegert.viewers.internal.FieldViewer"/>
    <viewer resultType="spectrum" name="Modes" place="below" class="org.siegert.viewers.internal.ModeTableViewer"/>
    <viewer resultType="spectrum" name="Lines" place="below" class="org.siegert.viewers.internal.FanoViewer"/>
    <viewer resultType="bands" name="Bands" class="org.siegert.viewers.internal.SweepViewers$Bands"/>
    <viewer resultType="bands" name="Q" class="org.siegert.viewers.internal.SweepViewers$Quality"/>
    <viewer resultType="bands" name="Complex plane" class="org.siegert.viewers.internal.SweepViewers$Paths"/>
    <viewer resultType="bands" name="Decay" class="org.siegert.viewers.internal.SweepViewers$Decay"/>
    <viewer resultType="bands" name="Shifts" class="org.siegert.viewers.internal.SweepViewers$Shifts"/>
    <viewer resultType="bands" name="Far field" class="org.siegert.viewers.internal.PlotChoiceViewer$FarField"/>
    <viewer resultType="bands" name="Modes" place="below" class="org.siegert.viewers.internal.BandTableViewer"/>
    <viewer resultType="bands" name="Bound states" place="below" class="org.siegert.viewers.internal.BoundStateViewer"/>
    <viewer resultType="map" name="Map of R" class="org.siegert.viewers.internal.SweepViewers$Reflection"/>
    <viewer resultType="map" name="Modes" place="below" class="org.siegert.viewers.internal.BandTableViewer"/>
    <viewer resultType="optimization" name="History" class="org.siegert.viewers.internal.SweepViewers$History"/>
    <viewer resultType="optimization" name="Complex plane" class="org.siegert.viewers.internal.PlaneViewer"/>
    <viewer resultType="optimization" name="Field" class="org.siegert.viewers.internal.FieldViewer"/>
    <viewer resultType="optimization" name="Modes" place="below" class="org.siegert.viewers.internal.ModeTableViewer"/>
    <viewer resultType="tables" name="Plots" class="org.siegert.viewers.internal.PlotChoiceViewer$Study"/>
    <viewer resultType="tables" name="Tables" place="below" class="org.siegert.viewers.internal.StudyTableViewer"/>
  </extension>
</plugin>
