package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.ProcessShell;
import io.github.kconfig4j.probe.process.PythonProcess;
import io.github.kconfig4j.probe.process.Replay;
import io.github.kconfig4j.probe.run.Job;
import io.github.kconfig4j.probe.run.Runner;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The functions of a tree's Python module, by Kconfiglib's convention. Python works beside the parser, and answers in the order asked. */
public final class PythonFunctions implements AutoCloseable {
    /** What a dialect makes of Python. */
    public enum Use {
        NEVER,
        IF_PRESENT,
        /** Without a module, a call that nothing else answers is an error. */
        REQUIRED
    }

    private static final int MAX_SHOWN = 2000;

    private final Use use;
    private final Runner.Settings settings;
    private final Runner runner;
    private final Consumer<Diagnostic> diagnostics;
    private final boolean avoidsPython;
    private final Set<String> logged = new HashSet<>();
    private @Nullable PythonModule module;
    private @Nullable PythonProcess process;
    private @Nullable Set<String> names;
    private final Deque<Call> unanswered = new ArrayDeque<>();
    private final AtomicInteger answered = new AtomicInteger();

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

    /** Starts Python for a tree that cannot do without it, since importing the module takes a while. */
    void prepare(Scope scope) {
        try {
            if (use == Use.REQUIRED && !avoidsPython && module(scope).isExpected()) {
                start();
            }
        } catch (IOException reportedAtTheFirstCall) {
            // That has a place.
        }
    }

    /** Returns null if the module has no such function. */
    @Nullable
    Value call(String name, List<String> arguments, Site site, Scope scope, CallStack stack) {
        Replay replay = runner.replay();
        if (use == Use.NEVER) {
            return null;
        } else if (replay != null) {
            return recall(name, arguments, site, replay);
        }
        try {
            if (!isDefined(name, arguments, site, scope)) {
                return null;
            }
        } catch (IOException e) {
            throw stack.failure(
                    site,
                    "function",
                    "cannot ask the Python module " + module(scope).name + " for '" + name + "': " + e.getMessage());
        }
        Call call = new Call(name, command(name, arguments), site, stack.chain());
        site.commands.add(call.command);
        requireNonNull(process).ask(site.location(), name, arguments);
        unanswered.add(call);
        return new Value(call);
    }

    private static String command(String name, List<String> arguments) {
        return name + "(" + String.join(", ", arguments) + ")";
    }

    /** A name without arguments that Python was not asked for is taken for a variable. */
    private @Nullable Value recall(String name, List<String> arguments, Site site, Replay replay) {
        String command = command(name, arguments);
        Shell.Result result = replay.answer(command);
        if (arguments.isEmpty() && Unknown.isIn(result.output())) {
            return null;
        } else if (logged.add(command)) {
            runner.record(command, site.call, site.location(), result, 0);
        }
        site.commands.add(command);
        return new Value(result.output());
    }

    /** Waits for all calls so far. One may write a file, so they must precede whatever reads files. */
    void settle() {
        while (!unanswered.isEmpty()) {
            unanswered.remove().receive();
        }
    }

    /** Counts the calls that have ended. Any thread may ask. */
    int effects() {
        return answered.get();
    }

    /** Waits for all calls, and lets Python end while the load goes on. */
    void finish() {
        settle();
        if (process != null) {
            process.dismiss();
        }
    }

    private PythonModule module(Scope scope) {
        if (module == null) {
            module = new PythonModule(settings, scope);
            // Another folder may hold another module, or none.
            runner.pin();
        }
        return module;
    }

    private PythonProcess start() throws IOException {
        if (process == null) {
            PythonModule known = requireNonNull(module);
            process = new PythonProcess(
                    settings.shell(),
                    settings.directory(),
                    settings.environment(),
                    settings.timeout(),
                    known.name,
                    known.folders);
        }
        return process;
    }

    private boolean isDefined(String name, List<String> arguments, Site site, Scope scope) throws IOException {
        if (names == null) {
            PythonModule wanted = module(scope);
            if (!wanted.isExpected() && use == Use.REQUIRED && !arguments.isEmpty()) {
                throw new IOException("there is no " + PythonModule.USUAL_MODULE
                        + ".py; set ZEPHYR_BASE, or name the module in KCONFIG_FUNCTIONS");
            } else if (!wanted.isExpected() || (arguments.isEmpty() && avoidsPython && !wanted.mentions(name))) {
                // Most names without arguments are variables that are not set.
                return false;
            }
            names = Set.copyOf(textOf(start().answer(), "importing " + wanted.name, site)
                    .lines()
                    .toList());
            answered.incrementAndGet();
        }
        return names.contains(name);
    }

    private final class Call implements Supplier<String> {
        private final String name;
        private final String command;
        private final Site site;
        private final @Nullable Runnable closeLog;
        private final List<String> chain;
        private @Nullable String result;

        Call(String name, String command, Site site, List<String> chain) {
            this.name = name;
            this.command = command;
            this.site = site;
            this.chain = chain;
            closeLog = logged.add(command)
                    ? runner.recordOpen(
                            new Job.Request(command, site.call, site.location()), () -> new Shell.Result(0, get(), ""))
                    : null;
        }

        @Override
        public String get() {
            while (result == null) {
                unanswered.remove().receive();
            }
            return result;
        }

        void receive() {
            try {
                result = textOf(requireNonNull(process).answer(), "'" + name + "'", site);
            } catch (IOException e) {
                throw new KconfigException(
                        site.error("function", "the Python function '" + name + "' failed: " + e.getMessage())
                                .withNotes(chain));
            }
            answered.incrementAndGet();
            if (closeLog != null) {
                closeLog.run();
            }
        }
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
}
