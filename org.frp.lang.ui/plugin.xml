<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The product -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="FRP Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="FRP Workbench"/>
      <property name="aboutText" value="FRP Workbench&#10;&#10;Reactive programs for microcontrollers, built on the Eclipse Platform."/>
      <property name="aboutImage" value="icons/frp64.svg"/>
      <property name="windowImages" value="icons/frp.svg,icons/frp64.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.frp.lang.ui.perspective" name="FRP" icon="icons/frp.svg" class="org.frp.lang.ui.FrpPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.frp.lang.ui.perspective">
      <newWizardShortcut id="org.frp.lang.ui.newProject"/>
      <newWizardShortcut id="org.frp.lang.ui.newModule"/>
      <newWizardShortcut id="org.frp.lang.ui.newExample"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <viewShortcut id="org.eclipse.search.ui.views.SearchView"/>
      <actionSet id="org.eclipse.ui.NavigateActionSet"/>
    </perspectiveExtension>
  </extension>

  <!-- Files and projects -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.frp.lang.ui.source" name="FRP Source" base-type="org.eclipse.core.runtime.text"
        default-charset="UTF-8" describer="org.frp.lang.ui.workspace.EncodingDescriber"/>
    <content-type id="org.frp.lang.ui.program" name="FRP Program" base-type="org.frp.lang.ui.source" file-extensions="mfrp"/>
    <content-type id="org.frp.lang.ui.scenario" name="Tokio Scenario" base-type="org.frp.lang.ui.source" file-extensions="tokio"/>
  </extension>
  <extension id="nature" name="FRP" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.frp.lang.ui.workspace.FrpNature"/></runtime>
    <builder id="org.frp.lang.ui.builder"/>
  </extension>
  <extension id="problem" name="FRP Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="testFailure" name="FRP Test Failure" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.projectConfigurators">
    <projectConfigurator class="org.frp.lang.ui.wizards.FolderImport" label="FRP programs"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.frp.lang.ui.wizards" name="FRP"/>
    <wizard id="org.frp.lang.ui.newProject" name="FRP Project" category="org.frp.lang.ui.wizards" project="true"
        icon="icons/new-project.svg" class="org.frp.lang.ui.wizards.NewProjectWizard">
      <description>Create a project for reactive programs.</description>
    </wizard>
    <wizard id="org.frp.lang.ui.newModule" name="FRP Module" category="org.frp.lang.ui.wizards"
        icon="icons/new-module.svg" class="org.frp.lang.ui.wizards.NewModuleWizard">
      <description>Create a module, a switch module or a material.</description>
    </wizard>
    <wizard id="org.frp.lang.ui.newExample" name="FRP Example" category="org.frp.lang.ui.wizards" project="true"
        icon="icons/examples.svg" class="org.frp.lang.ui.wizards.ExampleWizard">
      <description>Copy an example into a new project.</description>
    </wizard>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.frp.lang.ui.program" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.frp.lang.ui.scenario" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.frp.lang.ui.program" icon="icons/module.svg"/>
    <icon contentType="org.frp.lang.ui.scenario" icon="icons/tokio.svg"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.frp.lang.ui.colours" label="FRP"/>
    <colorDefinition id="org.frp.lang.ui.colour.keyword" label="Keywords" value="127,0,85" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.comment" label="Comments" value="63,127,95" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.test" label="Test commands" value="63,95,191" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.literal" label="Numbers and characters" value="16,112,128" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.text" label="Strings and C bodies" value="42,0,255" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.type" label="Types and modules" value="0,96,128" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.constant" label="Constants and constructors" value="128,64,0" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.state" label="States" value="176,88,0" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.function" label="Functions and tasks" value="104,56,176" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.node" label="Nodes" value="0,0,192" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.port" label="Inputs and outputs" value="0,80,200" categoryId="org.frp.lang.ui.colours"/>
    <colorDefinition id="org.frp.lang.ui.colour.device" label="Devices and pins" value="192,32,96" categoryId="org.frp.lang.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
