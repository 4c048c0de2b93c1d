package io.github.kconfig4j.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.report.Group;
import io.github.kconfig4j.proof.report.Verdict;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.stubs.Stubs;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random projects, the proof blames just the files that javac fails on in some configuration. -Dproof.seeds=N tries more. */
class BruteForceTest {
    private static final List<String> OPTIONS = List.of("A", "B", "C", "D");

    /** What the forms of the class Store may have or lack. */
    private static final List<String> MEMBERS = List.of(
            "public static void flush() {}",
            "public static void put(Integer n) {}",
            "public static void put(StringBuilder text) {}",
            "public static final int LIMIT = 1;");

    private static final List<String> USES = List.of(
            "void m#() { alt.Store.flush(); }",
            "void m#() { alt.Store.put(null); }",
            "void m#() { alt.Store.open(); }",
            "void m#() { alt.Store.next().size(); }",
            "void m#(int n) { switch (n) { case alt.Store.LIMIT: } }",
            "void m#() { for (Object each : alt.Store.next()) {} }",
            "static class H# extends alt.Store {}",
            "alt.Store.Hook h# = () -> {};",
            "int m#(alt.Store.Mode mode) { return switch (mode) { case ONE -> 1; }; }",
            "Object o# = f0.P.run();",
            "Object o# = f1.P.run();",
            "Object o# = f2.P.json();",
            "Object o# = f1.P.json().toString();",
            "static class H# extends f2.P { @Override public void stop() {} }",
            "Object o# = new lib.Json();",
            "java.util.function.IntSupplier s# = f0.P::run;",
            "Set<String> s#;");

