<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.ui.pages">
    <page id="org.heartwood.diagram" order="10" name="Diagram" nameZh="过程图"
        class="org.heartwood.ui.diagram.internal.DiagramPage$Factory"/>
  </extension>
</plugin>
