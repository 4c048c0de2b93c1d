package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.eval.Order;
import io.github.kconfig4j.eval.Plan;
import io.github.kconfig4j.macro.JavaTarget;
import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.macro.PythonFunctions;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.parse.DialectAdvice;
import io.github.kconfig4j.parse.Parser;
import io.github.kconfig4j.parse.Report;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.Replay;
import io.github.kconfig4j.probe.run.Runner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settings for loading a tree. Immutable: each method returns a changed copy. */
public final class Loader {
    private Dialect dialect = Dialect.EXTENDED;
    private Map<String, String> environment = System.getenv();
    private Map<String, Function<List<String>, String>> functions = Map.of();
    private Shell shell = Shell.of("sh");
    private Duration shellTimeout = Duration.ofSeconds(60);
    private int jobs = Math.max(2, Runtime.getRuntime().availableProcessors());
    private Charset encoding = UTF_8;
    private @Nullable String prefix;
    private @Nullable Path workingDirectory;
    private @Nullable Path sourceTree;
    private @Nullable Path probeCache;
    private List<Path> probeScripts = List.of();
    private @Nullable Supplier<List<Path>> classPath;
    private @Nullable Path javaHome;
    private List<String> javacOptions = List.of();
    private @Nullable Consumer<String> progress;
    private Map<Path, byte[]> contents = Map.of();

    Loader() {}

    private Loader(Loader other) {
        dialect = other.dialect;
        environment = other.environment;
        functions = other.functions;
        shell = other.shell;
        shellTimeout = other.shellTimeout;
        jobs = other.jobs;
        encoding = other.encoding;
        prefix = other.prefix;
        workingDirectory = other.workingDirectory;
        sourceTree = other.sourceTree;
        probeCache = other.probeCache;
        probeScripts = other.probeScripts;
        classPath = other.classPath;
        javaHome = other.javaHome;
        javacOptions = other.javacOptions;
        progress = other.progress;
        contents = other.contents;
    }

    /** Sets the dialect. The default is {@link Dialect#EXTENDED}. */
    public Loader dialect(Dialect newDialect) {
        Loader copy = new Loader(this);
        copy.dialect = requireNonNull(newDialect);
        return copy;
    }

    /** Adds variables to the environment of macros and commands, which starts as this process's. */
    public Loader environment(Map<String, String> variables) {
        Map<String, String> merged = new HashMap<>(environment);
        merged.putAll(variables);
        Loader copy = new Loader(this);
        copy.environment = Map.copyOf(merged);
        return copy;
    }

    /** Empties the environment, so that only what {@link #environment} adds afterwards is seen. */
    public Loader clearEnvironment() {
        Loader copy = new Loader(this);
        copy.environment = Map.of();
        return copy;
    }

    /** Sets what precedes symbols' names in files. The default is the variable {@code CONFIG_} if set, else {@code CONFIG_}. */
    public Loader prefix(String newPrefix) {
        Loader copy = new Loader(this);
        copy.prefix = requireNonNull(newPrefix);
        return copy;
    }

    /**
     * Sets the encoding of text that is not UTF-8, in the tree and in the configurations that are resolved with it. Without
     * one, such text is read as Windows-1252; see {@link Configuration#encodingWarnings()}.
     */
    public Loader encoding(Charset charset) {
        Loader copy = new Loader(this);
        // UTF-16 and its kin are known by their bytes, and would turn any other text into nonsense.
        copy.encoding = new String(new byte[] {'A'}, charset).equals("A") ? charset : UTF_8;
        return copy;
    }

    /** Sets where commands run and, but for the dialects of Kconfiglib, where {@code source} looks first. The default is the source tree. */
    public Loader workingDirectory(Path directory) {
        Loader copy = new Loader(this);
        copy.workingDirectory = directory.toAbsolutePath();
        return copy;
    }

    /**
     * Sets where the paths of {@code source} start, and the variable {@code srctree}. The default is that variable if
     * set, else the working directory if set, else the top file's folder.
     */
    public Loader sourceTree(Path directory) {
        Loader copy = new Loader(this);
        copy.sourceTree = directory.toAbsolutePath();
        return copy;
    }

