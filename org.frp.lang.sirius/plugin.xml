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

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.session.SessionEditorInput" class="org.frp.lang.sirius.workbench.DiagramInputs">
      <adapter type="org.eclipse.core.resources.IResource"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.frp.lang.sirius.installed">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.common.acceleo.aql"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.frp.lang.sirius.open" name="Open Sirius Diagram" categoryId="org.frp.lang.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.frp.lang.sirius.open" class="org.frp.lang.sirius.workbench.OpenSiriusDiagram">
      <activeWhen><reference definitionId="org.frp.lang.sirius.installed"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.frp.lang.sirius.open">
        <visibleWhen>
          <and>
            <reference definitionId="org.frp.lang.sirius.installed"/>
            <reference definitionId="org.frp.lang.ui.editingProgram"/>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.frp.lang.sirius.open">
        <visibleWhen>
          <and>
            <reference definitionId="org.frp.lang.sirius.installed"/>
            <reference definitionId="org.frp.lang.ui.programSelected"/>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
