package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Jdks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaProbesTest {
    @TempDir
    Path folder;

    private String expand(Loader loader, String calls) {
        String text = Trees.text(
                Trees.defaults(loader, folder, "config A\n\tstring\n\tdefault \"" + calls + "\"\n"), Format.DOT_CONFIG);
        return text.substring(text.indexOf("A=\"") + 3, text.lastIndexOf('"'));
    }

    private static Loader compiling(String... options) {
        return Kconfig.loader().javacOptions(List.of(options));
    }

    @Test
    void theReleaseIsTheBuildsAndTheVersionIsTheJvms() {
        int running = Runtime.version().feature();
        assertThat(expand(Kconfig.loader(), "$(java-release)")).isEqualTo("" + running);
        assertThat(expand(compiling("--release", "11"), "$(java-release) $(java-version)"))
                .isEqualTo("11 " + running);
        assertThat(expand(compiling("-source", "1.8", "-target", "1.8"), "$(java-release)"))
                .isEqualTo("8");
    }

    @Test
    void classesAndOptionsAreThoseOfTheRelease() {
        String calls = "$(java-has-class java.lang.Record) $(java-has-class java.security.acl.Acl)"
                + " $(java-has-class java.util.Map.Entry) $(javac-option --add-modules java.sql)"
                + " $(javac-option --release 17) $(java-has-class int)";
        assertThat(expand(Kconfig.loader(), calls)).isEqualTo("y n y y y n");
        assertThat(expand(compiling("--release", "8"), calls)).isEqualTo("n y y n y n");
    }

    @Test
    void anotherJdkAnswersForItself() throws IOException {
        String calls =
                "$(java-release) $(java-has-class java.util.SequencedCollection) $(javac-option -Xlint:this-escape)";
        assertThat(expand(Kconfig.loader().javaHome(Jdks.version25()), calls)).isEqualTo("25 y y");
        assertThat(expand(compiling("--release", "17").javaHome(Jdks.version25()), calls))
                .isEqualTo("17 n y");
    }

    @Test
    void aCompilerThatCannotWorkIsAnErrorNotAnN() {
        assertThatThrownBy(() -> expand(compiling("--release", "999"), "$(java-has-class java.util.List)"))
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Kconfig:3", "--release 999", "empty class");
        assertThatThrownBy(() -> expand(Kconfig.loader().javaHome(folder.resolve("no-jdk")), "$(javac-option -g)"))
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Kconfig:3", "no-jdk");
    }

    @Test
    void aStarInTheClassPathStandsForTheJarsOfAFolder() throws IOException {
        Files.createDirectories(folder.resolve("lib"));
        for (String name : List.of("a.jar", "b.zip")) {
            try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("lib/" + name)))) {
                jar.putNextEntry(new ZipEntry(name.charAt(0) + "/C.class"));
            }
        }
        Loader loader = Kconfig.loader().environment(Map.of("CLASSPATH", "missing/*:lib/*"));
        assertThat(expand(loader, "$(java-has-class a.C) $(java-has-class b.C)"))
                .isEqualTo("y n");
    }
}
