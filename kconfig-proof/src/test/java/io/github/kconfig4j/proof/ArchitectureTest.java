package io.github.kconfig4j.proof;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.github.kconfig4j.proof";
    private static final JavaClasses PROOF = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest
    @CsvSource({
        "project,''",
        "javac,''",
        "sources,javac project",
        "trial,sources javac project",
        "search,trial sources javac project",
        "report,search trial sources project"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String below) {
        String[] allowed = Stream.of((name + " " + below).split(" "))
                .map(each -> ROOT + "." + each)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + name)
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + "..").and(resideOutsideOfPackages(allowed)))
                .check(PROOF);
    }

    @Test
    void whatRunsOnAnotherJdkNeedsNoClassThatIsNotThere() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".javac")
                .should()
                .dependOnClassesThat(resideInAPackage("io.github.kconfig4j..")
                        .and(resideOutsideOfPackages(ROOT + ".javac", "io.github.kconfig4j.stubs..")))
                .check(PROOF);
    }
}
