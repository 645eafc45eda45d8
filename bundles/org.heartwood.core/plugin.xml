<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="standards" name="Standards" schema="schema/standards.exsd"/>
  <extension-point id="factorLibraries" name="Factor libraries" schema="schema/factorLibraries.exsd"/>
  <extension-point id="impactMethods" name="Impact methods" schema="schema/impactMethods.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="libraryReaders" name="Library readers" schema="schema/libraryReaders.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="checks" name="Checks" schema="schema/checks.exsd"/>
  <extension-point id="fields" name="Fields" schema="schema/fields.exsd"/>
  <!-- Not for plug-ins: org.heartwood.runtime is the one host. -->
  <extension-point id="host" name="Host"/>
</plugin>
