package io.github.kconfig4j.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.proof.project.ClassPaths;
import io.github.kconfig4j.proof.project.Compiler;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.Processors;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.proof.project.Tree;
import io.github.kconfig4j.proof.report.Group;
import io.github.kconfig4j.proof.report.Verdict;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.testkit.Tools;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project on disk. Each folder in a module's src is a part: main, or a feature. */
final class Project {
    private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum|record) (\\w+)");

    final Path folder;
    final Path top;
    final Module app;
    List<String> vary = List.of();
    Duration timeout = Duration.ofSeconds(30);
    private final List<Module> modules = new ArrayList<>();

    /** Each line of the tree is a bool's name and then its attributes, parted by semicolons; or a keyword of choices. */
    Project(Path folder, String... tree) {
        this.folder = folder;
        top = Tools.write(
                folder.resolve("Kconfig"),
                Stream.of(tree)
                        .map(line -> line.equals("choice")
                                ? "choice\n\tprompt \"c\""
                                : line.equals("endchoice")
                                        ? line
                                        : "config " + (line + ";bool \"b\"").replaceAll("; ?", "\n\t"))
                        .collect(Collectors.joining("\n", "", "\n")));
        app = module("app", "");
    }

    static Condition when(String expression) {
        return expression.isEmpty() ? Condition.ALWAYS : Condition.of(0, expression);
    }

    Module module(String name, String condition) {
        Module module = new Module(name, when(condition));
        modules.add(module);
        return module;
    }

    final class Module implements ClassPaths {
        final String name;
        final Condition built;
        final List<Part> parts = new ArrayList<>();
        final List<Dependency> dependencies = new ArrayList<>();
        boolean mayGenerate;
        List<Path> generated = List.of();
        Processors processors = new Processors(true, Optional.empty(), false);
        boolean hasConstants = true;
        Path jdk;
        List<String> options = List.of();

        Module(String name, Condition built) {
            this.name = name;
            this.built = built;
            feature("main", "", "");
        }

        Path src() {
            return folder.resolve(name).resolve("src");
        }

        Module feature(String part, String condition, String stubs, String... sources) {
            Path root = src().resolve(part);
            List<Path> code = List.of(root.resolve("java"));
            parts.add(new Part(
                    part.equals("main") ? name : part,
                    when(condition),
                    code,
                    List.of(root.resolve("test")),
                    List.of(root.resolve("resources")),
                    List.of(),
                    stubs.isEmpty()
                            ? null
                            : new Job.Feature(
                                    List.of(code.get(0).toString()),
                                    stubs.equals("used"),
                                    false,
                                    null,
                                    List.of(),
                                    List.of(),
                                    List.of())));
            return add(part + "/java", sources);
        }

        Module code(String... sources) {
            return add("main/java", sources);
        }

        Module add(String root, String... sources) {
            Stream.of(sources).forEach(source -> write(src().resolve(root), source));
            return this;
        }

        Module library(String library, String condition, String... sources) {
            Path classes = folder.resolve("libraries").resolve(library);
            List<String> arguments =
                    new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath(any -> true)));
            Stream.of(sources)
                    .forEach(source -> arguments.add(
                            write(folder.resolve("library-sources"), source).toString()));
            assertThat(javac(arguments)).isEmpty();
            dependencies.add(new Dependency.Library(library, classes, when(condition)));
            return this;
        }

        Module withLombok() throws Exception {
            Path jar = Path.of(Class.forName("lombok.Data")
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            dependencies.add(new Dependency.Library("lombok", jar, Condition.ALWAYS));
            return this;
        }

        Module uses(Module other) {
            dependencies.add(new Dependency.Sibling(other.name, false, other.built));
            return this;
        }

        Stream<Path> libraries(Predicate<Condition> holds) {
            return dependencies.stream()
                    .filter(each -> each instanceof Dependency.Library && holds.test(each.when()))
                    .map(each -> ((Dependency.Library) each).file());
        }

        String classPath(Predicate<Condition> holds) {
            return Stream.concat(Stream.of(folder.resolve("nothing")), libraries(holds))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }

        @Override
        public List<Dependency> widest(Purpose purpose) {
            return dependencies;
        }

        @Override
        public List<Dependency> at(Point point, Purpose purpose) {
            return dependencies.stream()
                    .filter(each -> point.holds(each.when()))
                    .toList();
        }

        private ProjectModule described() {
            Compiler compiler = new Compiler(jdk, options, UTF_8, any -> true, generated, processors);
            // Conditions of libraries are those of features in a real project.
            List<Part> all = new ArrayList<>(parts);
            dependencies.forEach(
                    each -> all.add(new Part("", each.when(), List.of(), List.of(), List.of(), List.of(), null)));
            return new ProjectModule(
                    name,
                    built,
                    true,
                    src(),
                    all,
                    compiler,
                    compiler,
                    mayGenerate,
                    false,
                    hasConstants
                            ? Map.of(
                                    "Config",
                                    point -> new String(point.tree(0).render(Format.javaClass("Config")), UTF_8))
                            : Map.of(),
                    this);
        }
    }

    static Path write(Path root, String source) {
        Matcher type = TYPE.matcher(source);
        assertThat(type.find()).isTrue();
        String inPackage = source.startsWith("package ")
                ? source.substring(8, source.indexOf(';')).replace('.', '/')
                : "";
        return Tools.write(root.resolve(inPackage).resolve(type.group(1) + ".java"), source);
    }

    /** Returns what javac said if it failed, else nothing. */
    static String javac(List<String> arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        return ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new)) == 0
                ? ""
                : "failed:\n" + said;
    }

    Verdict prove() {
        Tree tree = new Tree(
                Kconfig.loader().load(top).resolve(Assignments.none()),
                (file, content) ->
                        Kconfig.loader().content(file, content).load(top).resolve(Assignments.none()));
        return new Proof(
                        List.of(tree),
                        modules.stream().map(Module::described).toList(),
                        vary,
                        timeout,
                        file -> file.getFileName().toString())
                .run(progress -> {});
    }

    static String command(Group group) {
        return (group.isOfTests() ? "test-compile " : "compile ") + group.changes();
    }

    /** Returns what the user would read. */
    String report() {
        Verdict verdict = prove();
        return verdict.groups().isEmpty() ? verdict.proved() : verdict.faults(Project::command, 44);
    }
}
