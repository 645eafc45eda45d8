<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="uk-desnz" version="1.0.0" folder="tables" general="true" byReference="true"
        name="UK DESNZ conversion factors 2025" nameZh="英国 DESNZ 换算因子 2025"/>
  </extension>
</plugin>
