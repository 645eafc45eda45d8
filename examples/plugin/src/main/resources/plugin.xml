<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.standards">
    <standard class="com.example.doors.Doors"/>
  </extension>
  <extension point="org.heartwood.core.factorLibraries">
    <library id="example-doors" version="1.0.0" folder="tables" name="Door factors (illustrative)" nameZh="木门因子（示例）"/>
  </extension>
  <extension point="org.heartwood.core.checks">
    <check class="com.example.doors.NamedSuppliers"/>
  </extension>
</plugin>
