<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="anji-bamboo" version="1.0.0" folder="tables"
        name="Anji specification, bamboo flooring" nameZh="安吉竹质地板核算规范"/>
  </extension>
</plugin>
