package io.github.kconfig4j.maven.builddir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnerTest {
    @TempDir
    Path root;

    private Path at(String name) {
        return root.resolve(name);
    }

    private Path written(String name) {
        return Tools.write(at(name), "by hand");
    }

    private void link(String name, String target) throws IOException {
        Files.createDirectories(at(name).getParent());
        Files.createSymbolicLink(at(name), Path.of(target));
    }

    private FakeBuild build(Layout... modules) {
        return new FakeBuild(root, modules);
    }

    /** Runs a whole build that makes some files, and returns what it said. */
    private List<String> built(Layout module, String state, String... files) {
        try (FakeBuild build = build(module).start(state)) {
            Stream.of(files).forEach(file -> build.make(at(file)));
            return build.said;
        }
    }

    private Layout usual() {
        return FakeBuild.usual(root);
    }

    @Test
    void aSwitchClearsAllButCachesResultsBackupsAndInputs() {
        String[] staying = {
            "target/kconfig-cache/probes",
            "target/kconfig-matrix/a.jar",
            "target/kconfig/previous/x",
            "target/in/my.config"
        };
        built(usual(), "paid", "target/classes/A.class", "target/in/other");
        assertThat(built(usual(), "paid", staying)).isEmpty();
        assertThat(at("target/classes/A.class")).exists();

        try (FakeBuild build = build(usual())) {
            build.owner.learn(
                    root,
                    new Holdings(List.of(), List.of(), List.of(), at("Kconfig"), List.of(at("target/in/my.config"))));
            assertThat(build.start("free").said)
                    .containsExactly("Deleted what other values may have left in target: classes, in");
        }
        assertThat(at("target/classes")).doesNotExist();
        assertThat(at("target/in/other")).doesNotExist();
        assertThat(staying).allMatch(file -> Files.exists(at(file)));
    }

    @Test
    void whatIsThereBeforeAnyBuildStaysInTheFirst() {
        Path early = written("target/early.txt");
        built(usual(), "paid");
        assertThat(early).exists();
    }

    @Test
    void noLinkIsFollowedAndOneOnTheWayToAnInputStays() throws IOException {
        written("vendor/driver.c");
        written("vendor/board.config");
        written("elsewhere/A.class");
        link("target/vendor", "../vendor");
        built(usual(), "paid");
        link("target/classes", "../elsewhere");
        try (FakeBuild build = build(usual())) {
            build.owner.learn(
                    root,
                    new Holdings(
                            List.of(), List.of(), List.of(), at("Kconfig"), List.of(at("target/vendor/board.config"))));
            build.start("free");
        }
        assertThat(at("target/vendor/driver.c")).exists();
        assertThat(at("elsewhere/A.class")).exists();
        assertThat(at("target/classes")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        ".,src,holds the module in .",
        "src,src,holds sources",
        "work,work/java,holds sources",
        "linked,src,holds sources",
        "src/out,src,lies in the source folder src"
    })
    void aDirectoryThatOverlapsWhatPeopleWriteIsRefused(String directory, String sources, String why)
            throws IOException {
        Path main = written(sources + "/Main.java");
        link("linked", "src");
        assertThatThrownBy(() -> built(FakeBuild.module(root, directory, "$/classes", "$/war", sources), "paid"))
                .hasMessageContaining(why);
        assertThat(main).exists();
    }

    @Test
    void generatedSourcesInTheDirectoryAreClearedUntilAPersonAddsOne() {
        Layout module = FakeBuild.module(root, "target", "$/classes", "$/war", "$/generated");
        built(module, "paid", "target/generated/Paid.java");
        built(module, "free", "target/generated/Free.java");
        assertThat(at("target/generated/Paid.java")).doesNotExist();

        written("target/generated/Paid.java");
        built(module, "free");
        assertThatThrownBy(() -> built(module, "paid")).hasMessageContaining("made: target/generated/Paid.java. ");
        assertThat(at("target/generated/Free.java")).exists();
    }

    @Test
    void aTreeOrAFeatureInTheDirectoryCountsAsSources() {
        written("target/tree/editions/paid.config");
        written("target/audit/java/Audit.java");
        built(usual(), "paid");
        try (FakeBuild build = build(usual())) {
            build.owner.learn(
                    root,
                    new Holdings(
                            List.of(at("target/audit")), List.of(), List.of(), at("target/tree/Kconfig"), List.of()));
            assertThatThrownBy(() -> build.start("free")).hasMessageContainingAll("Audit.java", "paid.config");
        }
    }

    @Test
    void inADirectoryOfAnotherNameOnlyWhatBuildsMadeGoes() {
        Layout module = FakeBuild.module(root, "dist", "$/classes", "$/war", "src");
        Path notes = written("dist/notes/todo.txt");
        built(module, "paid", "dist/lib/paid.jar", "dist/classes/A.class");
        assertThat(built(module, "free")).last().asString().endsWith("so they stay: dist/notes");
        assertThat(notes).exists();
        assertThat(at("dist/lib")).doesNotExist();
    }

    @Test
    void classesThatAnIdeCompiledAreNoStrangersButOtherFilesAmongThemAre() {
        Layout module = FakeBuild.module(root, "out", "$/classes", "$/war", "src");
        written("src/A.java");
        written("out/classes/A.class");
        Path notes = written("out/classes/notes.txt");
        assertThatThrownBy(() -> built(module, "paid")).hasMessageContaining("made them: out/classes. ");
        assertThat(notes.toFile().delete()).isTrue();
        built(module, "paid");
        assertThat(at("out/classes")).doesNotExist();
    }

    @Test
    void aPersonsFileStaysTheirsUnderANewName() throws IOException {
        Layout module = FakeBuild.module(root, "out", "$/classes", "$/war", "src");
        written("out/old.sh");
        try (FakeBuild build = build(module).start("paid")) {
            Files.move(at("out/old.sh"), at("out/new.sh"));
            build.written.add(at("out/new.sh"));
        }
        built(module, "free");
        assertThat(at("out/new.sh")).exists();
    }

    @Test
    void aGoalThatWritesClassesFromOtherValuesMakesTheNextBuildClear() {
        built(usual(), "free", "target/classes/Main.class");
        try (FakeBuild check = build(usual())) {
            check.make(at("target/report.xml")).owner.noteMixed(FakeBuild.claim(usual(), "paid"));
        }
        assertThat(built(usual(), "free")).isEmpty();
        try (FakeBuild copy = build(usual())) {
            copy.make(at("target/classes/paid.txt")).owner.noteMixed(FakeBuild.claim(usual(), "paid"));
        }
        built(usual(), "free");
        assertThat(at("target/classes")).doesNotExist();
    }

    @Test
    void aModuleBuiltAloneRunsBesideItsReactorUnlessAModuleThatItUsesChanges() {
        Layout core = FakeBuild.usual(at("core"));
        Layout app = FakeBuild.usual(at("app"));
        try (FakeBuild server = build(app).start("own ");
                FakeBuild same = build(core, app);
                FakeBuild other = build(core, app)) {
            server.make(at("app/target/classes/A.class"));
            same.owner.claim(List.of(FakeBuild.claim(core, "paid"), FakeBuild.claim(app, "own paid")), Moment.START);
            same.make(at("app/target/app.jar")).owner.leave();
            assertThatThrownBy(() -> other.owner.claim(
                            List.of(FakeBuild.claim(core, "free"), FakeBuild.claim(app, "own free")), Moment.START))
                    .hasMessageContaining("running in app/target");
            assertThat(at("app/target/classes/A.class")).exists();
        }
    }

    @Test
    void aModuleBuiltAloneInASharedDirectoryMakesTheReactorClear() {
        Layout one = FakeBuild.module(at("one"), "../target", "$/one", "$/war", "src");
        Layout two = FakeBuild.module(at("two"), "../target", "$/two", "$/war", "src");
        build(one, two).start("free").make(at("target/one/Main.class")).close();
        built(one, "paid", "target/one/Paid.class");
        build(one, two).start("free").close();
        assertThat(at("target/one")).doesNotExist();
    }

    @Test
    void modulesThatShareADirectoryAreClearedOnceAndKeepTheirOwnStates() {
        Layout one = FakeBuild.module(at("one"), "../out", "$/one", "$/war", "src");
        Layout two = FakeBuild.module(at("two"), "../out", "$/two", "$/war", "src");
        List<Claim> claims = List.of(FakeBuild.claim(one, "a"), FakeBuild.claim(two, "b"));
        try (FakeBuild build = build(one, two)) {
            build.owner.claim(claims, Moment.START);
            build.make(at("out/one.jar")).make(at("out/two.jar"));
        }
        try (FakeBuild build = build(one, two)) {
            build.owner.claim(claims, Moment.START);
            assertThat(build.said).isEmpty();
        }
        try (FakeBuild build = build(one, two).start("c")) {
            assertThat(build.said).containsExactly("Deleted what other values may have left in out: one.jar, two.jar");
        }
    }

    @Test
    void aModuleOutsideTheBuildIsClearedWithTheOneThatItUses() {
        Layout core = FakeBuild.usual(at("core"));
        Layout app = FakeBuild.usual(at("app"));
        try (FakeBuild build = build(core, app).start("paid")) {
            build.make(at("app/target/classes/A.class"));
        }
        try (FakeBuild build = build(core, app)) {
            build.owner.claim(List.of(FakeBuild.claim(core, "free")), Moment.START);
        }
        assertThat(at("app/target/classes")).doesNotExist();
    }

    @Test
    void onlyBuildsWithTheSameValuesRunAtOnce() {
        try (FakeBuild server = build(usual()).start("paid")) {
            server.make(at("target/classes/A.class"));
            built(usual(), "paid");
            assertThatThrownBy(() -> built(usual(), "free"))
                    .hasMessageContaining("running in target with other values (edition paid)");
            assertThat(at("target/classes/A.class")).exists();
        }
        built(usual(), "free");
        assertThat(at("target/classes")).doesNotExist();
    }

    @Test
    void aGoalWithoutTheExtensionIsRefusedToo() {
        try (FakeBuild server = build(usual());
                FakeBuild same = build(usual());
                FakeBuild other = build(usual())) {
            server.generate(usual(), "paid");
            same.generate(usual(), "paid");
            assertThatThrownBy(() -> other.generate(usual(), "free")).hasMessageContaining("Another build is running");
        }
    }

    @Test
    void aBuildTakesItsDirectoryBackAfterItsOwnClean() {
        try (FakeBuild build = build(usual()).start("paid")) {
            build.owner.makeWayForClean(root);
            new Sweep(root, unused -> false).remove(at("target"));
            build.make(at("target/classes/A.class"));
            assertThatThrownBy(() -> built(usual(), "free")).hasMessageContaining("Another build is running");
        }
    }

    @Test
    void aBuildFailsIfAnotherCleansAndChangesTheValuesUnderIt() {
        try (FakeBuild build = build(usual()).start("paid")) {
            new Sweep(root, unused -> false).remove(at("target"));
            built(usual(), "free");
            assertThatThrownBy(() -> build.owner.confirm(root)).hasMessageContaining("while this one ran");
        }
    }

    @Test
    void aLateSwitchLeavesWhatAnEarlierModulePutAmongTheClasses() {
        try (FakeBuild build = build(usual())) {
            build.make(at("target/classes/static/index.html")).owner.noteHandedIn(root);
            build.generate(usual(), "paid");
            build.make(at("target/classes/Paid.class")).make(at("target/classes/META-INF/of-a-processor"));
        }
        try (FakeBuild build = build(usual())) {
            build.make(at("target/classes/fresh.txt"));
            assertThat(build.generate(usual(), "free")).containsExactly(at("target/classes/static/index.html"));
        }
        assertThat(RealPaths.filesIn(at("target/classes")))
                .containsExactly(at("target/classes/fresh.txt"), at("target/classes/static/index.html"));
    }

    @ParameterizedTest
    @CsvSource({"deploy/app,Delete deploy/app. ", "src,'Delete src/WEB-INF/classes, and'"})
    void aWarFolderOutsideIsForTheUserToDelete(String folder, String remedy) {
        Layout module = FakeBuild.module(root, "target", "$/classes", folder, "src");
        built(module, "paid", folder + "/WEB-INF/classes/Paid.class", "target/classes/Paid.class");
        assertThatThrownBy(() -> built(module, "free")).hasMessageContaining(remedy);
        assertThat(at("target/classes/Paid.class")).exists();

        new Sweep(root, unused -> false).remove(at(folder + "/WEB-INF"));
        built(module, "free", folder + "/WEB-INF/classes/Free.class");
        built(module, "free");
    }

    @Test
    void aClassFolderOutsideLosesWhatBuildsMade() {
        Layout module = FakeBuild.module(root, "target", "classes", "$/war", "src");
        Path patch = written("classes/vendor/Patch.class");
        built(module, "paid", "classes/Paid.class", "classes/of-another-plugin.txt");
        assertThat(built(module, "free")).last().asString().endsWith("so they stay: classes/vendor/Patch.class");
        assertThat(RealPaths.filesIn(at("classes"))).containsExactly(patch);
    }

    @Test
    void withoutARecordItLosesOnlyWhatFollowsFromTheSources() {
        Layout module = FakeBuild.module(root, "target", "classes", "$/war", "src");
        Tools.write(at("audit/copy.txt"), "made");
        Tools.write(at("audit/filtered.txt"), "${value}");
        written("classes/by-hand.txt");
        written("audit/java/demo/A.java");
        Stream.of("demo/A.class", "demo/A$1.class", "copy.txt", "filtered.txt")
                .forEach(name -> Tools.write(at("classes/" + name), "made"));
        List<Path> audit = List.of(at("audit"));
        try (FakeBuild build = build(module)) {
            build.owner.learn(root, new Holdings(audit, audit, audit, at("Kconfig"), List.of()));
            assertThatThrownBy(() -> build.start("free")).hasMessageContaining("made them: classes/filtered.txt. ");
            assertThat(at("classes/filtered.txt").toFile().delete()).isTrue();
            build.start("free");
        }
        assertThat(RealPaths.filesIn(at("classes"))).containsExactly(at("classes/by-hand.txt"));
    }

    private void generate(String outputDirectory, String... files) {
        try (FakeBuild build = build(usual())) {
            GeneratedFiles outputs =
                    build.owner.generatedFiles(root, at(outputDirectory).resolve(GeneratedFiles.LIST));
            Stream.of(files).forEach(file -> outputs.add(at(file), new byte[] {1}));
            outputs.write(OutputFiles::write);
        }
    }

    @Test
    void nothingIsWrittenIntoSourcesOrOverAPersonsFile() throws IOException {
        Path config = written("native/config.json");
        link("target/generated", "../src");
        written("src/Main.java");
        assertThatThrownBy(() -> generate("target/kconfig", "target/generated/Config.java"))
                .hasMessageContaining("into the source folder src");
        assertThatThrownBy(() -> generate("native", "native/config.json"))
                .hasMessageContaining("no build is known to have made it");
        assertThat(config).hasContent("by hand");
        assertThat(at("src/Config.java")).doesNotExist();
    }

    @Test
    void anOutputThatIsDroppedGoesWithItsCopy() {
        generate("native", "native/a.h", "native/b.h", "target/generated-resources/kconfig/values.properties");
        written("target/classes/values.properties");
        generate("native", "native/b.h");
        assertThat(RealPaths.filesIn(root)).containsExactly(at("native/.generated"), at("native/b.h"));
    }
}
