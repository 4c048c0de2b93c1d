package io.github.kconfig4j.solver;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.github.kconfig4j.solver";
    private static final JavaClasses SOLVER = new ClassFileImporter().importPath("target/classes");

    @ParameterizedTest
    @CsvSource({
        "encoding,''",
        "enable,encoding",
        "lint,enable encoding",
        "sample,encoding",
        "space,sample encoding",
        "progress,''"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String below) {
        String[] allowed = Stream.of((name + " " + below).split(" "))
                .map(each -> ROOT + "." + each + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "." + name + "..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + "..").and(resideOutsideOfPackages(allowed)))
                .check(SOLVER);
    }

    @Test
    void noPackageEscapesTheArrows() {
        assertThat(SOLVER.stream().map(JavaClass::getPackageName).distinct())
                .containsOnly(
                        ROOT,
                        ROOT + ".encoding",
                        ROOT + ".enable",
                        ROOT + ".lint",
                        ROOT + ".sample",
                        ROOT + ".space",
                        ROOT + ".progress");
    }
}
