<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.heartwood.welcome" name="Heartwood" icon="icons/heartwood.svg" class="org.heartwood.ui.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <!-- Each view names itself, in the language chosen. -->
    <view id="org.heartwood.footprint" name="Footprint" icon="icons/footprint.svg" class="org.heartwood.ui.views.FootprintView"/>
    <view id="org.heartwood.findings" name="Findings" icon="icons/findings.svg" class="org.heartwood.ui.views.FindingsView"/>
    <view id="org.heartwood.details" name="Details" icon="icons/details.svg" class="org.heartwood.ui.views.DetailsView"/>
    <view id="org.heartwood.factors" name="Factors" icon="icons/factors.svg" class="org.heartwood.ui.views.FactorsView"/>
  </extension>
</plugin>
