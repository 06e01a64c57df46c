<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.frp.sirius.feature" label="FRP Statecharts for Sirius" version="0.1.0.qualifier" provider-name="FRP Workbench">
  <description>Brings in Sirius, which wakes up the statechart viewpoint. It needs an update site that offers Sirius.</description>
  <license url="https://opensource.org/license/mit">MIT License</license>
  <requires>
    <import feature="org.frp.feature" version="0.1.0" match="compatible"/>
  </requires>
</feature>
