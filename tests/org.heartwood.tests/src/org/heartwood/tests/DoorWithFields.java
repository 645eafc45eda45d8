package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ISO;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.PluginField.Kind;
import org.heartwood.core.text.Message;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Study;
import org.heartwood.store.Flows;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.io.TempDir;

/** A door with a field of each kind, for the tests of plug-ins' fields. */
abstract class DoorWithFields {
    private static final Set<EntryType> OF_FLOW = Set.of(EntryType.FLOW, EntryType.MATERIAL, EntryType.PRODUCT);
    static final PluginField THICKNESS =
            field("thickness", "厚度", Field.PLUGIN_VALUES, Set.of(EntryType.MATERIAL), Kind.NUMBER, "mm");
    static final PluginField WASTE =
            field("offcuts", "边角料", Field.PLUGIN_VALUES, Set.of(EntryType.MATERIAL), Kind.NUMBER, "%");
    static final PluginField GRADE = field("grade", "等级", Field.FLOW_PLUGIN_VALUES, OF_FLOW, Kind.CHOICE, "");
    static final PluginField CERTIFIED = field("chain", "监管链", Field.FLOW_PLUGIN_VALUES, OF_FLOW, Kind.YES_NO, "");
    static final PluginField AUDITED =
            field("audited", "审核日", Field.PLUGIN_VALUES, Set.of(EntryType.PROCESS), Kind.DATE, "");
    /** Its label is that of a built-in field. */
    static final PluginField CONTRACT =
            field("producer", "合同", Field.PLUGIN_VALUES, Set.of(EntryType.STUDY), Kind.TEXT, "");

    static final PluginField HEIGHT = field(
            "height",
            "高度",
            Field.PRODUCT_PLUGIN_VALUES,
            Set.of(EntryType.STUDY, EntryType.FURTHER_PRODUCT),
            Kind.NUMBER,
            "mm");
    static final List<PluginField> FIELDS = List.of(THICKNESS, WASTE, GRADE, CERTIFIED, AUDITED, CONTRACT, HEIGHT);

    static final Catalog CATALOG = catalog(FIELDS);

    static final String DOOR = """
            ,parameter,ply,3,
            Frame,product,frame,1,piece,审核日=2025年3月1日
            Frame,material,board,2,kg,factor=1,thickness=ply*6,grade=甲,chain=是
            Door,product,door,1,piece
            Door,input,frame,1,piece
            Door,material,board,5,kg,factor=1,thickness=2.5 cm,offcuts=0,grade=甲,chain=是
            """;

    @TempDir
    Path scratch;

    History history;

    static PluginField field(String id, String chinese, Field holder, Set<EntryType> types, Kind kind, String unit) {
        Map<String, Message> choices = new TreeMap<>(
                kind == Kind.CHOICE
                        ? Map.of("a", new Message.Bilingual("甲", "First"), "b", new Message.Bilingual("乙", "Second"))
                        : kind == Kind.YES_NO ? Map.of("yes", Message.of("yes"), "no", Message.of("no")) : Map.of());
        return new PluginField(
                "a.b." + id,
                holder,
                types,
                kind,
                new Message.Bilingual(chinese, id),
                Message.of("?"),
                unit,
                0,
                100,
                choices,
                new PluginField.Contributor(Message.of("Doors"), "a.b 1.0.0"));
    }

    Inventory read(String name, byte[] content) throws Exception {
        return CATALOG.read(Files.write(scratch.resolve(name), content));
    }

    Inventory read(String rows) throws Exception {
        return read("s.csv", Sheets.csv(rows).getBytes(StandardCharsets.UTF_8));
    }

    static Result calc(Inventory study) throws Exception {
        return new Calculator(CATALOG).calculate(study, Request.under(ISO));
    }

    static List<Entry> named(Inventory study, String name) {
        return study.entries().filter(entry -> entry.name().equals(name)).toList();
    }

    static FieldValues ofBoard(Inventory study, int index) throws Exception {
        return calc(study).values(named(study, "board").get(index));
    }

    void open() throws Exception {
        Study study = StudyMaker.of(read(DOOR).withStudy(Field.STANDARD, ISO));
        Flows.gather(study);
        history = new History(study);
        edit(edits -> edits.set("study", Field.PRODUCT, id("door", 0)));
    }

    String id(String name, int index) {
        return named(history.snapshot(), name).get(index).id();
    }

    void edit(History.Edit edit) throws Refusal {
        history.apply(Message.of("edit"), edit);
    }

    Inventory saved() throws Exception {
        return Studies.read(Studies.bytes(history.copy()), Path.of("s.lca"));
    }

    static Catalog catalog(List<PluginField> fields) {
        return new Catalog(
                Sheets.CATALOG.standards(),
                Sheets.CATALOG.libraries(),
                Sheets.CATALOG.importers(),
                List.of(),
                List.of(),
                List.of(),
                Sheets.CATALOG.background(),
                fields);
    }
}
