package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.ProcessShell;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** What a tree has learned about its tools: who each is, and whether it works. Any thread may ask. */
final class Toolchains {
    /** A part of a cache key, which holds while the files stay as they are. */
    record Identity(String digest, Snapshot files) {}

    /** The beginnings of the names of the variables that toolchains read. */
    private static final List<String> VARIABLES = List.of(
            ("PATH CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH OBJC_INCLUDE_PATH LIBRARY_PATH COMPILER_PATH GCC CLANG CCC_"
                            + " CCACHE_ SCCACHE_ DISTCC_ ICECC_ LD DYLD_ GNUTARGET SDKROOT DEVELOPER_DIR MACOSX_ NIX_ INCLUDE"
                            + " LIB LANG LC_ SOURCE_DATE_EPOCH CROSS_COMPILE STAGING_DIR POSIXLY_CORRECT")
                    .split(" ", -1));

    final Surroundings surroundings;
    private final Runner.Settings settings;
    private final Map<String, FutureTask<Shell.Result>> controls = new ConcurrentHashMap<>();
    private final Map<String, @Nullable Identity> identities = new HashMap<>();
    private final Set<String> confirmed = new HashSet<>();

    Toolchains(Runner.Settings settings) {
        this.settings = settings;
        surroundings = new Surroundings(settings);
    }

    /** Notes that files may have changed. */
    synchronized void doubt() {
        confirmed.clear();
    }

    /** Runs each control once, however many threads want it. */
    Shell.Result control(String key, Callable<Shell.Result> run) throws IOException {
        FutureTask<Shell.Result> task = controls.computeIfAbsent(key, unused -> new FutureTask<>(run));
        task.run();
        try {
            return Job.await(task);
        } catch (InterruptedIOException e) {
            controls.remove(key, task);
            throw e;
        }
    }

    /** Returns null if the tool's files cannot be seen from here, so that no answer could be shown to be fresh. */
    synchronized @Nullable Identity identify(String key, List<String> words, Callable<Shell.Result> question) {
        if (!isKnown(key)) {
            try {
                identities.put(
                        key, identity(words, Job.await(Job.done(question)).output()));
            } catch (IOException metAgainByTheProbe) {
                identities.put(key, null);
            }
        }
        return identities.get(key);
    }

    private boolean isKnown(String key) {
        Identity known = identities.get(key);
        if (confirmed.add(key) && known != null && known.files.changed() != null) {
            controls.clear();
            return false;
        }
        return identities.containsKey(key);
    }

    private @Nullable Identity identity(List<String> words, String answer) {
        StringBuilder text = new StringBuilder(surroundings.variables("", VARIABLES));
        Set<String> names = new LinkedHashSet<>();
        // Once with blanks inside names and once between them, since tools differ in what they quote.
        for (String separators : List.of("\r\n\"':=", "\r\n\"':= ")) {
            for (StringTokenizer each = new StringTokenizer(answer, separators); each.hasMoreTokens(); ) {
                String word = each.nextToken();
                // A path counts only if it exists, which leaves out the tool's temporary files.
                if (word.contains("/") || word.contains("\\")) {
                    names.add(word.startsWith("-L") || word.startsWith("-I") ? word.substring(2) : word);
                } else {
                    text.append('\0').append(word);
                }
            }
        }
        Set<Path> paths = new LinkedHashSet<>(surroundings.programs(words));
        for (String name : names) {
            Path path = surroundings.resolve(name);
            if (path != null && (Files.isRegularFile(path) || Files.isDirectory(path)) && !isWorkingDirectory(path)) {
                paths.add(path);
            }
        }
        if (paths.stream().noneMatch(path -> Files.isRegularFile(path) && Files.isExecutable(path))) {
            return null;
        } else if (settings.shell() instanceof ProcessShell shell) {
            paths.addAll(surroundings.programs(shell.program));
            text.append(shell.program);
        } else {
            text.append(settings.shell().getClass().getName().replaceFirst("\\$\\$Lambda.*", ""));
        }
        Snapshot files = new Snapshot(paths);
        return new Identity(ProbeCache.digest(text.append(files)), files);
    }

    /** Clang names it for debuggers, and every build changes it. */
    private boolean isWorkingDirectory(Path path) {
        try {
            return Files.isSameFile(path, settings.directory());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Identifies all declared scripts together, since one may call another, with the variables that they name. */
    synchronized @Nullable Identity identifyScripts() {
        if (!isKnown("")) {
            StringBuilder texts = new StringBuilder();
            for (Path script : surroundings.scripts()) {
                try {
                    texts.append(script).append(Files.exists(script) ? Text.decode(Files.readAllBytes(script)) : "");
                } catch (IOException unreadable) {
                    return null;
                }
            }
            List<Path> programs = surroundings.programsInVariables(texts.toString());
            texts.append(surroundings.variables(texts.toString(), VARIABLES))
                    .append(settings.directory())
                    .append(new Snapshot(programs));
            programs.addAll(surroundings.scripts());
            identities.put("", new Identity(ProbeCache.digest(texts), new Snapshot(programs)));
        }
        return identities.get("");
    }
}
