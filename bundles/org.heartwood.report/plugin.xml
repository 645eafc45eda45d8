<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Report formats" schema="schema/formats.exsd"/>
  <extension point="org.heartwood.report.formats">
    <format extensions="html,htm" class="org.heartwood.report.html.HtmlFormat"/>
  </extension>
</plugin>
