<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.host">
    <host class="org.heartwood.runtime.InstalledHost"/>
  </extension>
  <extension point="org.eclipse.equinox.preferences.preferences">
    <scope name="heartwood" storage="org.heartwood.runtime.SettingsFile"/>
  </extension>
</plugin>
