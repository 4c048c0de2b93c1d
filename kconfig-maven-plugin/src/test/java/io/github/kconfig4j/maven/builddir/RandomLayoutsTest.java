package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On random layouts with links and overlaps, no file changes that a build did not make. */
class RandomLayoutsTest {
    private static final int LAYOUTS = 150;
    private static final int BUILDS = 5;
    private static final List<String> DIRECTORIES = List.of(
            "target",
            "out",
            "out",
            "../out",
            "../m0/target",
            "../m0/target/inner",
            "linked",
            "src",
            ".",
            "../vendor",
            "../m0/src/out");
    private static final List<String> CLASSES =
            List.of("$/classes", "$", "classes", "src", "$/link", "../vendor/classes", ".");
    private static final List<String> WARS = List.of("$/war", "$/link", "deploy", "src");
    private static final List<String> SOURCES =
            List.of("src", "other", "../vendor", "$/link/java", "$/java", "$/classes", "../m0/target/java", ".");
    private static final List<String> LINKED =
            List.of("src", "../vendor", "..", "../m0/target", "../m0/src/java", "nowhere");

    @TempDir
    Path folder;

    private int switches;
    private int refusals;

    @Test
    void whatPeopleWroteSurvivesEveryBuildAndWhatOtherValuesMadeDoesNot() throws IOException {
        for (int seed = 0; seed < LAYOUTS; seed++) {
            new Project(RealPaths.of(folder).resolve("p" + seed), seed).buildOften();
        }
        assertThat(switches).as("switches that were made").isGreaterThan(LAYOUTS / 4);
        assertThat(refusals).as("builds that were refused").isGreaterThan(LAYOUTS / 4);
    }

    private final class Project {
        private final Path root;
        private final Random random;
        private final List<Layout> modules = new ArrayList<>();
        private final Map<Layout, Holdings> holdings = new HashMap<>();
        private final Map<Path, String> byHand = new TreeMap<>();

        /** What the extension's builds made at the top of a build directory, with their values. */
        private final Map<Path, String> made = new HashMap<>();

        Project(Path root, int seed) throws IOException {
            this.root = root;
            // Seeds that are close give alike first draws.
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            write(root.resolve("vendor/driver.c"));
            for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
                Path basedir = root.resolve("m" + i);
                write(basedir.resolve("pom.xml"));
                link(basedir.resolve("linked"), basedir);
                Layout module =
                        FakeBuild.module(basedir, pick(DIRECTORIES), pick(CLASSES), pick(WARS), "src", pick(SOURCES));
                Function<String, Path> at = name -> basedir.resolve(
                                name.replace("$", module.directory().toString()))
                        .normalize();
                link(at.apply("$/link"), basedir);
                List<Path> feature = List.of(at.apply(pick(List.of("audit", "$/audit", "$/link/audit"))));
                Path top = at.apply(pick(List.of("Kconfig", "tree/Kconfig", "$/Kconfig", "$/tree/Kconfig")));
                Path layer = at.apply(pick(List.of("my.config", "$/in/my.config", "$/link/my.config")));
                modules.add(module);
                holdings.put(module, new Holdings(feature, feature, feature, top, List.of(top, layer)));
            }
        }

        /** Favours the first, which is the usual one, or nearly every layout would be refused. */
        private String pick(List<String> choices) {
            return choices.get(random.nextInt(3) == 0 ? random.nextInt(choices.size()) : 0);
        }

        private void link(Path link, Path basedir) throws IOException {
            if (!Files.exists(link, NOFOLLOW_LINKS) && isFree(link)) {
                Files.createDirectories(RealPaths.of(link.getParent()));
                Files.createSymbolicLink(
                        link,
                        basedir.resolve(LINKED.get(random.nextInt(LINKED.size())))
                                .normalize());
            }
        }

