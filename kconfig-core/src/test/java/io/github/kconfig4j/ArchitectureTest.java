package io.github.kconfig4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.github.kconfig4j";
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPath("target/classes");

    @ParameterizedTest
    @CsvSource({
        "diagnostic,",
        "model,diagnostic",
        "probe,diagnostic",
        "record,diagnostic",
        "macro,record probe diagnostic",
        "parse,macro model diagnostic",
        "eval,model diagnostic",
        "format,eval model diagnostic"
    })
    void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
        List<String> forbidden = new ArrayList<>(List.of(ROOT));
        Stream.of("diagnostic", "model", "probe", "record", "macro", "parse", "eval", "format", "analysis")
                .filter(other -> !other.equals(name) && (allowed == null || !allowed.contains(other)))
                .forEach(other -> forbidden.add(ROOT + "." + other + ".."));
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden.toArray(String[]::new))
                .check(CORE);
    }

    @Test
    void evaluationKnowsNoFileOrProcess() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".eval")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file", "java.io")
                .check(CORE);
    }

    @Test
    void theCoreNeverPrintsOrExitsAndHasNoMutableStatic() {
        noClasses()
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CORE);
        fields().that().areStatic().should().beFinal().check(CORE);
    }

    @Test
    void onlyTheLoaderReadsTheEnvironment() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Loader")
                .should()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(CORE);
    }
}