    private static final List<String> IMPORTS =
            List.of("", "", "", "", "import f0.*;", "import f2.*;", "import static f1.P.json;", "import lib.*;");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("proof.seeds", 3));
    }

    private static String one(Random random, List<String> all) {
        return all.get(random.nextInt(all.size()));
    }

    private static String condition(Random random) {
        return one(random, List.of("%s", "%s", "%s || %s", "%s && %s", "%s || !%s"))
                .formatted(one(random, OPTIONS), one(random, OPTIONS));
    }

    private Project project(Random random) {
        Project project = new Project(
                folder,
                "A",
                "B" + one(random, List.of("", "; depends on A", "; select A")),
                "C" + one(random, List.of("", "; depends on !A", "; depends on B")),
                "D" + one(random, List.of("", "; default y", "; select A")));
        String library = condition(random);
        project.app.library("lib", library, "package lib; public class Json {}");
        for (int i = 0; i < 3; i++) {
            project.app.feature(
                    "f" + i,
                    "(" + condition(random) + ") && (" + library + ")",
                    one(random, List.of("", "used", "true")),
                    "package f" + i
                            + "; public class P { public static int run() { return 1; } public static int run(int n) { return n; }"
                            + " public static lib.Json json() { return null; } public void stop() {} }");
        }
        String first = condition(random);
        for (String form : List.of(first, "!(" + first + ") && C", "!(" + first + ") && !C")) {
            project.app.feature("store" + project.app.parts.size(), form, "", store(random));
        }
        project.app.feature("set", condition(random), "", "package use; class Set {}");
        for (int n = 0; n < 40; n++) {
            StringBuilder body = new StringBuilder();
            for (int i = random.nextInt(3); i >= 0; i--) {
                body.append(one(random, USES).replace("#", "" + i)).append('\n');
            }
            String source =
                    "package use; import java.util.*; " + one(random, IMPORTS) + " class Use" + n + " {\n" + body + "}";
            String user = "user" + n;
            project.app
                    .feature(
                            user,
                            condition(random)
                                    + one(random, List.of("", " && (" + library + ")", " && (" + first + ")")),
                            "")
                    .add(user + one(random, List.of("/java", "/java", "/test")), source);
        }
        return project;
    }

    private static String store(Random random) {
        return "package alt; public " + one(random, List.of("", "", "", "final ")) + "class Store { "
                + MEMBERS.stream().filter(each -> random.nextInt(4) > 0).collect(Collectors.joining(" "))
                + " public static void open() " + one(random, List.of("", "", "", "throws Exception")) + " {}"
                + " public static "
                + one(
                        random,
                        List.of(
                                "java.util.List<String>",
                                "java.util.List<String>",
                                "java.util.Set<?>",
                                "java.util.Map<?, ?>"))
                + " next() { return null; } public enum Mode { ONE" + one(random, List.of("", "", "", ", TWO")) + " }"
                + " public interface Hook { void run(); " + one(random, List.of("", "", "", "void more();")) + " } }";
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theProofAgreesWithEveryConfiguration(int seed) {
        Project project = project(new Random(seed * 7919L));
        Kconfig kconfig = Kconfig.loader().load(project.top);
        Map<Map<String, String>, Set<String>> failures = new HashMap<>();
        for (int bits = 0; bits < 1 << OPTIONS.size(); bits++) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < OPTIONS.size(); i++) {
                values.put(OPTIONS.get(i), (bits >> i & 1) == 1 ? "y" : "n");
            }
            Configuration config = resolve(kconfig, values);
            failures.computeIfAbsent(config.toMap(), unused -> failing(project, config));
        }
        Verdict verdict = project.prove();
        Set<String> blamed = new TreeSet<>();
        for (Group group : verdict.groups()) {
            group.faults().forEach(fault -> blamed.add(fault.place().file()));
            String file = group.faults().get(0).place().file();
            assertThat(failures.get(resolve(kconfig, group.changes()).toMap())).contains(file);
            for (String spare : group.faults().get(0).cause().kind().isExact()
                    ? group.changes().keySet()
                    : Set.<String>of()) {
                Map<String, String> fewer = new HashMap<>(group.changes());
                fewer.remove(spare);
                assertThat(resolve(kconfig, fewer)
                                .evaluate(group.faults().get(0).where().toString()))
                        .isEqualTo(Tristate.N);
            }
        }
        assertThat(blamed)
                .isNotEmpty()
                .isEqualTo(
                        failures.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new)));
        assertThat(verdict.findings().undecided()).isEmpty();
    }

    private static Configuration resolve(Kconfig kconfig, Map<String, String> values) {
        Assignments all = Assignments.none();
        for (Map.Entry<String, String> value : values.entrySet()) {
            all = all.with(value.getKey(), value.getValue());
        }
        return kconfig.resolve(all);
    }

    /** Compiles the code and the tests of one configuration from disk, with stubs from the library's own entry point. */
    private Set<String> failing(Project project, Configuration config) {
        Predicate<Condition> holds = condition -> config.evaluate(condition.toString()) != Tristate.N;
        List<Path> roots = new ArrayList<>();
        Stubs stubs = new Stubs().classPath(project.app.libraries(holds).toList());
        for (Part part : project.app.parts) {
            if (holds.test(part.on())) {
                roots.addAll(part.code());
                roots.addAll(part.tests());
            } else if (part.stubs() != null) {
                stubs.addFeature(part.code()).onlyUsed(part.stubs().onlyUsed());
            }
        }
        Path made = folder.resolve("build" + config.toMap().values());
        // As callers, the users get no error of the generator, which would hide javac's.
        stubs.callers(roots)
                .sourcePath(roots.stream()
                        .filter(root -> !root.toString().contains("/user"))
                        .toList())
                .generate()
                .sources()
                .forEach((name, text) -> Tools.write(made.resolve(name), text));
        roots.add(made);
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-Xmaxerrs",
                "10000",
                "--should-stop=ifError=FLOW",
                "--should-stop=ifNoError=FLOW",
                "-cp",
                project.app.classPath(holds)));
        SourceFiles.in(roots).forEach(file -> arguments.add(file.toString()));
        return Pattern.compile("(?m)^(.+\\.java):\\d+: error")
                .matcher(Project.javac(arguments))
                .results()
                .map(each -> each.group(1))
                .collect(Collectors.toSet());
    }
}
