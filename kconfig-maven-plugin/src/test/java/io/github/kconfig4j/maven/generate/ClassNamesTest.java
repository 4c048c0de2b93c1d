package io.github.kconfig4j.maven.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.maven.values.Resolved;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesTest {
    private final ClassNames names = new ClassNames();

    @TempDir
    Path folder;

    private Optional<String> add(String module, String className, String value, boolean isJavaModule) {
        Configuration config = Kconfig.loader()
                .load(Tools.write(folder.resolve("Kconfig"), "config A\n\tbool \"a\"\n"))
                .resolve(Assignments.none().with("A", value));
        return names.add(new ClassNames.Use(module, className, new Resolved(config, config), isJavaModule));
    }

    @Test
    void anyGroupIdGivesAPackage() {
        assertThat(ClassNames.legal("io.my-company.3d.native")).isEqualTo("io.my_company._3d.native_");
    }

    @ParameterizedTest
    @CsvSource({
        "demo.my-app.Config, my-app, demo.my_app.Config",
        "demo.native.Config, native, demo.native_.Config",
        "my-firm.Config, app, my_firm.Config",
        "demo.Größe, demo, demo.Größe",
        "demo.class, app, demo.class",
        "demo..my-app, my-app, demo..my-app"
    })
    void onlyWhatComesFromAnIdIsMended(String given, String artifactId, String expected) {
        assertThat(ClassNames.of(given, artifactId)).isEqualTo(expected);
    }

    @Test
    void oneClassInTwoModulesIsNoHarmUntilTheValuesDiffer() {
        assertThat(add("core", "demo.Config", "y", true)).isEmpty();
        assertThat(add("web", "demo.Config", "y", false)).isEmpty();
        assertThat(add("tool", "demo.Tool", "n", false)).isEmpty();
        assertThat(add("app", "demo.Config", "n", false).orElseThrow())
                .contains("core and app", "other values", "<className>");
    }

    @Test
    void javaModulesCannotShareThePackage() {
        assertThat(add("core", "demo.Config", "y", true)).isEmpty();
        assertThat(add("core", "demo.Second", "y", true)).isEmpty();
        assertThat(add("web", "demo.web.Config", "y", true)).isEmpty();
        assertThat(add("app", "demo.AppConfig", "y", true).orElseThrow())
                .contains("core and app", "package demo,", "<className>");
    }
}
