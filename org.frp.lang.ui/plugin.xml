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
    <perspective id="org.frp.lang.ui.perspective" name="FRP" icon="icons/frp.svg" class="org.frp.lang.ui.startup.FrpPerspective"/>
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
      <viewShortcut id="org.frp.lang.ui.simulator"/>
      <actionSet id="org.eclipse.ui.NavigateActionSet"/>
    </perspectiveExtension>
  </extension>

  <!-- Files and projects -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.frp.lang.ui.source" name="FRP Source" base-type="org.eclipse.core.runtime.text"
        default-charset="UTF-8" describer="org.frp.lang.ui.workspace.EncodingDescriber"/>
    <content-type id="org.frp.lang.ui.program" name="FRP Program" base-type="org.frp.lang.ui.source" file-extensions="mfrp"/>
    <content-type id="org.frp.lang.ui.scenario" name="Tokio Scenario" base-type="org.frp.lang.ui.source" file-extensions="tokio"/>
    <content-type id="org.frp.lang.ui.scheme" name="Scheme Source" base-type="org.frp.lang.ui.source" file-extensions="scm"/>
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
  <extension id="firmware" name="FRP Firmware Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="untested" name="FRP Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="proof" name="FRP Proof" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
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
    <editorContentTypeBinding contentTypeId="org.frp.lang.ui.scheme" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.frp.lang.ui.code" name="FRP C Editor" icon="icons/code.svg" extensions="c,h,cpp,ino"
        class="org.frp.lang.ui.code.CodeEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.frp.lang.ui.generated" class="org.frp.lang.ui.code.CodeEditor$ForGeneratedFiles"/>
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
  <extension id="builder" name="FRP Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.frp.lang.ui.workspace.FrpBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.frp.lang.ui.editor.Colouring" contentType="org.frp.lang.ui.program"/>
    <presentationReconciler class="org.frp.lang.ui.tokio.ScenarioColouring" contentType="org.frp.lang.ui.scenario"/>
    <presentationReconciler class="org.frp.lang.ui.code.PatternColouring$ForScheme" contentType="org.frp.lang.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.frp.lang.ui.editor.LiveMarkers" contentType="org.frp.lang.ui.program"/>
    <reconciler class="org.frp.lang.ui.editor.LiveMarkers" contentType="org.frp.lang.ui.scenario"/>
    <reconciler class="org.frp.lang.ui.editor.LiveMarkers" contentType="org.frp.lang.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.frp.lang.ui.editor.Folding" contentType="org.frp.lang.ui.program"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.frp.lang.ui.editor.Occurrences" contentType="org.frp.lang.ui.program"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.frp.lang.ui.editor.Assist" contentType="org.frp.lang.ui.program"/>
    <contentAssistProcessor class="org.frp.lang.ui.editor.Assist" contentType="org.frp.lang.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="org.frp.lang.ui.editor.Hover" contentType="org.frp.lang.ui.program"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.frp.lang.ui.editor.Indenter" contentType="org.frp.lang.ui.program"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <matcher class="org.frp.lang.ui.editor.Brackets" contentType="org.frp.lang.ui.program"/>
    <matcher class="org.frp.lang.ui.editor.Brackets" contentType="org.frp.lang.ui.scenario"/>
    <matcher class="org.frp.lang.ui.editor.Brackets" contentType="org.frp.lang.ui.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.frp.lang.ui.editor.QuickAssist" contentType="org.frp.lang.ui.program"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.frp.lang.ui.verdicts" label="Verdicts of proofs" class="org.frp.lang.ui.proof.VerdictLabels">
      <enabledWhen>
        <with variable="editorInput">
          <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="mfrp"/></adapt>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.frp.lang.ui.definitions" name="FRP Definition" activate="true"
        class="org.frp.lang.ui.editor.DefinitionLinks" targetId="org.eclipse.ui.DefaultTextEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.frp.lang.ui.editor.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Diagrams and the simulator -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.frp.lang.ui.diagram" name="FRP Diagram" icon="icons/diagram.svg" class="org.frp.lang.ui.diagram.DiagramEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.frp.lang.ui.diagramInput" class="org.frp.lang.ui.diagram.DiagramInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.frp.lang.ui.views" name="FRP"/>
    <view id="org.frp.lang.ui.simulator" name="Simulator" category="org.frp.lang.ui.views" icon="icons/simulator.svg" class="org.frp.lang.ui.simulator.SimulatorView"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.frp.lang.ui.editingProgram">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="mfrp"/></adapt>
      </with>
    </definition>
    <definition id="org.frp.lang.ui.editingSource">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IResource">
          <or>
            <test property="org.eclipse.core.resources.extension" value="mfrp"/>
            <test property="org.eclipse.core.resources.extension" value="tokio"/>
          </or>
        </adapt>
      </with>
    </definition>
    <definition id="org.frp.lang.ui.inFrpProject">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.extension" value="mfrp"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.frp.lang.ui.nature"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.frp.lang.ui.programSelected">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="mfrp"/></adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.frp.lang.ui.commands" name="FRP"/>
    <command id="org.frp.lang.ui.generate" name="Generate C" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.commands.GenerateFirmware">
      <commandParameter id="org.frp.lang.ui.target" name="Board" optional="true"/>
    </command>
    <command id="org.frp.lang.ui.flash" name="Flash" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.commands.FlashFirmware">
      <commandParameter id="org.frp.lang.ui.target" name="Board" optional="true"/>
    </command>
    <command id="org.frp.lang.ui.flashLive" name="Flash Live Firmware" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.commands.FlashLiveFirmware"/>
    <command id="org.frp.lang.ui.live" name="Live" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.simulator.GoLive"/>
    <command id="org.frp.lang.ui.runTests" name="Run Tests" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.commands.RunTests"/>
    <command id="org.frp.lang.ui.prove" name="Prove" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.proof.ProveProgram"/>
    <command id="org.frp.lang.ui.openDiagram" name="Open Diagram" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.commands.OpenDiagram"/>
    <command id="org.frp.lang.ui.simulate" name="Simulate" categoryId="org.frp.lang.ui.commands" defaultHandler="org.frp.lang.ui.simulator.SimulatorView$OpenCommand"/>
    <command id="org.frp.lang.ui.format" name="Format" categoryId="org.frp.lang.ui.commands"/>
    <command id="org.frp.lang.ui.toggleComment" name="Toggle Comment" categoryId="org.frp.lang.ui.commands"/>
    <command id="org.frp.lang.ui.rename" name="Rename..." categoryId="org.frp.lang.ui.commands"/>
    <command id="org.frp.lang.ui.references" name="References" categoryId="org.frp.lang.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.frp.lang.ui.format" class="org.frp.lang.ui.editor.Format">
      <activeWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></activeWhen>
    </handler>
    <handler commandId="org.frp.lang.ui.toggleComment" class="org.frp.lang.ui.editor.ToggleComment">
      <activeWhen><reference definitionId="org.frp.lang.ui.editingSource"/></activeWhen>
    </handler>
    <handler commandId="org.frp.lang.ui.rename" class="org.frp.lang.ui.editor.RenameCommand">
      <activeWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.frp.lang.ui.editor.FindReferences">
      <activeWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></activeWhen>
    </handler>
    <handler commandId="org.frp.lang.ui.references" class="org.frp.lang.ui.editor.FindReferences">
      <activeWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.frp.lang.ui.openDiagram" sequence="M1+M3+D" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.frp.lang.ui.format" sequence="M1+M2+F" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.frp.lang.ui.toggleComment" sequence="M1+/" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.frp.lang.ui.rename" sequence="M2+M3+R" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.frp.lang.ui.references" sequence="M1+M2+U" contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.frp.lang.ui.generate" icon="icons/generate.svg"/>
    <image commandId="org.frp.lang.ui.flash" icon="icons/flash.svg"/>
    <image commandId="org.frp.lang.ui.live" icon="icons/live.svg"/>
    <image commandId="org.frp.lang.ui.openDiagram" icon="icons/diagram.svg"/>
    <image commandId="org.frp.lang.ui.simulate" icon="icons/simulator.svg"/>
    <image commandId="org.frp.lang.ui.runTests" icon="icons/test.svg"/>
    <image commandId="org.frp.lang.ui.prove" icon="icons/prove.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- Ahead of the buttons that come and go with the editors, so that these stay in place. -->
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.eclipse.ui.workbench.file">
      <toolbar id="org.frp.lang.ui.toolbar">
        <command commandId="org.frp.lang.ui.runTests"/>
        <command commandId="org.frp.lang.ui.prove"/>
        <command commandId="org.frp.lang.ui.openDiagram"/>
        <command commandId="org.frp.lang.ui.simulate"/>
        <command commandId="org.frp.lang.ui.generate" id="org.frp.lang.ui.generate.tool" label="Generate C for GR-SAKURA" style="pulldown" mode="FORCE_TEXT"/>
        <command commandId="org.frp.lang.ui.flash" id="org.frp.lang.ui.flash.tool" style="pulldown"/>
        <command commandId="org.frp.lang.ui.live"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.frp.lang.ui.generate.tool">
      <dynamic id="org.frp.lang.ui.generate.boards" class="org.frp.lang.ui.commands.BoardMenu:org.frp.lang.ui.generate"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.frp.lang.ui.flash.tool">
      <dynamic id="org.frp.lang.ui.flash.boards" class="org.frp.lang.ui.commands.BoardMenu:org.frp.lang.ui.flash"/>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.frp.lang.ui.openDiagram"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.simulate"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.prove"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.generate"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.flash"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.flashLive"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.live"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.runTests"><visibleWhen><reference definitionId="org.frp.lang.ui.editingSource"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.format"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.toggleComment"><visibleWhen><reference definitionId="org.frp.lang.ui.editingSource"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.rename"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.references"><visibleWhen><reference definitionId="org.frp.lang.ui.editingProgram"/></visibleWhen></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.frp.lang.ui.openDiagram"><visibleWhen><reference definitionId="org.frp.lang.ui.programSelected"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.simulate"><visibleWhen><reference definitionId="org.frp.lang.ui.programSelected"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.prove"><visibleWhen><reference definitionId="org.frp.lang.ui.programSelected"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.generate"><visibleWhen><reference definitionId="org.frp.lang.ui.inFrpProject"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.flash"><visibleWhen><reference definitionId="org.frp.lang.ui.inFrpProject"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.flashLive"><visibleWhen><reference definitionId="org.frp.lang.ui.inFrpProject"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.live"><visibleWhen><reference definitionId="org.frp.lang.ui.programSelected"/></visibleWhen></command>
      <command commandId="org.frp.lang.ui.runTests"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.frp.lang.ui.referencePage" class="org.frp.lang.ui.editor.ReferencePage" searchResultClass="org.frp.lang.ui.editor.ReferenceSearch"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.frp.lang.ui.fileRename" name="FRP module" class="org.frp.lang.ui.editor.FileRename">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="mfrp"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.frp.lang.ui.includePath" name="FRP" class="org.frp.lang.ui.workspace.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject"><test property="org.eclipse.core.resources.projectNature" value="org.frp.lang.ui.nature"/></adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.frp.lang.ui.preferences" name="FRP" class="org.frp.lang.ui.commands.ToolchainPreferences"/>
  </extension>

  <!-- The manual -->
  <extension point="org.eclipse.help.toc">
    <tocProvider class="org.frp.lang.ui.help.ManualBook"/>
  </extension>
  <extension point="org.eclipse.help.contentProducer">
    <contentProducer producer="org.frp.lang.ui.help.ManualBook"/>
  </extension>
  <extension id="helpSupport" point="org.eclipse.ui.helpSupport">
    <config class="org.frp.lang.ui.help.HelpMenu$Factory"/>
  </extension>
</plugin>
