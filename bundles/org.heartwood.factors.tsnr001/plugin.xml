<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="tsnr-001" version="1.0.0" folder="tables"
        name="T/TSNR-001-2023 (draft), wood products" nameZh="T/TSNR-001-2023（征求意见稿）木材制品"/>
  </extension>
</plugin>
