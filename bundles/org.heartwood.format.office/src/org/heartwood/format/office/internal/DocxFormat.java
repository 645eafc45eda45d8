package org.heartwood.format.office.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHyperlinkRun;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.graphics.Svg;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Document;
import org.heartwood.report.document.Picture;
import org.heartwood.report.document.Report;
import org.heartwood.report.document.ReportFormat;
import org.heartwood.report.layout.BlockVisitor;
import org.heartwood.report.layout.Pages;
import org.heartwood.report.layout.TableLayout;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STShd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A document to edit: named styles, real tables and a table of contents. Charts are pictures. */
public final class DocxFormat implements ReportFormat {
    /** Twentieths of a point to a pixel. */
    private static final int TWIPS = 15;

    @Override
    public byte[] write(Report report) throws InputException, IOException {
        Document document = report.document();
        return Office.bytes(out -> {
            try (var word = new XWPFDocument()) {
                new Writer(word, document, report.progress()).write();
                word.write(out);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } catch (XmlException e) {
                throw new IllegalStateException("The styles are our own", e);
            }
        });
    }

    private static final class Writer implements BlockVisitor<InputException> {
        private final XWPFDocument word;
        private final Document document;
        private final Progress progress;
        private boolean onNewPage;
        private int headings;

        Writer(XWPFDocument word, Document document, Progress progress) {
            this.progress = progress;
            this.word = word;
            this.document = document;
        }

        void write() throws InputException, IOException, XmlException {
            try (InputStream styles = DocxFormat.class.getResourceAsStream("styles.xml")) {
                word.createStyles()
                        .setStyles(StylesDocument.Factory.parse(styles).getStyles());
            }
            word.getProperties().getCoreProperties().setTitle(document.title());
            word.getProperties().getCoreProperties().setCreator("Heartwood");
            page();
            int done = 0;
            for (Block block : document.blocks()) {
                progress.advance(done++, document.blocks().size());
                visit(block);
            }
        }

        private void page() {
            CTSectPr section = word.getDocument().getBody().addNewSectPr();
            XWPFParagraph header = word.createHeader(HeaderFooterType.DEFAULT).createParagraph();
            header.setStyle("Header");
            text(header, document.header(), document.draft() ? Tone.GAP : Tone.BODY);
            XWPFParagraph footer = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
            footer.setStyle("Footer");
            text(footer, document.footer(), Tone.BODY).addTab();
            begin(footer, "PAGE");
            footer.createRun().setText("1");
            mark(footer, STFldCharType.END);
            CTPageSz size = section.addNewPgSz();
            size.setW(BigInteger.valueOf(11906));
            size.setH(BigInteger.valueOf(16838));
            CTPageMar margins = section.addNewPgMar();
            BigInteger side = BigInteger.valueOf(Pages.MARGIN * TWIPS);
            margins.setLeft(side);
            margins.setRight(side);
            margins.setTop(BigInteger.valueOf(1260));
            margins.setBottom(BigInteger.valueOf(1260));
            margins.setHeader(BigInteger.valueOf(620));
            margins.setFooter(BigInteger.valueOf(620));
            margins.setGutter(BigInteger.ZERO);
        }

        @Override
        public void title(Block.Title title) {
            paragraph("Title", title.text()).setSpacingBefore(title.cover() ? 1800 : 0);
            paragraph("Subtitle", title.subtitle()).setSpacingAfter(title.cover() ? 1200 : 200);
        }

        @Override
        public void pageBreak() {
            onNewPage = true;
        }

        @Override
        public void heading(Block.Heading heading) {
            var marked = paragraph("Heading" + heading.level(), heading.text()).getCTP();
            CTBookmark bookmark = marked.addNewBookmarkStart();
            bookmark.setId(BigInteger.valueOf(headings));
            bookmark.setName("_Toc" + headings);
            marked.addNewBookmarkEnd().setId(BigInteger.valueOf(headings++));
        }

        @Override
        public void paragraph(Paragraph paragraph) {
            text(paragraph(paragraph.tone() == Tone.NOTE ? "Note" : "Normal", ""), paragraph.text(), paragraph.tone());
        }

