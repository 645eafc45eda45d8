<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="cpqs-zc005" version="1.0.0" folder="tables"
        name="T/CPQS ZC005-2025, paper" nameZh="T/CPQS ZC005-2025 纸及纸制品"/>
  </extension>
</plugin>
