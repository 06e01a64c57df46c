<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.frp.sirius.feature" label="FRP Statecharts for Sirius" version="0.1.0.qualifier" provider-name="FRP Workbench">
  <description>A Sirius viewpoint that shows and edits switch modules as statecharts. It brings in Sirius if an update site offers it.</description>
  <license url="https://opensource.org/license/mit">MIT License</license>
  <requires>
    <import feature="org.frp.feature" version="0.1.0" match="compatible"/>
  </requires>
  <plugin id="org.frp.lang.sirius" version="0.0.0"/>
</feature>
