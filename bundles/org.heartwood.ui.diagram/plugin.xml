<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.heartwood.editor" name="Heartwood" icon="platform:/plugin/org.heartwood.ui/icons/process.svg"
        class="org.heartwood.ui.diagram.internal.DiagramEditor"/>
  </extension>
</plugin>
