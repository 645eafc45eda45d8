<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heartwood.app.internal.Application"/></application>
  </extension>
  <extension id="rehearsal" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heartwood.app.internal.Rehearsal"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.heartwood.app.application" name="Heartwood">
      <property name="appName" value="Heartwood"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.heartwood.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.heartwood.theme" label="Heartwood" basestylesheeturi="css/heartwood.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.heartwood.perspective" name="Heartwood" fixed="true" class="org.heartwood.app.internal.Perspective"/>
  </extension>
  <!-- The registry is read before the language is chosen, so MainMenu labels these from the message bundles. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.heartwood.newStudy" name="New study"/>
    <command id="org.heartwood.open" name="Open">
      <commandParameter id="file" name="file"/>
    </command>
    <command id="org.heartwood.save" name="Save"/>
    <command id="org.heartwood.saveAs" name="Save as"/>
    <command id="org.heartwood.close" name="Close"/>
    <command id="org.heartwood.importFactory" name="New study from a factory's files"/>
    <command id="org.heartwood.exampleFactory" name="New study from the example factory's files"/>
    <command id="org.heartwood.updateFactory" name="Update from a factory's files"/>
    <command id="org.heartwood.importModel" name="Import another tool's model"/>
    <command id="org.heartwood.importSheet" name="Import a sheet"/>
    <command id="org.heartwood.importLibrary" name="Import a library"/>
    <command id="org.heartwood.importMethod" name="Import an impact method"/>
    <command id="org.heartwood.export" name="Export">
      <commandParameter id="format" name="format"/>
    </command>
    <command id="org.heartwood.template" name="Blank workbook"/>
    <command id="org.heartwood.recalculate" name="Calculate again"/>
    <command id="org.heartwood.addComment" name="Add a comment"/>
    <command id="org.heartwood.addVariant" name="New variant"/>
    <command id="org.heartwood.copyVariant" name="Duplicate the variant"/>
    <command id="org.heartwood.renameVariant" name="Rename the variant"/>
    <command id="org.heartwood.deleteVariant" name="Delete the variant"/>
    <command id="org.heartwood.showPage" name="Show a page">
      <commandParameter id="number" name="number"/>
    </command>
    <command id="org.heartwood.find" name="Find"/>
    <command id="org.heartwood.filter" name="Filter the inventory"/>
    <command id="org.heartwood.fillDown" name="Fill down"/>
    <command id="org.heartwood.setValue" name="Set one value"/>
    <command id="org.heartwood.setHaulage" name="Set supplier and distance"/>
    <command id="org.heartwood.zoomIn" name="Zoom in"/>
    <command id="org.heartwood.zoomOut" name="Zoom out"/>
    <command id="org.heartwood.zoomToFit" name="Zoom to fit"/>
    <command id="org.heartwood.showView" name="Show a plug-in's view">
      <commandParameter id="id" name="id"/>
    </command>
    <command id="org.heartwood.details" name="Details"/>
    <command id="org.heartwood.factors" name="Factors"/>
    <command id="org.heartwood.findings" name="Findings"/>
    <command id="org.heartwood.footprint" name="Footprint"/>
    <command id="org.heartwood.nextStudy" name="Next study"/>
    <command id="org.heartwood.resetLayout" name="Reset the layout"/>
    <command id="org.heartwood.language" name="Language">
      <commandParameter id="language" name="language"/>
    </command>
    <command id="org.heartwood.manual" name="Manual"/>
    <command id="org.heartwood.welcome" name="Welcome"/>
    <command id="org.heartwood.plugins" name="Plug-ins"/>
    <command id="org.heartwood.keys" name="Keys"/>
    <command id="org.heartwood.about" name="About"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.heartwood.inventory" name="In the inventory table" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <!-- The scheme has no parent, because the platform's keys would open the dialogs of an IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.heartwood.keys" name="Heartwood"/>
    <key schemeId="org.heartwood.keys" sequence="M1+N" commandId="org.heartwood.newStudy"/>
    <key schemeId="org.heartwood.keys" sequence="M1+O" commandId="org.heartwood.open"/>
    <key schemeId="org.heartwood.keys" sequence="M1+S" commandId="org.heartwood.save"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+S" commandId="org.heartwood.saveAs"/>
    <key schemeId="org.heartwood.keys" sequence="M1+W" commandId="org.heartwood.close"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+N" commandId="org.heartwood.importFactory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+U" commandId="org.heartwood.updateFactory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+I" commandId="org.heartwood.importSheet"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+O" commandId="org.heartwood.importModel"/>
    <key schemeId="org.heartwood.keys" sequence="M1+L" commandId="org.heartwood.importLibrary"/>
    <key schemeId="org.heartwood.keys" sequence="F5" commandId="org.heartwood.recalculate"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M3+M" commandId="org.heartwood.addComment"/>
    <key schemeId="org.heartwood.keys" sequence="M1+T" commandId="org.heartwood.addVariant"/>
    <key schemeId="org.heartwood.keys" sequence="M1+=" commandId="org.heartwood.zoomIn"/>
    <key schemeId="org.heartwood.keys" sequence="M1+-" commandId="org.heartwood.zoomOut"/>
    <key schemeId="org.heartwood.keys" sequence="M1+0" commandId="org.heartwood.zoomToFit"/>
    <key schemeId="org.heartwood.keys" sequence="M1+D" commandId="org.heartwood.details"/>
    <key schemeId="org.heartwood.keys" sequence="M1+F" commandId="org.heartwood.factors"/>
    <key schemeId="org.heartwood.keys" sequence="M1+I" commandId="org.heartwood.findings"/>
    <key schemeId="org.heartwood.keys" sequence="M1+R" commandId="org.heartwood.footprint"/>
    <key schemeId="org.heartwood.keys" sequence="M1+F6" commandId="org.heartwood.nextStudy"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+P" commandId="org.heartwood.plugins"/>
    <key schemeId="org.heartwood.keys" sequence="F1" commandId="org.heartwood.manual"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.heartwood.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.heartwood.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.heartwood.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.heartwood.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.heartwood.keys" sequence="F2" commandId="org.eclipse.ui.edit.rename"/>
    <key schemeId="org.heartwood.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.heartwood.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.heartwood.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.heartwood.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+F" commandId="org.heartwood.find"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+L" commandId="org.heartwood.filter" contextId="org.heartwood.inventory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+D" commandId="org.heartwood.fillDown" contextId="org.heartwood.inventory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+CR" commandId="org.heartwood.setValue" contextId="org.heartwood.inventory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+M2+D" commandId="org.heartwood.setHaulage" contextId="org.heartwood.inventory"/>
    <key schemeId="org.heartwood.keys" sequence="M1+1" commandId="org.heartwood.showPage"><parameter id="number" value="1"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+2" commandId="org.heartwood.showPage"><parameter id="number" value="2"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+3" commandId="org.heartwood.showPage"><parameter id="number" value="3"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+4" commandId="org.heartwood.showPage"><parameter id="number" value="4"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+5" commandId="org.heartwood.showPage"><parameter id="number" value="5"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+6" commandId="org.heartwood.showPage"><parameter id="number" value="6"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+7" commandId="org.heartwood.showPage"><parameter id="number" value="7"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+8" commandId="org.heartwood.showPage"><parameter id="number" value="8"/></key>
    <key schemeId="org.heartwood.keys" sequence="M1+9" commandId="org.heartwood.showPage"><parameter id="number" value="9"/></key>
  </extension>
</plugin>
