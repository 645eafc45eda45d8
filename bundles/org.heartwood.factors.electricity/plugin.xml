<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="china-electricity" version="1.0.0" folder="tables" general="true"
        name="Official electricity factors of China" nameZh="中国官方电力排放因子"/>
  </extension>
</plugin>
