package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.run.Check;
import io.github.kconfig4j.probe.run.Job;
import io.github.kconfig4j.probe.run.Runner;
import io.github.kconfig4j.probe.run.ShellLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a command's result into text, in each of the ways that the macro language has. */
final class Commands {
    private static final int MAX_PER_EXPANSION = 1000;
    private static final String DISCARD = "; } >/dev/null 2>&1 && echo \"";

    private final Runner runner;
    private final CallStack stack;
    private final Consumer<Diagnostic> diagnostics;
    final Consumer<String> shellReads;
    private final List<Value> started = new ArrayList<>();
    private final List<Value> checks = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();

    /** {@code shellReads} hears the names of the variables that commands spell out. */
    Commands(Runner runner, CallStack stack, Consumer<Diagnostic> diagnostics, Consumer<String> shellReads) {
        this.shellReads = shellReads;
        this.runner = runner;
        this.stack = stack;
        this.diagnostics = diagnostics;
    }

    /** How a result is read. */
    enum Reading {
        /** Linux's {@code $(shell,CMD)}. */
        ALL_OUTPUT,
        /** {@code $(shell CMD)}. */
        LINE_OR_STATUS,
        /** {@code $(shell CMD)} in a string. */
        LINE_OR_ERROR,
        LINE_OR_WARNING,
        LINE,
        STATUS
    }

    /** Runs a command of the tree's own. */
    Value run(Reading reading, String command, Site site) {
        String traced = reading == Reading.ALL_OUTPUT ? keepingErrors(command) : null;
        Job job = runner.start(request(reading, command, site), traced != null ? traced : command, this::finishChecks);
        Value value = new Value(new Pending(reading, job, site, stack.chain(), traced == null));
        started.add(value);
        job.expansion = value::text;
        if (job.hasRun()) {
            // Its failure must stop the load before any later command runs.
            value.text();
        }
        return value;
    }

    /** Runs a predefined probe. */
    Value run(Reading reading, Check check, Site site) {
        Job job = runner.start(request(reading, check.command(), site), check);
        Value value = new Value(new Pending(reading, job, site, stack.chain(), false));
        started.add(value);
        checks.add(value);
        job.expansion = value::text;
        return value;
    }

    private Job.Request request(Reading reading, String command, Site site) {
        if (++site.commandsRun > MAX_PER_EXPANSION) {
            throw stack.failure(
                    site, "limit", "one expansion runs more commands than the limit of " + MAX_PER_EXPANSION);
        }
        site.commands.add(command);
        site.alwaysValue |= reading != Reading.ALL_OUTPUT;
        ShellLine.variables(command).forEach(shellReads);
        return new Job.Request(command, site.call, site.location());
    }

    /** A command that is no probe could change what a predefined one reads, and must not run if one has failed. */
    private void finishChecks() {
        checks.forEach(Value::text);
        checks.clear();
    }

    /** Waits for the commands whose results nothing used, since they can fail too. */
    void finish() {
        started.forEach(Value::text);
        started.clear();
    }

    /**
     * Linux tests a command with <code>{ CMD; } &gt;/dev/null 2&gt;&amp;1 &amp;&amp; echo "A" || echo "B"</code>. Returns a
     * script with the same output that keeps the command's words and exit status for the log, or null for other text.
     */
    private static @Nullable String keepingErrors(String command) {
        int discard = command.lastIndexOf(DISCARD);
        int otherwise = command.lastIndexOf("\" || echo \"");
        if (!command.startsWith("{ ")
                || discard < 0
                || otherwise < discard
                || command.indexOf('"', otherwise + 11) != command.length() - 1) {
            return null;
        }
        return command.substring(0, discard) + "; } >&2 && echo \""
                + command.substring(discard + DISCARD.length(), otherwise) + "\" || { tested_status=$?; "
                + command.substring(otherwise + 5) + "; exit $tested_status; }";
    }

