<?xml version="1.0" encoding="UTF-8"?>
<!-- Sizes and line heights are those of Typesetter and TableLayout, by which the page numbers of the contents are worked out. -->
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Microsoft YaHei" w:cs="Arial"/><w:sz w:val="20"/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>
    <w:pPr><w:widowControl/><w:overflowPunct w:val="0"/><w:spacing w:before="90" w:after="0" w:line="315" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="22302B"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="CoverTitle"><w:name w:val="Cover Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="720" w:after="0" w:line="690" w:lineRule="exact"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="FFFFFF"/><w:sz w:val="45"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="CoverSubtitle"><w:name w:val="Cover Subtitle"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="720" w:line="570" w:lineRule="exact"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:color w:val="FFFFFF"/><w:sz w:val="24"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="CoverField"><w:name w:val="Cover Field"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="105" w:after="105" w:line="360" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="24"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Title"><w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="0" w:line="540" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="1F6B5A"/><w:sz w:val="33"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle"><w:name w:val="Subtitle"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="0" w:line="360" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="66736D"/><w:sz w:val="21"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="2" w:color="1F6B5A"/></w:pBdr><w:spacing w:before="300" w:after="0" w:line="450" w:lineRule="exact"/><w:outlineLvl w:val="0"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="1F6B5A"/><w:sz w:val="27"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Heading2"><w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="210" w:after="0" w:line="360" w:lineRule="exact"/><w:outlineLvl w:val="1"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="21"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TOCHeading"><w:name w:val="TOC Heading"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="0" w:after="180" w:line="540" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="1F6B5A"/><w:sz w:val="33"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TOC1"><w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9866"/></w:tabs><w:spacing w:before="0" w:after="0" w:line="300" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TOC2"><w:name w:val="toc 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9866"/></w:tabs><w:spacing w:before="0" w:after="0" w:line="300" w:lineRule="exact"/><w:ind w:left="300"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Note"><w:name w:val="Note"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="90" w:after="0" w:line="255" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="66736D"/><w:sz w:val="17"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="ListItem"><w:name w:val="List Item"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:ind w:left="270" w:hanging="210"/></w:pPr></w:style>
  <w:style w:type="paragraph" w:styleId="Callout"><w:name w:val="Callout"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:shd w:val="clear" w:color="auto" w:fill="FFF8D6"/><w:spacing w:before="90" w:after="0" w:line="315" w:lineRule="exact"/><w:ind w:left="120" w:right="120"/></w:pPr></w:style>
  <w:style w:type="paragraph" w:styleId="Equation"><w:name w:val="Equation"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="center" w:pos="4933"/><w:tab w:val="right" w:pos="9866"/></w:tabs><w:spacing w:before="90" w:after="0" w:line="390" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="21"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="WideEquation"><w:name w:val="Equation on a Landscape Page"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="center" w:pos="7399"/><w:tab w:val="right" w:pos="14798"/></w:tabs><w:spacing w:before="90" w:after="0" w:line="390" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="21"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Figure"><w:name w:val="Figure"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="240" w:after="0" w:line="240" w:lineRule="auto"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:sz w:val="2"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Caption"><w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="60" w:after="0" w:line="300" w:lineRule="exact"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TableCaption"><w:name w:val="Table Caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:spacing w:before="180" w:after="45" w:line="300" w:lineRule="exact"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TableText"><w:name w:val="Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="45" w:after="45" w:line="255" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="TableSmall"><w:name w:val="Small Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="45" w:after="45" w:line="240" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="17"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="KeyFigure"><w:name w:val="Key Figure"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="0" w:line="510" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="1F6B5A"/><w:sz w:val="42"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Space"><w:name w:val="Space Above Table"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="0" w:line="180" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="2"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Header"><w:name w:val="header"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="2" w:color="CFD6D2"/></w:pBdr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="66736D"/><w:sz w:val="15"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="DraftHeader"><w:name w:val="Header of a Draft"/><w:basedOn w:val="Normal"/>
    <w:pPr><w:shd w:val="clear" w:color="auto" w:fill="C9362B"/><w:spacing w:before="0" w:after="0" w:line="300" w:lineRule="exact"/><w:ind w:firstLine="120"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="FFFFFF"/><w:sz w:val="18"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Footer"><w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="66736D"/><w:sz w:val="12"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="PageNumber"><w:name w:val="Page Number at the Right"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:color w:val="66736D"/><w:sz w:val="15"/></w:rPr></w:style>
  <w:style w:type="character" w:styleId="ToneSTRONG"><w:name w:val="Strong"/><w:rPr><w:b/></w:rPr></w:style>
  <w:style w:type="character" w:styleId="ToneNOTE"><w:name w:val="Aside"/><w:rPr><w:color w:val="66736D"/></w:rPr></w:style>
  <w:style w:type="character" w:styleId="ToneWARNING"><w:name w:val="Warning"/><w:rPr><w:color w:val="7A4B00"/></w:rPr></w:style>
  <w:style w:type="character" w:styleId="ToneGAP"><w:name w:val="To Fill In"/><w:rPr><w:color w:val="C9362B"/><w:shd w:val="clear" w:color="auto" w:fill="FFF8D6"/></w:rPr></w:style>
  <w:style w:type="table" w:styleId="Report"><w:name w:val="Report Table"/>
    <w:tblPr>
      <w:tblBorders><w:bottom w:val="single" w:sz="6" w:space="0" w:color="CFD6D2"/><w:insideH w:val="single" w:sz="6" w:space="0" w:color="CFD6D2"/></w:tblBorders>
    </w:tblPr></w:style>
  <w:style w:type="table" w:styleId="Unruled"><w:name w:val="Unruled Table"/></w:style>
</w:styles>
