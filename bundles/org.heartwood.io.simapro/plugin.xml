<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.libraryReaders">
    <reader class="org.heartwood.io.simapro.internal.SimaProReader"/>
  </extension>
  <extension point="org.heartwood.foreign.modelReaders">
    <reader class="org.heartwood.io.simapro.internal.SimaProReader" extensions="csv,txt,zip"/>
  </extension>
</plugin>
