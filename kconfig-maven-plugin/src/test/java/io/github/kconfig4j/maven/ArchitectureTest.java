package io.github.kconfig4j.maven;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.kconfig4j.maven";
    private static final JavaClasses PLUGIN = new ClassFileImporter().importPath("target/classes");

    /** From the top down. Packages on one level do not use each other. */
    private static final List<List<String>> LEVELS = List.of(
            List.of(""),
            List.of(".proof"),
            List.of(".matrix", ".extension", ".inspect"),
            List.of(".generate", ".shipping"),
            List.of(".feature", ".builddir", ".libraries"),
            List.of(".values"),
            List.of(".project"));

    @Test
    void aPackageUsesOnlyTheLevelsBelowIt() {
        List<String> notBelow = new ArrayList<>();
        for (List<String> level : LEVELS) {
            notBelow.addAll(level);
            for (String name : level) {
                noClasses()
                        .that()
                        .resideInAPackage(ROOT + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(notBelow.stream()
                                .filter(other -> !other.equals(name))
                                .map(other -> ROOT + other)
                                .toArray(String[]::new))
                        .check(PLUGIN);
            }
        }
    }

    @Test
    void everyPackageHasALevel() {
        assertThat(PLUGIN.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(LEVELS.stream()
                        .flatMap(List::stream)
                        .map(name -> ROOT + name)
                        .toList());
    }

    @Test
    void onlyTheOwnerOfTheBuildDirectoryDeletesOrMoves() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".builddir")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a file is deleted or moved",
                        access -> access.getTargetOwner().getName().matches(".*\\.File(s|Utils)?")
                                && access.getName().matches("(?i).*(delete|move|rename|clean).*")))
                .check(PLUGIN);
    }
}
