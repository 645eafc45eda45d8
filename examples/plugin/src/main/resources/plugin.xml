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
  <extension point="org.heartwood.core.fields">
    <field id="offcuts" of="line" lineTypes="material" type="number" unit="%" min="0" max="50"
        label="Offcuts" labelZh="边角料"
        meaning="What is added to the amount for offcuts, by the plant's records. If it is blank, 5 % is added."
        meaningZh="按工厂记录在用量之外加计的边角料比例。留空时按 5% 计。"/>
  </extension>
  <extension point="org.heartwood.ui.views">
    <view id="com.example.doors.suppliers" name="Suppliers" nameZh="供货商" class="com.example.doors.SuppliersView"/>
  </extension>
</plugin>
