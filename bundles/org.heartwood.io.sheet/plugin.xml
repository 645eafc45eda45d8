<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.importers">
    <importer extensions="csv,tsv,txt,xls" class="org.heartwood.io.sheet.internal.SheetImporter"/>
    <importer extensions="xlsx,xlsm" class="org.heartwood.io.sheet.internal.XlsxImporter"/>
  </extension>
  <extension point="org.heartwood.core.libraryReaders">
    <reader class="org.heartwood.io.sheet.internal.FactorSheet"/>
  </extension>
  <extension point="org.heartwood.foreign.modelReaders">
    <reader class="org.heartwood.io.sheet.internal.BrightwayReader" extensions="xlsx,xlsm"/>
  </extension>
  <extension point="org.heartwood.core.exporters">
    <exporter id="sheet" class="org.heartwood.io.sheet.internal.SheetExporter"/>
  </extension>
</plugin>