        /** Whether a file can be made there, with no file or dangling link in the way. */
        private boolean isFree(Path file) {
            Path above = RealPaths.of(file);
            while (!Files.exists(above, NOFOLLOW_LINKS)) {
                above = above.getParent();
            }
            return above.startsWith(root.getParent()) && !above.equals(RealPaths.of(file)) && Files.isDirectory(above);
        }

        private void write(Path file) {
            if (isFree(file)) {
                String text = "by hand " + random.nextLong();
                byHand.put(Tools.write(RealPaths.of(file), text), text);
            }
        }

        /** People write in the folders that the POM names, and anywhere else but in target or a folder that a build made. */
        private void work(Layout module, boolean isFirst) {
            Holdings held = holdings.get(module);
            held.spared().forEach(this::write);
            List<Path> folders = new ArrayList<>(module.sources());
            folders.addAll(held.features());
            folders.addAll(List.of(
                    module.directory(),
                    module.basedir().resolve("classes"),
                    module.basedir().resolve("deploy")));
            if (isFirst) {
                folders.add(module.directory().resolve("classes"));
            }
            for (Path each : folders) {
                Path file = RealPaths.of(each.resolve("file" + random.nextInt(3) + pick(List.of(".txt", ".class"))));
                boolean isNamed = folders.indexOf(each) <= module.sources().size();
                if (random.nextInt(3) == 0 && (isNamed || !file.toString().contains("/target/"))) {
                    write(file);
                }
            }
        }

        void buildOften() {
            boolean extension = random.nextInt(4) > 0;
            for (int round = 0; round < BUILDS; round++) {
                for (Layout module : modules) {
                    work(module, round == 0);
                }
                String state = random.nextBoolean() ? "free" : "paid";
                try (FakeBuild build = new FakeBuild(root, modules.toArray(Layout[]::new))) {
                    holdings.forEach((module, held) -> build.owner.learn(module.basedir(), held));
                    if (extension) {
                        start(build, state);
                    }
                    for (Layout module : modules) {
                        if (!extension) {
                            build.owner.noteHandedIn(module.basedir());
                            build.generate(module, state);
                        }
                        runPlugins(build, module, state, extension);
                    }
                } catch (Refusal expected) {
                    refusals++;
                } catch (KconfigException danglingLink) {
                    assertThat(danglingLink).hasMessageContaining("cannot write");
                }
                byHand.forEach((file, text) ->
                        assertThat(file).as("%s in %s", file, modules).hasContent(text));
            }
        }

        private void start(FakeBuild build, String state) {
            List<Path> before = RealPaths.filesIn(root);
            try {
                build.start(state);
            } catch (Refusal refusal) {
                assertThat(RealPaths.filesIn(root))
                        .as("a refusal deletes nothing")
                        .containsAll(before);
                throw refusal;
            }
            switches += made.values().stream().anyMatch(old -> !old.equals(state)) ? 1 : 0;
            made.forEach((file, old) -> assertThat(Files.exists(file))
                    .as("%s of %s in %s", file, old, modules)
                    .isEqualTo(old.equals(state)));
            made.values().removeIf(old -> !old.equals(state));
        }

        private void runPlugins(FakeBuild build, Layout module, String state, boolean extension) {
            Path home = module.directory().resolve(pick(List.of("kconfig", "link")));
            Path output = home.resolve("file" + random.nextInt(3) + ".txt");
            if (isFree(output) || Files.isRegularFile(output)) {
                GeneratedFiles files = build.owner.generatedFiles(
                        module.basedir(), module.directory().resolve("kconfig/.generated"));
                files.add(output, state.getBytes(UTF_8));
                files.write(OutputFiles::write);
            }
            Path archive = module.directory().resolve(module.name() + "-" + state + ".zip");
            for (Path file : List.of(
                    archive,
                    module.classFolders().get(0).resolve(state + ".class"),
                    module.packedFolders().get(0).resolve("WEB-INF/classes/" + state + ".class"))) {
                if (isFree(file)) {
                    build.make(file);
                }
            }
            if (extension && Files.exists(archive)) {
                made.put(RealPaths.of(archive), state);
            }
        }
    }
}
