package io.github.kconfig4j.stubs;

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
    private static final String ROOT = "io.github.kconfig4j.stubs";
    private static final JavaClasses STUBS = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest
    @CsvSource({
        "job,''",
        "survey,job",
        "model,survey job",
        "write,model job",
        "guess,model survey job",
        "uses,model survey job",
        "run,write uses model survey job"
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
                .check(STUBS);
    }

    @Test
    void nothingDependsOnTheGuessing() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".guess")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".guess"))
                .check(STUBS);
    }
}
