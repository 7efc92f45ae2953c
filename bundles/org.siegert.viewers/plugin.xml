<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.siegert.workbench.viewers">
    <viewer resultType="modes" name="Complex plane" class="org.siegert.viewers.internal.PlaneViewer"/>
    <viewer resultType="modes" name="Q" class="org.siegert.viewers.internal.QualityViewer"/>
    <viewer resultType="modes" name="Contributions" class="org.siegert.viewers.internal.ContributionViewer"/>
    <viewer resultType="modes" name="Modes" place="below" class="org.siegert.viewers.internal.ModeTableViewer"/>
  </extension>
</plugin>
