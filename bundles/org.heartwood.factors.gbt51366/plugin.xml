<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="gbt-51366" version="1.0.0" folder="tables" general="true" byReference="true"
        name="GB/T 51366-2019, materials and transport" nameZh="GB/T 51366-2019 材料与运输"/>
  </extension>
</plugin>
