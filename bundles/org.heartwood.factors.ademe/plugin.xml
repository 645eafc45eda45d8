<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="fr-ademe" version="1.0.0" folder="tables" general="true" byReference="true"
        name="ADEME Base Carbone V23.6" nameZh="法国 ADEME 碳数据库 V23.6"/>
  </extension>
</plugin>
