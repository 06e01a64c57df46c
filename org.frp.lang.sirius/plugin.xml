<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Has Sirius start this plug-in, whose activator then registers the viewpoint. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.frp.lang.sirius" name="FRP Statecharts" class="org.frp.lang.sirius.workbench.Activator"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="http://www.frp.org/lang/statechart/1" location="description/statechart.ecore"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="mfrp" class="org.frp.lang.sirius.workbench.ChartResourceFactory"/>
  </extension>
</plugin>
