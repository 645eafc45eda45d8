<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="ember-grid" version="1.0.0" folder="tables" general="true" byReference="true"
        name="Ember, electricity outside mainland China" nameZh="Ember 境外电力因子"/>
  </extension>
</plugin>
