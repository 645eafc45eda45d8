<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="cciasd-floor" version="1.0.0" folder="tables"
        name="T/CCIASD (draft), container floors" nameZh="T/CCIASD（征求意见稿）集装箱底板"/>
  </extension>
</plugin>
