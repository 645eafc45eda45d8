<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="ipcc-ar6" version="1.1.0" folder="tables" general="true"
        name="IPCC AR6 global warming potentials" nameZh="IPCC 第六次评估报告全球变暖潜势"/>
  </extension>
</plugin>
