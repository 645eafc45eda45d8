<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heartwood.app.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.heartwood.app.application" name="Heartwood">
      <property name="appName" value="Heartwood"/>
      <property name="cssTheme" value="org.heartwood.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.heartwood.theme" label="Heartwood" basestylesheeturi="css/heartwood.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.heartwood.perspective" name="Heartwood" fixed="true" class="org.heartwood.app.internal.Perspective"/>
  </extension>
</plugin>
