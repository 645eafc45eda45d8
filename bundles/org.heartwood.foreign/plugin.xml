<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Not for plug-ins: their form is not API. See ModelReader and ModelWriter. -->
  <extension-point id="modelReaders" name="Model readers"/>
  <extension-point id="modelWriters" name="Model writers"/>
</plugin>