        @Override
        public void figure(Block.Figure figure) throws InputException {
            try {
                Picture.Png png = figure.picture().png(Pages.TEXT_WIDTH);
                paragraph("Figure", "")
                        .createRun()
                        .addPicture(
                                new ByteArrayInputStream(png.content()),
                                PictureType.PNG,
                                figure.caption(),
                                Units.pixelToEMU(png.width()),
                                Units.pixelToEMU(png.height()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InvalidFormatException e) {
                throw new IllegalStateException("The picture is a PNG of our own", e);
            }
            paragraph("Caption", figure.caption());
        }

        /** Only Word knows where its pages break, so the page numbers appear when the field is updated. */
        @Override
        public void contents(Block.Contents contents) {
            XWPFParagraph last = paragraph("TOCHeading", contents.title());
            List<Block.Heading> all = document.headings();
            for (int i = 0; i < all.size(); i++) {
                last = paragraph("TOC" + all.get(i).level(), "");
                if (i == 0) {
                    begin(last, "TOC \\o \"1-2\" \\h \\z");
                }
                CTHyperlink link = last.getCTP().addNewHyperlink();
                link.setAnchor("_Toc" + i);
                new XWPFHyperlinkRun(link, link.addNewR(), last)
                        .setText(all.get(i).text());
            }
            if (!all.isEmpty()) {
                mark(last, STFldCharType.END);
            }
        }

        private static void begin(XWPFParagraph paragraph, String field) {
            mark(paragraph, STFldCharType.BEGIN);
            paragraph.createRun().getCTR().addNewInstrText().setStringValue(field);
            mark(paragraph, STFldCharType.SEPARATE);
        }

        private static void mark(XWPFParagraph paragraph, STFldCharType.Enum type) {
            paragraph.createRun().getCTR().addNewFldChar().setFldCharType(type);
        }

        private XWPFParagraph paragraph(String style, String text) {
            XWPFParagraph paragraph = word.createParagraph();
            paragraph.setStyle(style);
            if (onNewPage) {
                paragraph.setPageBreak(true);
                onNewPage = false;
            }
            if (!text.isEmpty()) {
                text(paragraph, text, Tone.BODY);
            }
            return paragraph;
        }

        private XWPFRun text(XWPFParagraph paragraph, String text, Tone tone) {
            XWPFRun run = paragraph.createRun();
            switch (tone) {
                case BODY -> {}
                case STRONG -> run.setStyle("ToneSTRONG");
                case NOTE -> run.setStyle("ToneNOTE");
                case WARNING -> run.setStyle("ToneWARNING");
                case GAP -> run.setStyle("ToneGAP");
            }
            String[] lines = text.split("\\R", -1);
            for (int i = 0; i < lines.length; i++) {
                if (i > 0) {
                    run.addBreak();
                }
                run.setText(lines[i]);
            }
            return run;
        }

        @Override
        public void table(Block.Table table) {
            if (!table.caption().isEmpty()) {
                paragraph("TableCaption", table.caption());
            }
            var layout = new TableLayout(table, Svg.measure(), Pages.TEXT_WIDTH);
            CTTbl grid = word.createTable().getCTTbl();
            grid.removeTr(0);
            CTTblPr properties = CTTblPr.Factory.newInstance();
            properties.addNewTblStyle().setVal("Report");
            width(properties.addNewTblW(), Pages.TEXT_WIDTH);
            properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
            grid.setTblPr(properties);
            CTTblGrid columns = CTTblGrid.Factory.newInstance();
            IntStream.range(0, table.columns().size())
                    .forEach(c -> columns.addNewGridCol().setW(BigInteger.valueOf(layout.columnWidth(c) * TWIPS)));
            grid.setTblGrid(columns);
            if (table.hasHeadings()) {
                row(
                        grid.addNewTr(),
                        table,
                        layout,
                        table.columns().stream()
                                .map(column -> new Paragraph(column.heading(), Tone.STRONG))
                                .toList(),
                        true);
            }
            table.rows().forEach(cells -> row(grid.addNewTr(), table, layout, cells, false));
            paragraph("AfterTable", "");
        }

        private void row(CTRow row, Block.Table table, TableLayout layout, List<Paragraph> cells, boolean heading) {
            CTTrPr properties = row.addNewTrPr();
            if (cells.stream().allMatch(cell -> cell.text().length() < 400)) {
                properties.addNewCantSplit();
            }
            if (heading) {
                properties.addNewTblHeader();
            }
            for (int c = 0; c < cells.size(); c++) {
                CTTc cell = row.addNewTc();
                CTTcPr own = cell.addNewTcPr();
                width(own.addNewTcW(), layout.columnWidth(c));
                var paragraph = new XWPFParagraph(cell.addNewP(), word);
                paragraph.setStyle(table.columns().get(c).numeric() ? "TableNumber" : "TableText");
                if (heading) {
                    CTShd shade = own.addNewShd();
                    shade.setVal(STShd.CLEAR);
                    shade.setFill(Office.hex(TableLayout.HEADING_FILL));
                    paragraph.setKeepNext(true);
                }
                text(paragraph, cells.get(c).text(), cells.get(c).tone());
            }
        }

        private static void width(CTTblWidth width, int pixels) {
            width.setType(STTblWidth.DXA);
            width.setW(BigInteger.valueOf(pixels * TWIPS));
        }
    }
}
