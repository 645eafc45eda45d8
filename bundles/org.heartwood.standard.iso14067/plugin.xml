<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heartwood.core.standards">
    <standard class="org.heartwood.standard.iso14067.internal.AnyProduct"/>
  </extension>
</plugin>
