<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.heartwood.feature" label="Heartwood" version="1.1.0.qualifier" provider-name="Heartwood">
  <plugin id="org.heartwood.analysis" version="0.0.0"/>
  <plugin id="org.heartwood.app" version="0.0.0"/>
  <plugin id="org.heartwood.cli" version="0.0.0"/>
  <plugin id="org.heartwood.conversion" version="0.0.0"/>
  <plugin id="org.heartwood.core" version="0.0.0"/>
  <plugin id="org.heartwood.diagram" version="0.0.0"/>
  <plugin id="org.heartwood.edit" version="0.0.0"/>
  <plugin id="org.heartwood.engine" version="0.0.0"/>
  <plugin id="org.heartwood.factors.ademe" version="0.0.0"/>
  <plugin id="org.heartwood.factors.anjibamboo" version="0.0.0"/>
  <plugin id="org.heartwood.factors.cciasdfloor" version="0.0.0"/>
  <plugin id="org.heartwood.factors.cpqszc005" version="0.0.0"/>
  <plugin id="org.heartwood.factors.desnz" version="0.0.0"/>
  <plugin id="org.heartwood.factors.electricity" version="0.0.0"/>
  <plugin id="org.heartwood.factors.ember" version="0.0.0"/>
  <plugin id="org.heartwood.factors.epa" version="0.0.0"/>
  <plugin id="org.heartwood.factors.gbt46486" version="0.0.0"/>
  <plugin id="org.heartwood.factors.gbt51366" version="0.0.0"/>
  <plugin id="org.heartwood.factors.ipcc" version="0.0.0"/>
  <plugin id="org.heartwood.factors.taiwan" version="0.0.0"/>
  <plugin id="org.heartwood.factors.tsnr001" version="0.0.0"/>
  <plugin id="org.heartwood.foreign" version="0.0.0"/>
  <plugin id="org.heartwood.format.office" version="0.0.0"/>
  <plugin id="org.heartwood.format.pdf" version="0.0.0"/>
  <plugin id="org.heartwood.gef.compat" version="0.0.0"/>
  <plugin id="org.heartwood.graphics" version="0.0.0"/>
  <plugin id="org.heartwood.io.ecospold" version="0.0.0"/>
  <plugin id="org.heartwood.io.ilcd" version="0.0.0"/>
  <plugin id="org.heartwood.io.jsonld" version="0.0.0"/>
  <plugin id="org.heartwood.io.openepd" version="0.0.0"/>
  <plugin id="org.heartwood.io.pact" version="0.0.0"/>
  <plugin id="org.heartwood.io.sheet" version="0.0.0"/>
  <plugin id="org.heartwood.io.simapro" version="0.0.0"/>
  <plugin id="org.heartwood.library" version="0.0.0"/>
  <plugin id="org.heartwood.lucene" version="0.0.0"/>
  <plugin id="org.heartwood.method" version="0.0.0"/>
  <plugin id="org.heartwood.method.flows" version="0.0.0"/>
  <plugin id="org.heartwood.method.ipcc" version="0.0.0"/>
  <plugin id="org.heartwood.method.traci" version="0.0.0"/>
  <plugin id="org.heartwood.model" version="0.0.0"/>
  <plugin id="org.heartwood.nl.jface" version="0.0.0"/>
  <plugin id="org.heartwood.nl.tabs" version="0.0.0"/>
  <plugin id="org.heartwood.poi" version="0.0.0"/>
  <plugin id="org.heartwood.quantity" version="0.0.0"/>
  <plugin id="org.heartwood.report" version="0.0.0"/>
  <plugin id="org.heartwood.runtime" version="0.0.0"/>
  <plugin id="org.heartwood.standard.anjibamboo" version="0.0.0"/>
  <plugin id="org.heartwood.standard.cciasdfloor" version="0.0.0"/>
  <plugin id="org.heartwood.standard.cpqszc005" version="0.0.0"/>
  <plugin id="org.heartwood.standard.gbt46486" version="0.0.0"/>
  <plugin id="org.heartwood.standard.iso14067" version="0.0.0"/>
  <plugin id="org.heartwood.standard.tsnr001" version="0.0.0"/>
  <plugin id="org.heartwood.store" version="0.0.0"/>
  <plugin id="org.heartwood.ui" version="0.0.0"/>
  <plugin id="org.heartwood.ui.diagram" version="0.0.0"/>

  <!-- What is found at run time only, so that no manifest asks for it. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