    private final class Pending implements Supplier<String> {
        private final Reading reading;
        private final Job job;
        private final Site site;
        private final List<String> chain;
        private final boolean errorsReachTerminal;

        Pending(Reading reading, Job job, Site site, List<String> chain, boolean errorsReachTerminal) {
            this.reading = reading;
            this.job = job;
            this.site = site;
            this.chain = chain;
            this.errorsReachTerminal = errorsReachTerminal;
        }

        @Override
        public String get() {
            Shell.Result result;
            try {
                result = job.await();
                for (Check.Trouble trouble : job.warnings()) {
                    if (warned.add(String.valueOf(trouble.getMessage()))) {
                        diagnostics.accept(describe(trouble).withSeverity(Diagnostic.Severity.WARNING));
                    }
                }
            } catch (Check.Trouble trouble) {
                throw new KconfigException(describe(trouble).withNotes(chain));
            } catch (IOException e) {
                throw new KconfigException(
                        site.error("command", "no result from the command " + quoted() + ": " + e.getMessage())
                                .withNotes(chain));
            }
            if (result.output().equals(Unknown.TEXT)) {
                return Unknown.TEXT;
            }
            boolean succeeded = result.exitStatus() == 0;
            String line = firstLine(output(result));
            if (!succeeded && reading == Reading.LINE_OR_ERROR) {
                throw failure("command", failed(result), result);
            } else if (!succeeded && reading == Reading.LINE_OR_WARNING) {
                diagnostics.accept(site.error("command-failed", failed(result))
                        .withNotes(words(result.errors()))
                        .withSeverity(Diagnostic.Severity.WARNING));
            }
            return switch (reading) {
                case ALL_OUTPUT -> allOutput(result);
                case LINE_OR_STATUS -> !succeeded ? "n" : result.output().isBlank() ? "y" : line;
                case STATUS -> succeeded ? "y" : "n";
                case LINE_OR_ERROR, LINE_OR_WARNING, LINE -> line;
            };
        }

        private Diagnostic describe(Check.Trouble trouble) {
            return site.error(trouble.code, String.valueOf(trouble.getMessage()))
                    .withNotes(words(trouble.words));
        }

        private String allOutput(Shell.Result result) {
            if (errorsReachTerminal && !result.errors().isBlank()) {
                diagnostics.accept(Diagnostic.warning(
                                "command-stderr",
                                site.location(),
                                result.errors().stripTrailing())
                        .withSeverity(Diagnostic.Severity.INFO));
            }
            String output = output(result);
            int end = output.length();
            while (end > 0 && (output.charAt(end - 1) == '\n' || output.startsWith("\r\n", end - 1))) {
                end--;
            }
            if (end == 0) {
                site.hint("the command " + quoted() + " printed nothing (exit status " + result.exitStatus() + ")");
            }
            return output.substring(0, end).replace('\n', ' ');
        }

        private KconfigException failure(String code, String message, Shell.Result result) {
            return new KconfigException(
                    site.error(code, message).withNotes(words(result.errors())).withNotes(chain));
        }

        private String failed(Shell.Result result) {
            return "the command " + quoted() + " failed with exit status " + result.exitStatus();
        }

        private String quoted() {
            return "'" + Text.abbreviate(job.command, 400) + "'";
        }
    }

    /** As in conf, a NUL ends the output: no file could hold it. */
    private static String output(Shell.Result result) {
        int nul = result.output().indexOf('\0');
        return nul < 0 ? result.output() : result.output().substring(0, nul);
    }

    private static List<String> words(String errors) {
        return errors.isBlank() ? List.of() : List.of(Text.abbreviate(errors.strip(), 2000));
    }

    private static String firstLine(String output) {
        int end = output.indexOf('\n');
        return end < 0 ? output : output.substring(0, end > 0 && output.charAt(end - 1) == '\r' ? end - 1 : end);
    }
}
