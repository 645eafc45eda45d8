<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="gbt-46486" version="1.0.0" folder="tables"
        name="GB/T 46486-2025, furniture" nameZh="GB/T 46486-2025 家具"/>
  </extension>
</plugin>
