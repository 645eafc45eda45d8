<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="us-epa" version="1.0.0" folder="tables" general="true" byReference="true"
        name="US EPA waste factors 2025" nameZh="美国环保署废弃物处理因子 2025"/>
  </extension>
</plugin>
