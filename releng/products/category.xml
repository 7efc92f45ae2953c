<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="siegert" label="Siegert"/>
  <feature id="org.siegert.batch.feature"><category name="siegert"/></feature>
  <feature id="org.siegert.workbench.feature"><category name="siegert"/></feature>
</site>
