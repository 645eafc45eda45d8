<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.report.formats">
    <format extensions="pdf" class="org.heartwood.format.pdf.internal.PdfFormat"/>
  </extension>
</plugin>
