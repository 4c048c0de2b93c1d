package io.github.kconfig4j.archives.check;

import static io.github.kconfig4j.testkit.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.record.RecordFile;
import io.github.kconfig4j.testkit.Archives;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveCheckTest {
    private static final RecordFile APP = record("demo:app", "1", "n");
    private static final String RECORD = RecordFile.path(APP.name(), "default");
    private static final String EXPORT = """
            /* Not in package other; */
            package demo;

            public class Export {
                public static String run() {
                    return Helper.class + "rows";
                }

                class Row {}
            }

            class Helper {}
            """;

    @TempDir
    Path home;

    private final List<Path> libraries = new ArrayList<>();
    private final List<LeftLibrary> left = new ArrayList<>();
    private String root = "src/paid";

    private static RecordFile record(String name, String version, String paid) {
        return new RecordFile(name, version, "default", "CONFIG_", Map.of("PAID", paid), List.of(), List.of());
    }

    private Path write(String file, String text) {
        return Tools.write(home.resolve(file), text);
    }

    /** Writes a source, and returns one of its classes. */
    private byte[] compile(String file, String text, String name, String... options) throws IOException {
        Path out = Files.createTempDirectory(home, "classes");
        String[] arguments = Stream.concat(
                        Stream.of(options),
                        Stream.of(
                                "-proc:none",
                                "-d",
                                out.toString(),
                                write(file, text).toString()))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return Files.readAllBytes(out.resolve(name + ".class"));
    }

    private List<String> check(Object... files) {
        List<AbsentPart> absent = List.of(
                new AbsentPart(
                        "PAID",
                        null,
                        home,
                        Map.of(
                                home.resolve(root + "/java"),
                                AbsentPart.Kind.CODE,
                                home.resolve(root + "/resources"),
                                AbsentPart.Kind.RESOURCE,
                                home.resolve(root + "/webapp"),
                                AbsentPart.Kind.WEB)),
                new AbsentPart(
                        "EXTRA",
                        "demo:extra",
                        home.resolve("extra"),
                        Map.of(
                                home.resolve("extra/src/main/java"),
                                AbsentPart.Kind.CODE,
                                home.resolve("extra"),
                                AbsentPart.Kind.OTHER)));
        Remainder.Places places = new Remainder.Places(
                Stream.of("", "src/main/java", "src/main/resources", "src/free/java", "target/generated")
                        .map(home::resolve)
                        .toList(),
                List.of(home),
                List.of(home.resolve("target")));
        ArchiveCheck.Expected expected = new ArchiveCheck.Expected(
                absent,
                new Remainder(() -> places, () -> libraries),
                new ExpectedValues(
                        name -> name.equals(APP.name()) ? List.of(APP) : List.of(),
                        List.of(new ExpectedValues.Own(APP, "PAID"::equals))),
                left);
        return new ArchiveCheck(expected, home, any -> false)
                .run(List.of(Archives.write(home.resolve("target/app.jar"), zip(files))), libraries).stream()
                        .map(Diagnostic::toString)
                        .toList();
    }

    private void assertOne(List<String> findings, String... parts) {
        assertThat(findings)
                .singleElement(org.assertj.core.api.InstanceOfAssertFactories.STRING)
                .contains(parts);
    }

    private void library(String name, Object... files) {
        libraries.add(Archives.write(home.resolve(name), zip(files)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo/Export", "demo/Export$Row", "demo/Helper"})
    void aClassIsFoundByItsSourceAtAnyDepth(String name) throws IOException {
        byte[] compiled = compile("src/paid/java/elsewhere/Export.java", EXPORT, name);
        assertOne(
                check("lib/core.jar", zip("BOOT-INF/classes/" + name + ".class", compiled)),
                "target/app.jar!/lib/core.jar: error: it holds BOOT-INF/classes/" + name
                        + ".class of a feature that is off (PAID)",
                "src/paid/java");
    }

    @Test
    void aClassWithNoDebugInformationOrOfALaterJavaIsFoundToo() throws IOException {
        assertOne(
                check(
                        "demo/Export$Row.class",
                        compile("src/paid/java/demo/Export.java", EXPORT, "demo/Export$Row", "-g:none")),
                "error");
        byte[] later = compile("src/paid/java/demo/Export.java", EXPORT, "demo/Helper");
        later[7] = 120;
        assertOne(check("demo/Helper.class", later), "error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"target/generated", "src/free/java", "src/main/java"})
    void aNamesakeIsNoFaultButTheRealClassInItsPlaceIs(String folder) throws IOException {
        byte[] real = compile("src/paid/java/demo/Export.java", EXPORT, "demo/Export");
        String stub =
                "// A stub.\npackage demo;\n\npublic class Export {\n    public static String run() {\n        return \"\";\n    }\n}\n";
        assertThat(check(
                        "demo/Export.class",
                        compile(folder + "/demo/Export.java", stub, "demo/Export"),
                        "demo/Export.java",
                        stub,
                        RECORD,
                        APP.render()))
                .isEmpty();
        assertOne(check("demo/Export.class", real), "error", "demo/Export.class");
    }

    @Test
    void aClassOfThatNameInAnotherPackageIsNoFault() throws IOException {
        write("src/paid/java/demo/Export.java", EXPORT);
        assertThat(check(
                        "other/demo/Export.class",
                        compile("x/Export.java", "package other.demo; class Export {}", "other/demo/Export")))
                .isEmpty();
    }

    @Test
    void aLibrarysClassOfThatNameIsAWarning() throws IOException {
        byte[] compiled = compile("src/paid/java/demo/Export.java", EXPORT, "demo/Export");
        library("lib.jar", "demo/Export.class", compiled);
        assertOne(check("demo/Export.class", compiled), "warning", "which a library has");
    }

    @Test
    void aCopyIsFoundHoweverItWasMovedOrFiltered() {
        write("src/paid/resources/keys/paid.key", "key=secret\nfor=${project.name}, @version@\n");
        write("src/paid/webapp/paid.html", "<p>");
        assertOne(
                check("conf/paid.key", "key=secret\r\nfor=Shop, 1\r\n"),
                "error: it holds conf/paid.key",
                "takes files from src/paid/resources");
        assertOne(check("paid.html", "<p>"), "error", "src/paid/webapp");
        assertThat(check("conf/paid.key", "key=other\nfor=Shop, 1\n")).isEmpty();
    }

    @Test
    void aCopyThatTheBuildMadeExcusesNothing() throws IOException {
        write("src/paid/resources/paid.key", "secret");
        write("target/generated/paid.key", "secret");
        write("src/paid/java/demo/Export.java", EXPORT);
        assertOne(
                check(
                        "paid.key",
                        "secret",
                        "demo/Export.class",
                        compile("target/generated/demo/Export.java", EXPORT, "demo/Export")),
                "error: it holds paid.key, demo/Export.class");
    }

    @Test
    void theModulesOwnFileIsNoFaultUnlessTheFeaturesHasTakenItsPlace() {
        write("src/main/resources/app.properties", "name=${project.name}\n");
        write("src/paid/resources/app.properties", "name=Shop\nlicence=gold\n");
        write("src/main/resources/img/logo.svg", "<svg/>");
        write("src/paid/resources/logo.svg", "<svg/>");
        assertThat(check("app.properties", "name=Shop\n", "img/logo.svg", "<svg/>", RECORD, APP.render()))
                .isEmpty();
        assertOne(check("app.properties", "name=Shop\nlicence=gold\n"), "error");
    }

    @Test
    void aLibrarysFileIsNoFault() {
        write("src/paid/resources/META-INF/beans.xml", "");
        write("src/paid/resources/logback.xml", "paid");
        library("lib.jar", "META-INF/beans.xml", "", "logback.xml", "library");
        assertThat(check(
                        "META-INF/beans.xml",
                        "",
                        "logback.xml",
                        "library",
                        "other/beans.xml",
                        "",
                        RECORD,
                        APP.render()))
                .isEmpty();
    }

    @Test
    void otherContentIsAWarningOnlyWhereTheFileWouldLie() {
        write("src/paid/webapp/index.html", "<p> paid </p>");
        assertOne(
                check("index.html", "<p>paid</p>", "WEB-INF/classes/" + RECORD, APP.render()),
                "warning",
                "other content",
                "src/paid/webapp");
        assertThat(check("index.html", "Javadoc", "docs/index.html", "manual", RECORD, APP.render()))
                .isEmpty();
    }

    @Test
    void aMergedListMustNotNameTheFeaturesClass() {
        write("src/main/resources/META-INF/services/demo.Plugin", "demo.Own\n");
        write("src/paid/resources/META-INF/services/demo.Plugin", "# Ours\ndemo.Own\ndemo.Paid\n");
        assertThat(check("META-INF/services/demo.Plugin", "# Ours\ndemo.Own\nlibrary.Plugin\n"))
                .isEmpty();
        assertOne(check("META-INF/services/demo.Plugin", "demo.Own\ndemo.Paid\n"), "error");
    }

    @Test
    void aRootInsideTheMainResourcesIsToldToMove() {
        root = "src/main/resources/paid";
        write(root + "/resources/paid.key", "secret");
        assertOne(
                check("paid/resources/paid.key", "secret"),
                "error",
                "lies in src/main/resources, which every edition packs");
    }

    @Test
    void sourcesAreOneWarning() {
        write("src/paid/java/demo/Export.java", EXPORT);
        write("src/paid/resources/paid.key", "secret");
        assertOne(
                check("app-1/src/paid/java/demo/Export.java", EXPORT, "app-1/src/paid/resources/paid.key", "secret"),
                "warning",
                "src/paid/java",
                "paid.key",
                "(PAID)");
    }

    @Test
    void aModuleThatIsOffIsKnownByItsDescriptorRecordOrClasses() throws IOException {
        byte[] compiled = compile("extra/src/main/java/demo/Export.java", EXPORT, "demo/Export");
        for (String path : List.of(
                "META-INF/maven/demo/extra/pom.properties",
                RecordFile.path("demo:extra", "default"),
                "demo/Export.class")) {
            assertOne(
                    check(path, compiled),
                    "error: it holds " + path + " of the module demo:extra, which is off (EXTRA)");
        }
    }

    @Test
    void aModuleMustHaveTheValuesOfThisBuild() {
        assertOne(
                check("lib/a.jar", zip(RECORD, record("demo:app", "1", "y").render())),
                "app.jar!/lib/a.jar: error",
                "other values",
                "PAID is y and not n");
        assertThat(check(
                        RECORD,
                        record("demo:app", "0.9", "y").render(),
                        RecordFile.path("other:lib", "default"),
                        "format=99"))
                .isEmpty();
    }

    @Test
    void aLibraryThatLeftIsAWarningWhetherPackedOrNot() {
        left.add(new LeftLibrary("g", "gson", "", "PAID", List.of("app", "demo:lib:1", "g:gson:2")));
        assertOne(
                check("a", ""),
                "pom.xml: warning: g:gson left with a feature that is off (PAID), but comes back by app -> demo:lib:1 -> g:gson:2");
        assertOne(check("lib/g.gson-2.jar", zip()), "target/app.jar!/lib/g.gson-2.jar: warning");
        left.set(0, new LeftLibrary("g", "gson", "", "PAID", List.of()));
        assertOne(check("META-INF/maven/g/gson/pom.properties", ""), "no dependency brings it");
        library("gson-9.jar");
        assertThat(check("lib/gson-extras-2.jar", zip(), "lib/gson-9.jar", zip()))
                .isEmpty();
    }

    @Test
    void theOtherFilesOfAModuleThatIsOffAreAWarning() {
        write("extra/pom.xml", "<project/>");
        write("extra/src/main/bin/run", "java extra");
        write("extra/LICENSE", "Apache");
        write("extra/target/NOTICE", "made");
        write("readme/LICENSE", "Apache");
        assertOne(check("bin/run", "java extra"), "warning: it holds bin/run from extra", "demo:extra");
        assertThat(check("LICENSE", "Apache", "NOTICE", "made", "src/main/bin/run", "java app", RECORD, APP.render()))
                .isEmpty();
    }

    @Test
    void aSiblingThatTheBuildDoesNotKnowIsJudgedByItsOwnValues() {
        String path = RecordFile.path("demo:lib", "default");
        RecordFile paid = new RecordFile(
                "demo:lib",
                "1",
                "paid",
                "CONFIG_",
                Map.of("PAID", "y"),
                List.of(new RecordFile.Feature("PAID", "on")),
                List.of());
        assertOne(
                check(path, paid.render(), "WEB-INF/classes/" + path, paid.render()),
                "error",
                "PAID is y and not n",
                "off here (PAID)");
        assertOne(check(path, record("demo:lib", "1", "y").render()), "warning", "other values");
        assertThat(check(path, record("demo:lib", "1", "n").render())).isEmpty();
        assertThat(check(path, record("demo:lib", "0.9", "y").render())).isEmpty();
    }
}
