<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.frp.feature" label="FRP Tools" version="0.1.0.qualifier" provider-name="FRP Workbench">
  <description>Editor and C generator for .mfrp programs.</description>
  <license url="https://opensource.org/license/mit">MIT License</license>
  <plugin id="org.frp.lang" version="0.0.0"/>
  <plugin id="org.frp.lang.sim" version="0.0.0"/>
  <plugin id="org.frp.lang.board" version="0.0.0"/>
  <plugin id="org.frp.lang.scheme" version="0.0.0"/>
  <plugin id="org.frp.lang.tokio" version="0.0.0"/>
  <plugin id="org.frp.lang.prove" version="0.0.0"/>
  <plugin id="org.frp.lang.vm" version="0.0.0"/>
  <plugin id="org.frp.lang.ide" version="0.0.0"/>
  <plugin id="org.frp.lang.diagram" version="0.0.0"/>
  <plugin id="org.frp.lang.ui" version="0.0.0"/>
</feature>
