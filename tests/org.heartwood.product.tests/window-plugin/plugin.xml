<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.heartwood.ui.pages">
    <page id="org.example.tally" order="5" name="Tally" nameZh="统计" class="org.example.tally.TallyPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.example.tally.markAsDraft" name="Mark as draft" nameZh="标为草稿" menu="edit" defaultHandler="org.example.tally.MarkAsDraft"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.heartwood.keys" sequence="M1+M" commandId="org.example.tally.markAsDraft"/>
  </extension>
</plugin>
