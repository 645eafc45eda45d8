<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands of the command line" schema="schema/commands.exsd"/>
  <!-- In the order of the help. Each is a Subcommand, whose options picocli reads, and has its description in the messages. -->
  <extension point="org.heartwood.cli.commands">
    <command id="calc" class="org.heartwood.cli.internal.CalcCommand"/>
    <command id="inventory" class="org.heartwood.cli.internal.InventoryCommand"/>
    <command id="check" class="org.heartwood.cli.internal.CheckCommand"/>
    <command id="import" class="org.heartwood.cli.internal.ImportCommand"/>
    <command id="match" class="org.heartwood.cli.internal.MatchCommand"/>
    <command id="compare" class="org.heartwood.cli.internal.CompareCommand"/>
    <command id="diff" class="org.heartwood.cli.internal.DiffCommand"/>
    <command id="simulate" class="org.heartwood.cli.internal.SimulateCommand"/>
    <command id="sensitivity" class="org.heartwood.cli.internal.SensitivityCommand"/>
    <command id="choices" class="org.heartwood.cli.internal.ChoicesCommand"/>
    <command id="review" class="org.heartwood.cli.internal.ReviewCommand"/>
    <command id="report" class="org.heartwood.cli.internal.ReportCommand"/>
    <command id="verify" class="org.heartwood.cli.internal.VerifyCommand"/>
    <command id="template" class="org.heartwood.cli.internal.TemplateCommand"/>
    <command id="export" class="org.heartwood.cli.internal.ExportCommand"/>
    <command id="batch" class="org.heartwood.cli.internal.BatchCommand"/>
    <command id="standards" class="org.heartwood.cli.internal.StandardsCommand"/>
    <command id="library" class="org.heartwood.cli.internal.LibraryCommand"/>
    <command id="methods" class="org.heartwood.cli.internal.MethodsCommand"/>
    <command id="plugins" class="org.heartwood.cli.internal.PluginsCommand"/>
  </extension>
</plugin>
