<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.libraryReaders">
    <reader class="org.heartwood.io.jsonld.internal.JsonLdReader"/>
  </extension>
  <extension point="org.heartwood.foreign.modelReaders">
    <reader class="org.heartwood.io.jsonld.internal.JsonLdModelReader" extensions="zip"/>
  </extension>
  <extension point="org.heartwood.core.exporters">
    <exporter id="jsonld" class="org.heartwood.io.jsonld.internal.JsonLdExporter"/>
  </extension>
  <extension point="org.heartwood.foreign.modelWriters">
    <writer id="openlca" class="org.heartwood.io.jsonld.internal.JsonLdModelWriter"/>
  </extension>
</plugin>
