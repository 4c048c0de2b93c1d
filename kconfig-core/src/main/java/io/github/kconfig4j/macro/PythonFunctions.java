package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.ProcessShell;
import io.github.kconfig4j.probe.process.PythonProcess;
import io.github.kconfig4j.probe.run.Runner;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions of a tree's Python module, by Kconfiglib's convention. Python starts at the first call that needs it. */
public final class PythonFunctions implements AutoCloseable {
    /** What a dialect makes of Python. */
    public enum Use {
        NEVER,
        IF_PRESENT,
        /** Without a module, a call that nothing else answers is an error. */
        REQUIRED
    }

    private static final String USUAL_MODULE = "kconfigfunctions";
    private static final int MAX_SHOWN = 2000;

    private final Use use;
    private final Runner.Settings settings;
    private final Runner runner;
    private final Consumer<Diagnostic> diagnostics;
    private final boolean avoidsPython;
    private final Set<String> logged = new HashSet<>();
    private @Nullable PythonModule module;
    private @Nullable PythonProcess process;
    private Set<String> names = Set.of();

    /** {@code hasOwnFunctions} tells that the caller gave functions, perhaps so as to do without Python. */
    public PythonFunctions(
            Use use,
            Runner.Settings settings,
            boolean hasOwnFunctions,
            Runner runner,
            Consumer<Diagnostic> diagnostics) {
        this.use = use;
        this.settings = settings;
        this.runner = runner;
        this.diagnostics = diagnostics;
        avoidsPython = hasOwnFunctions || !(settings.shell() instanceof ProcessShell);
    }

    /** Returns null if the module has no such function. */
    @Nullable
    Value call(String name, List<String> arguments, Site site, Scope scope, CallStack stack) {
        if (use == Use.NEVER) {
            return null;
        }
        try {
            if (!isDefined(name, arguments, site, scope)) {
                return null;
            }
            long start = System.nanoTime();
            String result =
                    textOf(requireNonNull(process).call(site.location(), name, arguments), "'" + name + "'", site);
            String command = name + "(" + String.join(", ", arguments) + ")";
            site.commands.add(command);
            if (logged.add(command)) {
                runner.record(
                        command,
                        site.call,
                        site.location(),
                        new Shell.Result(0, result, ""),
                        System.nanoTime() - start);
            }
            return new Value(result);
        } catch (IOException e) {
            throw stack.failure(
                    site,
                    "function",
                    (names.isEmpty()
                                    ? "cannot ask the Python module " + requireNonNull(module).name + " for '" + name
                                            + "': "
                                    : "the Python function '" + name + "' failed: ")
                            + e.getMessage());
        }
    }

    private boolean isDefined(String name, List<String> arguments, Site site, Scope scope) throws IOException {
        if (module == null) {
            module = new PythonModule(settings, scope);
            // Another folder may hold another module, or none.
            runner.pin();
        }
        if (process != null) {
            return names.contains(name);
        } else if (!module.isExpected() && use == Use.REQUIRED && !arguments.isEmpty()) {
            throw new IOException(
                    "there is no " + USUAL_MODULE + ".py; set ZEPHYR_BASE, or name the module in KCONFIG_FUNCTIONS");
        } else if (!module.isExpected() || (arguments.isEmpty() && avoidsPython && !module.mentions(name))) {
            // Most names without arguments are variables that are not set.
            return false;
        }
        process = new PythonProcess(
                settings.shell(),
                settings.directory(),
                settings.environment(),
                settings.timeout(),
                module.name,
                module.folders);
        names = Set.copyOf(
                textOf(process.load(), "importing " + module.name, site).lines().toList());
        return names.contains(name);
    }

    private String textOf(PythonProcess.Answer answer, String subject, Site site) throws IOException {
        if (!answer.printed().isBlank()) {
            diagnostics.accept(
                    Diagnostic.warning("python-output", site.location(), "Python printed this for " + subject + ":")
                            .withNotes(List.of(Text.abbreviate(answer.printed().strip(), MAX_SHOWN))));
        }
        if (answer.failed()) {
            throw new IOException(Text.abbreviate(answer.text(), MAX_SHOWN));
        }
        return answer.text();
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }

    /** Where the module is, as far as that can be told without Python. */
    private static final class PythonModule {
        final String name;

        /** Those that Python does not search by itself. */
        final List<Path> folders = new ArrayList<>();

        private final boolean named;
        private final @Nullable Path file;
        private @Nullable String text;

        PythonModule(Runner.Settings settings, Scope scope) {
            String variable = Objects.requireNonNullElse(scope.variable("KCONFIG_FUNCTIONS"), "");
            named = !variable.isEmpty();
            name = named ? variable : USUAL_MODULE;
            String zephyr = scope.variable("ZEPHYR_BASE");
            folders.add((zephyr == null
                            ? settings.sourceTree()
                            : settings.directory().resolve(zephyr))
                    .resolve("scripts/kconfig"));
            folders.addAll(List.of(settings.directory(), settings.sourceTree()));
            String path = Objects.requireNonNullElse(scope.variable("PYTHONPATH"), "");
            String stem = name.replace('.', '/');
            file = Stream.concat(
                            Stream.of(path.split(File.pathSeparator))
                                    .filter(each -> !each.isEmpty())
                                    .map(settings.directory()::resolve),
                            folders.stream())
                    .flatMap(folder -> Stream.of(folder.resolve(stem + "/__init__.py"), folder.resolve(stem + ".py")))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElse(null);
        }

        boolean isExpected() {
            return named || file != null;
        }

        /** Whether the source has this name in quotes, as a key of its table would be, or defines it. When in doubt, it has. */
        boolean mentions(String function) throws IOException {
            if (file == null) {
                return true;
            } else if (text == null) {
                text = Text.decode(TextFiles.read(file)).replace('\'', '"');
            }
            return text.contains('"' + function + '"') || text.contains("def " + function + "(");
        }
    }
}
