<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Pages of the study editor" schema="schema/pages.exsd"/>
  <extension-point id="views" name="Views of the study in front" schema="schema/views.exsd"/>
  <extension point="org.heartwood.ui.views">
    <view id="org.heartwood.footprint" name="Footprint" nameZh="碳足迹" class="org.heartwood.ui.views.FootprintView"
        empty="The footprint of the open study appears here, and follows every edit." emptyZh="此处显示当前研究的碳足迹，并随每次修改更新。"/>
    <view id="org.heartwood.findings" name="Findings" nameZh="问题" class="org.heartwood.ui.views.FindingsView"
        empty="What is missing or breaks the standard appears here." emptyZh="此处显示缺失的数据和不符合标准之处。"/>
    <view id="org.heartwood.details" name="Details" nameZh="详情" class="org.heartwood.ui.views.DetailsView"
        empty="The fields of the selected process or line appear here." emptyZh="此处显示所选过程或清单项的字段。"/>
  </extension>
  <extension point="org.heartwood.ui.pages">
    <page id="org.heartwood.inventory" order="20" name="Inventory" nameZh="清单" class="org.heartwood.ui.inventory.InventoryPage$Factory"/>
    <page id="org.heartwood.products" order="15" name="Products" nameZh="产品" class="org.heartwood.ui.products.ProductsPage$Factory"/>
    <page id="org.heartwood.matching" order="22" name="Matching" nameZh="匹配" class="org.heartwood.ui.matching.MatchingPage$Factory"/>
    <page id="org.heartwood.flows" order="25" name="Flows" nameZh="流" class="org.heartwood.ui.flows.FlowsPage$Factory"/>
    <page id="org.heartwood.parameters" order="27" name="Parameters" nameZh="参数" class="org.heartwood.ui.parameters.ParametersPage$Factory"/>
    <page id="org.heartwood.study" order="30" name="Study" nameZh="研究" class="org.heartwood.ui.pages.StudyPage$Factory"/>
    <page id="org.heartwood.results" order="40" name="Results" nameZh="结果" class="org.heartwood.ui.pages.ResultsPage$Factory"/>
    <page id="org.heartwood.impacts" order="43" name="Impacts" nameZh="影响评价" class="org.heartwood.ui.impacts.ImpactsPage$Factory"/>
    <page id="org.heartwood.lci" order="46" name="LCI" nameZh="生命周期清单" class="org.heartwood.ui.impacts.LifeCycleInventoryPage$Factory"/>
    <page id="org.heartwood.compare" order="50" name="Compare" nameZh="比较" class="org.heartwood.ui.pages.ComparePage$Factory"/>
    <page id="org.heartwood.sensitivity" order="60" name="Sensitivity" nameZh="敏感性" class="org.heartwood.ui.pages.SensitivityPage$Factory"/>
    <page id="org.heartwood.report" order="70" name="Report" nameZh="报告" class="org.heartwood.ui.pages.ReportPage$Factory"/>
    <page id="org.heartwood.review" order="75" name="Review" nameZh="审核" class="org.heartwood.ui.review.ReviewPage$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.heartwood.editor" name="Heartwood" icon="icons/process.svg" class="org.heartwood.ui.editor.StudyEditor"/>
    <editor id="org.heartwood.welcome" name="Heartwood" icon="icons/heartwood.svg" class="org.heartwood.ui.editor.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <!-- Each view names itself, in the language chosen. -->
    <view id="org.heartwood.footprint" name="Footprint" icon="icons/footprint.svg" class="org.heartwood.ui.editor.StudyView"/>
    <view id="org.heartwood.findings" name="Findings" icon="icons/findings.svg" class="org.heartwood.ui.editor.StudyView"/>
    <view id="org.heartwood.details" name="Details" icon="icons/details.svg" class="org.heartwood.ui.editor.StudyView"/>
    <view id="org.heartwood.view" name="Plug-in" icon="icons/plugin.svg" allowMultiple="true" class="org.heartwood.ui.editor.StudyView"/>
    <view id="org.heartwood.factors" name="Factors" icon="icons/factors.svg" class="org.heartwood.ui.views.FactorsView"/>
  </extension>
</plugin>
