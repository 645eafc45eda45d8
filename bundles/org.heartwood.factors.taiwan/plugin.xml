<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="tw-moenv" version="1.0.0" folder="tables" general="true" byReference="true"
        name="Taiwan carbon footprint factors" nameZh="台湾地区碳足迹排放系数"/>
  </extension>
</plugin>
