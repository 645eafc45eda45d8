package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.model.Element;
import org.heartwood.model.Study;
import org.heartwood.model.file.StudyFile;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StudyFileTest {
    private static final String SHEET = withProduct(
            "electricity,e,10,kWh\npackaging,box,1,kg,factor=corrugated-box\nmaterial,m,1,kg,factor=gbt-46486:pine");

    private static String stored() throws Exception {
        return new String(
                StudyFile.bytes(StudyMaker.of(saveAndLoad(read(SHEET), Request.under(GBT)))), StandardCharsets.UTF_8);
    }

    private static Inventory open(String text) throws Exception {
        return read("study.lca", text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @EnumSource(EntryType.class)
    void theModelHasAPlaceForEveryFieldOfAType(EntryType type) {
        Element element = Elements.create(type, "id");
        Element output = Elements.create(EntryType.PRODUCT, "out");
        Map<Field, String> typed = new EnumMap<>(Field.class);
        for (Field field : type.fields()) {
            typed.put(
                    field,
                    switch (field) {
                        case PROVIDER, PRODUCT -> "out";
                        case PARAMETER_SCOPE -> "process";
                        case STAGES_LEFT_OUT -> "use end-of-life";
                        case PLUGIN_VALUES, PRODUCT_PLUGIN_VALUES, FLOW_PLUGIN_VALUES ->
                            "a.b=1+x\na." + field.key() + ":c: d";
                        default ->
                            field.isFlag()
                                    ? Field.YES
                                    : field.choices().isEmpty()
                                            ? field.key()
                                            : field.choices().get(1);
                    });
            Fields.set(
                    element,
                    field,
                    typed.get(field),
                    id -> id.equals("process") ? Elements.create(EntryType.PROCESS, id) : output);
        }
        assertEquals(type, Elements.type(element));
        assertEquals(typed, Snapshot.entry(element).fields());
        typed.keySet().forEach(field -> Fields.set(element, field, "", id -> output));
        assertTrue(EcoreUtil.equals(Elements.create(type, "id"), element));
    }

    @Test
    void everyFieldHasAName() {
        for (Field field : Field.values()) {
            assertTrue(!field.label().in(Locale.ENGLISH).equals("field." + field.key()), field::key);
        }
    }

    @Test
    void aPinOutlivesAChangeOfTheLibrary() throws Exception {
        // The same as a library that has changed since: the file's value differs from the installed one.
        Inventory study = open(stored().replace("value=\"0.6205\"", "value=\"0.7\""));
        assertClose(
                7 + 1.61 + 0.95, CALCULATOR.calculate(study, Request.AS_STUDIED).footprint());
    }

    @Test
    void aChangeOfStandardLooksUpItsOwnValuesAndKeepsTheNamedOnes() throws Exception {
        Inventory study = open(stored().replace("value=\"0.95\"", "value=\"2.0\""));
        assertClose(
                8.367 + 0.9 + 2,
                CALCULATOR.calculate(study, Request.under(TSNR)).footprint());
    }

    @Test
    void textAndPlugInFieldsSurvive() throws Exception {
        String odd = "<a href=\"x\">&amp; 竹 𠮷\ttab\r\nline ";
        var study = new Entry(
                "study",
                EntryType.STUDY,
                Map.of(Field.NAME, odd),
                List.of(),
                List.of(),
                Map.of("org.example.key", odd),
                0);
        var inventory = new Inventory(
                study, List.of(), List.of(), List.of(), List.of(), new Origin("study.lca", Map.of()), List.of());
        assertEquals(inventory, read("study.lca", StudyFile.bytes(StudyMaker.of(inventory))));
    }

    @Test
    void oneEditChangesOneLine() throws Exception {
        Study study = StudyMaker.of(open(stored()));
        Fields.set(study.getSystem().getProcesses().get(0).getLines().get(0), Field.AMOUNT, "12", id -> null);
        List<String> before = stored().lines().toList();
        List<String> after = new String(StudyFile.bytes(study), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(
                1,
                IntStream.range(0, before.size())
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\"|formatVersion=\"3\"|newer Heartwood",
                "</hw:Study>|''|damaged",
                "urn:heartwood:study|urn:other|not a Heartwood study",
                "<hw:Study|<!DOCTYPE x [<!ENTITY e \"e\">]><hw:Study|not a Heartwood study",
                "id=\"e3\"|id=\"e2\"|damaged",
                "product=\"e1\"|product=\"e99\"|damaged",
                "product=\"e1\"|product=\"e2\"|damaged",
                "category=\"material\"|category=\"other\"|damaged",
                "<system>|<system href=\"other.lca#s\">|href",
                "<system>|<system xsi:noNamespaceSchemaLocation=\"other.xsd\">|noNamespaceSchemaLocation",
                "<system>|<system colour=\"red\">|damaged"
            })
    void aFileThatCannotBeTrustedIsRefused(String from, String to, String reason) throws Exception {
        String text = stored();
        assertTrue(text.contains(from));
        String message = assertThrows(InputException.class, () -> open(text.replace(from, to)))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
