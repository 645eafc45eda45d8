package org.heartwood.product.tests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The layers within the bundles, read from the compiled classes. {@link DependencyRulesTest} holds those between them. */
@Tag("source")
class ArchitectureTest {
    private static final String CORE = "org.heartwood.core";

    /** The steps of a calculation. Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("study", "lookup", "formula", "system", "characterise", "review", "calculation", "derivative");

    /** Release 1.0 published these packages with cycles among them, so they count as one. */
    private static final Set<String> API = Set.of("", ".factor", ".library", ".result", ".standard", ".study");

    /** The API's classes that hand their work to internal packages, which in turn use the API's records. */
    private static final Set<String> FRONTS = Set.of("Calculator", "Catalog", "Formula", "InventoryBuilder");

    private static JavaClasses classes;

    @BeforeAll
    static void read() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        classes = new ClassFileImporter()
                .importPaths(Bundle.all().stream()
                        .map(bundle -> bundle.folder().resolve("target/classes/org"))
                        .toList());
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> CORE + ".internal." + layer).toArray(String[]::new);
    }

    @Test
    void noPackagesFormACycle() {
        var byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                if (name.matches("org\\.heartwood\\.model(\\.impl|\\.util)?")) {
                    return SliceIdentifier.of("the code that EMF generates");
                }
                return SliceIdentifier.of(
                        name.startsWith(CORE) && API.contains(name.substring(CORE.length())) ? "the API" : name);
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(byPackage)
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        describe("a front of the API", type -> FRONTS.contains(type.getSimpleName())), alwaysTrue())
                .check(classes);
    }

    @Test
    void aStepOfTheCalculationUsesNoLaterOne() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
                    .check(classes);
        }
    }

    @Test
    void theCalculationKnowsNeitherFilesNorThePlatform() {
        noClasses()
                .that(resideInAnyPackage(packages(LAYERS))
                        .or(resideInAnyPackage("org.heartwood.engine", "org.heartwood.quantity..")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "java.net..",
                        CORE + ".files",
                        "org.eclipse.core..",
                        "org.eclipse.emf..",
                        "org.osgi..")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("Host")
                .check(classes);
    }

    @Test
    void theSystemIsSolvedWithoutReadingABurden() {
        noClasses()
                .that()
                .resideInAPackage(CORE + ".internal.system")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Burden|Rate|Factor)(\\$.*)?")
                .check(classes);
    }

    @Test
    void theCalculationKeepsNoGlobalState() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat(resideInAnyPackage(packages(LAYERS))
                        .or(resideInAnyPackage(
                                "org.heartwood.engine", "org.heartwood.analysis", "org.heartwood.standard..")))
                .and()
                .haveNameNotMatching("\\$SWITCH_TABLE.*")
                .should()
                .beFinal()
                .check(classes);
    }

    @Test
    void theBuiltInContributionsUseNothingThatIsHiddenFromAPlugIn() {
        String internal = CORE + ".annotation.Internal";
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.heartwood.standard..",
                        "org.heartwood.io..",
                        "org.heartwood.format..",
                        "org.heartwood.foreign..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(internal)
                .orShould()
                .accessTargetWhere(
                        describe("it is marked", access -> access.getTarget().isAnnotatedWith(internal)))
                .check(classes);
    }

    /** Enums may gain constants anywhere. */
    @Test
    void noMeaningRestsOnTheOrderOfAnEnum() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.heartwood.model..")
                .should()
                .accessTargetWhere(describe("an enum's order is read", ArchitectureTest::readsOrder))
                .check(classes);
    }

    private static boolean readsOrder(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        return owner.isEnum() && access.getName().equals("compareTo")
                || owner.isEquivalentTo(EnumSet.class) && access.getName().equals("range");
    }
}