    /** Sets what runs commands. {@link Shell#denying()} refuses them all. */
    public Loader shell(Shell newShell) {
        Loader copy = new Loader(this);
        copy.shell = requireNonNull(newShell);
        return copy;
    }

    /** Sets how long one command may take. The default is 60 seconds. */
    public Loader shellTimeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("the shell timeout must be more than 0");
        }
        Loader copy = new Loader(this);
        copy.shellTimeout = timeout;
        return copy;
    }

    /** Sets how many toolchain probes run at once. The default is the number of cores, and at least 2; 1 turns all concurrency off. */
    public Loader jobs(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of jobs must be at least 1");
        }
        Loader copy = new Loader(this);
        copy.jobs = count;
        return copy;
    }

    /** Keeps the results of toolchain probes in a folder. By default nothing is cached. */
    public Loader probeCache(Path directory) {
        Loader copy = new Loader(this);
        copy.probeCache = directory.toAbsolutePath();
        return copy;
    }

    /**
     * Declares scripts to be probes: each changes no file, and its answer depends only on the toolchain, its arguments, the
     * variables that it names and the text of the declared scripts. They then run beside other probes, and are cached. A
     * relative path starts at this process's working directory.
     */
    public Loader probeScripts(Collection<Path> scripts) {
        Loader copy = new Loader(this);
        copy.probeScripts = scripts.stream().map(Path::toAbsolutePath).toList();
        return copy;
    }

    /** Adds a macro function, which gets its expanded arguments. A tree's own definition replaces it, and it replaces a Python function. */
    public Loader function(String name, Function<List<String>, String> function) {
        Map<String, Function<List<String>, String>> merged = new HashMap<>(functions);
        merged.put(name, function);
        Loader copy = new Loader(this);
        copy.functions = Map.copyOf(merged);
        return copy;
    }

    /**
     * Sets the jars, class folders and source folders that {@code java-has-class} and {@code dependency-value} search. They are asked
     * for only if needed. The default is the variable {@code CLASSPATH}, read as {@code java} reads it.
     */
    public Loader classPath(Supplier<List<Path>> entries) {
        Loader copy = new Loader(this);
        copy.classPath = requireNonNull(entries);
        return copy;
    }

    /** Sets the JDK that {@code java-release}, {@code java-has-class} and {@code javac-option} ask. The default is the running one. */
    public Loader javaHome(Path jdk) {
        Loader copy = new Loader(this);
        copy.javaHome = jdk.toAbsolutePath();
        return copy;
    }

    /**
     * Sets the options by which the build's compiler chooses its Java, such as {@code --release}, {@code 17}. The probes
     * of {@link #javaHome} answer for them. By default there are none, so they answer for the JDK's own release.
     */
    public Loader javacOptions(List<String> options) {
        Loader copy = new Loader(this);
        copy.javacOptions = List.copyOf(options);
        return copy;
    }

    /** Reads these bytes in place of those of one of the tree's Kconfig files, so that an edit can be tried before it is saved. */
    public Loader content(Path file, byte[] bytes) {
        Loader copy = new Loader(this);
        copy.contents = new HashMap<>(contents);
        copy.contents.put(file.toAbsolutePath().normalize(), bytes.clone());
        return copy;
    }

    /** Sets who hears, from another thread and every two seconds, what a slow load is doing. */
    public Loader progress(Consumer<String> listener) {
        Loader copy = new Loader(this);
        copy.progress = requireNonNull(listener);
        return copy;
    }

    /**
     * Reads a tree and runs its commands. As with {@code conf}, a relative path is tried in the working directory, then in
     * the source tree; the dialects of Kconfiglib try the source tree first.
     *
     * @throws KconfigException if the tree has errors or cannot be read
     */
    public Kconfig load(Path topFile) {
        if (shell instanceof Replay) {
            return load(topFile, Report.tolerant());
        }
        Report report = new Report();
        try {
            return load(topFile, report);
        } catch (KconfigException failure) {
            throw new DialectAdvice(dialect.rules, rules -> firstErrorIn(rules, topFile)).improve(failure, report);
        }
    }

    /** A trial runs nothing: every command and function answers y. */
    private Optional<Diagnostic> firstErrorIn(Rules rules, Path topFile) {
        Loader trial = dialect(Dialect.named(rules.name()))
                .shell((command, directory, variables, timeout) -> new Shell.Result(0, "y", ""))
                .jobs(1);
        for (String name : functions.keySet()) {
            trial = trial.function(name, arguments -> "y");
        }
        trial.probeCache = null;
        trial.javaHome = null;
        try {
            trial.load(topFile, new Report(1));
            return Optional.empty();
        } catch (KconfigException failure) {
            return DialectAdvice.firstError(failure);
        }
    }

    private Map<String, String> variables(Path tree) {
        if (shell instanceof Replay replay) {
            return replay.environment(tree);
        }

        Map<String, String> variables = new HashMap<>(environment);
        boolean draft = dialect.rules.has(Switch.DRAFT_MACROS);
        if (sourceTree != null || (draft && !variables.containsKey("srctree"))) {
            variables.put("srctree", tree.toString());
        }
        if (dialect.rules.has(Switch.ZEPHYR_BASE_IS_TREE)
                && variables.getOrDefault("ZEPHYR_BASE", "").isEmpty()) {
            variables.put("ZEPHYR_BASE", tree.toString());
        }
        for (String tool : draft ? List.of("CC", "CXX", "LD") : List.<String>of()) {
            if (variables.getOrDefault(tool, "").isBlank()) {
                variables.put(tool, requireNonNull(Macros.TOOLS.get(tool)));
            }
        }
        return Collections.unmodifiableMap(variables);
    }

    private PythonFunctions.Use pythonUse() {
        if (dialect.rules.has(Switch.NEEDS_PYTHON_MODULE)) {
            return PythonFunctions.Use.REQUIRED;
        }
        return dialect.rules.has(Switch.PYTHON_FUNCTIONS) ? PythonFunctions.Use.IF_PRESENT : PythonFunctions.Use.NEVER;
    }

    private Kconfig load(Path topFile, Report report) {
        Places places = Places.of(
                topFile, workingDirectory, sourceTree, environment.getOrDefault("srctree", ""), dialect.rules);
        Map<String, String> variables = variables(places.tree());
        Runner.Settings commands = new Runner.Settings(
                shell, places.directory(), places.tree(), variables, shellTimeout, jobs, probeCache, probeScripts);
        try (Runner runner = new Runner(commands);
                PythonFunctions python =
                        new PythonFunctions(pythonUse(), commands, !functions.isEmpty(), runner, report);
                Progress ticker = new Progress(progress, runner)) {
            JavaTarget java = new JavaTarget(
                    javaHome,
                    javacOptions,
                    classPath != null
                            ? classPath
                            : () -> JavaTarget.classPathOf(
                                    variables.getOrDefault("CLASSPATH", ""), places.directory()));
            Macros macros = new Macros(
                    new Macros.Settings(dialect.rules.has(Switch.DRAFT_MACROS), variables, functions, java, python),
                    runner,
                    report);
            Parser.Result parsed = Parser.parse(
                    places.topName(),
                    places.top(),
                    new Parser.Setup(dialect.rules, places.sources(), contents, macros, jobs > 1, report, ticker));
            parsed.tree().setEncoding(encoding);
            parsed.tree().trace.top = places.top();
            parsed.tree().trace.sourceTree = places.tree();
            boolean tolerant = shell instanceof Replay;
            Plan plan = report.hasErrors() && !tolerant ? null : Order.of(parsed.tree(), report);
            if (plan != null && (tolerant || !report.hasErrors())) {
                return new Kconfig(
                        dialect,
                        prefix != null ? prefix : variables.getOrDefault("CONFIG_", "CONFIG_"),
                        parsed,
                        plan,
                        report,
                        runner,
                        macros.late(),
                        macros.variablesRead());
            }
        } catch (KconfigException fatal) {
            KconfigException all = report.failure(fatal.diagnostics());
            all.initCause(fatal.getCause());
            throw all;
        }
        throw report.failure(List.of());
    }
}
