package io.github.kconfig4j.lsp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SERVER = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest
    @CsvSource({"feature,..protocol", "project,..protocol ..feature", "text,..protocol ..feature ..lsp.project"})
    void aPackageKnowsNeitherTheProtocolNorThoseAboveIt(String name, String above) {
        noClasses()
                .that()
                .resideInAPackage("..lsp." + name)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage((above + " org.eclipse.lsp4j..").split(" ", -1))
                .check(SERVER);
    }
}
