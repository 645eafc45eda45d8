<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.libraryReaders">
    <reader class="org.heartwood.io.pact.internal.PactReader"/>
  </extension>
  <extension point="org.heartwood.core.exporters">
    <exporter id="pact" class="org.heartwood.io.pact.internal.PactExporter"/>
  </extension>
  <extension point="org.heartwood.core.fields">
    <field id="gtin" of="product" type="text" group="PACT footprint" groupZh="PACT 碳足迹" label="GTIN" labelZh="商品条码（GTIN）"
        meaning="The product's Global Trade Item Number: the 8, 12, 13 or 14 digits under its bar code."
        meaningZh="产品的全球贸易项目代码，即条码下方的 8、12、13 或 14 位数字。"/>
  </extension>
</plugin>
