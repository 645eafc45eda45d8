<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Report formats" schema="schema/formats.exsd"/>
  <extension-point id="sections" name="Report sections" schema="schema/sections.exsd"/>
  <extension point="org.heartwood.report.sections">
    <section id="org.heartwood.record" only="lca" name="Record" nameZh="报告记录" class="org.heartwood.report.lca.RecordSection"/>
  </extension>
  <extension point="org.heartwood.report.formats">
    <format extensions="html,htm" class="org.heartwood.report.html.HtmlFormat"/>
  </extension>
</plugin>
