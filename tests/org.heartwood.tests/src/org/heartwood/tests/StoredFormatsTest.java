package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Inventory;
import org.heartwood.model.Study;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as earlier releases stored them. They are frozen: never save them again. */
class StoredFormatsTest {
    private static final Path FIRST = CHECKOUT.resolve("tests/fixtures/format-1");

    @ParameterizedTest
    @CsvSource({
        "wardrobe,142.049080655",
        "copy-paper,1.73172976465",
        "shelf-to-grave,18.6908169412",
        "bamboo-flooring,627.725219066",
        "chair,10.0640097947",
        "container-floor,707.942110018"
    })
    void aStudyOpensWholeWithTheReferenceResult(String name, double footprint) throws Exception {
        Path file = FIRST.resolve(name + ".lca");
        Inventory study = Studies.read(file);
        assertEquals(
                footprint,
                complete(CALCULATOR.calculate(study, Request.AS_STUDIED)).footprint(),
                1e-9 * footprint);
        String saved = utf8(Studies.bytes(Studies.load(file)));
        assertEquals(
                List.of(),
                Pattern.compile("=(\"[^\"]*\")")
                        .matcher(Files.readString(file).replace("formatVersion=\"1\"", ""))
                        .results()
                        .map(value -> value.group(1))
                        .filter(value -> !saved.contains(value))
                        .toList());
    }

    /** The file is read by release 1.0's own Ecore model, which refuses any name that it does not know. */
    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "copy-paper", "shelf-to-grave", "bamboo-flooring", "chair", "container-floor"})
    void aStudyThatNeedsNothingNewIsSavedAsReleaseOneHadIt(String name) throws Exception {
        Path file = FIRST.resolve(name + ".lca");
        Study study = Studies.load(file);
        assertFalse(study.getSystem().getFlows().isEmpty());
        var resources = new ResourceSetImpl();
        var ecore = new EcoreResourceFactoryImpl()
                .createResource(
                        URI.createFileURI(FIRST.resolve("heartwood.ecore").toString()));
        ecore.load(null);
        resources
                .getPackageRegistry()
                .put("urn:heartwood:study", ecore.getContents().get(0));
        List<EObject> read = new ArrayList<>();
        for (byte[] content : List.of(Files.readAllBytes(file), Studies.bytes(study))) {
            var resource = new XMLResourceImpl();
            resources.getResources().add(resource);
            resource.load(new ByteArrayInputStream(content), null);
            read.add(resource.getContents().get(0));
        }
        assertFalse(read.get(0) instanceof Study);
        assertTrue(EcoreUtil.equals(read.get(0), read.get(1)));
        assertEquals(Files.readString(file), utf8(Studies.bytes(study)));
    }

    @Test
    void aLibraryOpensWithItsFactorsAndItsSupplyChain() throws Exception {
        Files.copy(
                FIRST.resolve("db.hwl"),
                installation().folder().made("libraries").resolve("db.hwl"));
        try {
            // The mill of DatabaseTest.
            Factor board = installation()
                    .libraries()
                    .get("db")
                    .library()
                    .matching("mill")
                    .get(0);
            assertClose(70 + 0.1 * 29.8 + 0.25 * 27, board.value());
            assertEquals(
                    2,
                    installation()
                            .libraries()
                            .product(board)
                            .orElseThrow()
                            .inputs()
                            .size());
        } finally {
            installation().libraries().remove("db");
        }
    }

    @Test
    void aStudyCutOffAnywhereIsRefusedAndLeftAsItIs(@TempDir Path folder) throws Exception {
        byte[] whole = Files.readAllBytes(FIRST.resolve("chair.lca"));
        for (int length = 0; length < whole.length - 2; length += 397) {
            Path file = Files.write(folder.resolve("s.lca"), Arrays.copyOf(whole, length));
            assertRefused(run("calc", file), "s.lca");
            assertEquals(length, Files.size(file));
        }
    }
}
