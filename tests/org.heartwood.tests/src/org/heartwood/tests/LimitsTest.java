package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.study.Field;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is too large, too deep or points elsewhere is refused by name, and nothing outside the file is read. */
class LimitsTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    @Test
    void aChainOfFiftyThousandProcessesCalculates() throws Exception {
        String rows = IntStream.range(0, 50_000)
                .mapToObj(i -> "p%d,product,x%1$d,1,kg\n,emission,CO2,1,g\n".formatted(i)
                        + (i == 0 ? "" : ",input,x" + (i - 1) + ",1,kg\n"))
                .collect(Collectors.joining());
        assertClose(
                50,
                complete(CALCULATOR.calculate(
                                read("s.csv", utf8("process,type,name,amount,unit\n" + rows)), Request.under(ISO)))
                        .footprint());
    }

    @Test
    void nothingThatAFileRefersToIsFetched() throws Exception {
        try (var server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            var called = new AtomicBoolean();
            new Thread(() -> {
                        try {
                            while (true) {
                                Socket socket = server.accept();
                                called.set(true);
                                socket.close();
                            }
                        } catch (IOException closed) {
                            return;
                        }
                    })
                    .start();
            String address = "http://" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort() + "/x";
            String dtd = "<!DOCTYPE a SYSTEM '" + address + "' [<!ENTITY % e SYSTEM '" + address + "'> %e;]>";
            String study = Files.readString(example("wardrobe.lca"));
            for (String changed : List.of(
                    study.replace("?>", "?>" + dtd),
                    study.replace("<system>", "<system xmlns:o='" + address + "' xsi:type='o:T'>"),
                    study.replace(
                            " formatVersion",
                            " xsi:schemaLocation='urn:heartwood:study " + address + "' formatVersion"),
                    study.replace("product=\"e1\"", "product=\"hw:ProductExchange " + address + "#e1\""))) {
                assertRefused(run("calc", Files.writeString(folder.resolve("s.lca"), changed)), "s.lca");
            }
            assertRefused(
                    run(
                            "library",
                            "import",
                            Files.writeString(folder.resolve("a.spold"), dtd + "<ecoSpold/>"),
                            "--name",
                            "db"),
                    "DTD");
            succeed("export", example("chair.lca"), "--to", "sheet", "-o", folder.resolve("s.xlsx"));
            Map<String, byte[]> parts = unzip(folder.resolve("s.xlsx"));
            parts.compute("xl/sharedStrings.xml", (name, xml) -> utf8(utf8(xml).replace("?>", "?>" + dtd)));
            assertRefused(run("calc", zip(folder.resolve("s.xlsx"), parts)), "s.xlsx");
            assertFalse(called.get());
        }
    }

    @Test
    void aDataSetReachesNoFileOutsideItsFolder() throws Exception {
        Path outside = Files.write(
                Files.createDirectories(folder.resolve("flows")).resolve("pulp.xml"),
                Databases.ilcdFlow("pulp", "Product", ""));
        Path set = folder.resolve("set");
        Files.writeString(
                Files.createDirectories(set.resolve("processes")).resolve("a.xml"),
                utf8(Databases.ilcdProcess("a", "a", "", "Output|pulp|1"))
                        .replace("refObjectId=", "uri='../../flows/pulp.xml' refObjectId="));
        assertRefused(run("library", "import", set, "--name", "db"), "missing");
        Files.copy(outside, Files.createDirectories(set.resolve("flows")).resolve("pulp.xml"));
        succeed("library", "import", set, "--name", "db");
        Assumptions.assumeFalse(System.getProperty("os.name").startsWith("Windows"), "Links need rights there");
        Files.delete(set.resolve("flows/pulp.xml"));
        Files.createSymbolicLink(set.resolve("flows/pulp.xml"), outside);
        assertRefused(run("library", "import", set, "--name", "db"), "missing");
    }

    @Test
    void aStudyReachesNoFileOutsideItsEvidenceFolder() throws Exception {
        Files.copy(example("../docs/images/workbench.png"), folder.resolve("private.png"));
        Path study = folder.resolve("s.lca");
        Studies.save(
                StudyMaker.of(Studies.read(example("chair.lca")).withStudy(Field.PICTURE, "../private.png")), study);
        succeed("report", study, "-o", folder.resolve("r.html"));
        assertFalse(Files.readString(folder.resolve("r.html")).contains("data:image"));
    }

    @Test
    void anArchivesNamesAreNeverPaths() throws Exception {
        Databases.load(zip(
                Files.createDirectory(folder.resolve("in")).resolve("db.zip"),
                Map.of("../out.spold", Databases.mill().get("b.spold"))));
        assertFalse(Files.exists(folder.resolve("out.spold"))
                || Files.exists(installation().folder().path().resolve("out.spold")));
    }
}
