package org.heartwood.product.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The internal packages of the core, as docs/calculation.md describes them. */
class CalculationLayersTest {
    private static final String INTERNAL = "org.heartwood.core.internal..";
    private static JavaClasses core;

    @BeforeAll
    static void readCore() throws IOException {
        Path bundle;
        try (Stream<Path> plugins = Files.list(Product.folder().resolve("plugins"))) {
            bundle = plugins.filter(each -> each.getFileName().toString().matches("org\\.heartwood\\.core(_.*)?"))
                    .findFirst()
                    .orElseThrow();
        }
        if (Files.isDirectory(bundle)) {
            core = new ClassFileImporter().importPath(bundle);
            return;
        }
        try (var jar = new JarFile(bundle.toFile())) {
            core = new ClassFileImporter().importJar(jar);
        }
    }

    @Test
    void theyHaveNoCycles() {
        slices().matching("org.heartwood.core.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(core);
        noClasses()
                .that()
                .resideInAPackage("org.heartwood.core.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.heartwood.core.internal.*")
                .check(core);
    }

    @Test
    void theSystemIsSolvedWithoutReadingABurden() {
        noClasses()
                .that()
                .resideInAPackage("..internal.system")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Burden|Rate|Factor)(\\$.*)?")
                .check(core);
    }

    @Test
    void theyOpenNoFileAndAskNoRegistry() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..", "java.nio.file..", "java.net..", "org.eclipse.core..", "org.heartwood.core.files")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("Host")
                .check(core);
    }

    @Test
    void theyHaveNoStaticVariable() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage(INTERNAL)
                .and()
                .areNotFinal()
                .and()
                .haveNameNotMatching("\\$SWITCH_TABLE.*")
                .should()
                .beStatic()
                .check(core);
    }
}
