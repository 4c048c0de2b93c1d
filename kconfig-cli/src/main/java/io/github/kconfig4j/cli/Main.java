package io.github.kconfig4j.cli;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.Loader;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.lsp.protocol.Server;
import io.github.kconfig4j.probe.Shell;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs the command line and exits. */
    public static void main(String[] arguments) {
        // The default starts a helper program for each command, which adds a fifth to a run on Linux's tree.
        // Java 25 deprecates the alternative.
        if (Runtime.version().feature() < 25 && System.getProperty("os.name").equals("Linux")) {
            System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
        }
        System.exit(run(List.of(arguments), Host.ofProcess()));
    }

    static int run(List<String> arguments, Host host) {
        Screen screen = new Screen(host, false, false);
        try {
            Options options = new Options(arguments);
            screen = new Screen(host, options.has(Setting.VERBOSE), options.has(Setting.SILENT));
            if (options.has(Setting.HELP)) {
                host.out().println(Options.help());
                return 0;
            } else if (options.has(Setting.VERSION)) {
                host.out().println("kconfig4j " + Main.class.getPackage().getImplementationVersion());
                return 0;
            }
            if (options.mode() == Mode.SHOW) {
                new Records(host).show(options.modeArguments);
                return 0;
            } else if (options.mode() == Mode.LSP) {
                return Server.serve(host.in(), host.out());
            }
            return loadAndRun(options, options.zephyr == null ? host : host.with(options.zephyr.variables), screen);
        } catch (KconfigException e) {
            screen.printFailure(e.diagnostics());
        } catch (Failure | InvalidPathException e) {
            host.err().println("kconfig: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            host.err()
                    .println(
                            "kconfig: the input needs more memory than Java was given; raise the limit, as in KCONFIG_JAVA_OPTS=-Xmx2g");
        } finally {
            host.out().flush();
        }
        return 1;
    }

    private static int loadAndRun(Options options, Host host, Screen screen) {
        ExtraOutputs outputs = new ExtraOutputs(options, host, screen);
        Kconfig kconfig = loader(options, host).load(Path.of(options.topFile()));
        screen.printLoad(kconfig.diagnostics());
        return new Run(options, host, screen, kconfig, outputs).execute();
    }

    private static Loader loader(Options options, Host host) {
        Loader loader = Kconfig.loader()
                .clearEnvironment()
                .environment(host.environment())
                .workingDirectory(host.directory());
        if (options.has(Setting.DIALECT)) {
            try {
                loader = loader.dialect(Dialect.named(options.get(Setting.DIALECT)));
            } catch (IllegalArgumentException e) {
                throw Options.usage(String.valueOf(e.getMessage()));
            }
        }
        if (options.has(Setting.ENCODING)) {
            try {
                loader = loader.encoding(Charset.forName(options.get(Setting.ENCODING)));
            } catch (IllegalArgumentException e) {
                throw Options.usage(
                        "unknown encoding '" + options.get(Setting.ENCODING) + "'; one such name is windows-1251");
            }
        }
        if (options.has(Setting.PROBE_CACHE)) {
            loader = loader.probeCache(host.path(options.get(Setting.PROBE_CACHE)));
        }
        List<Path> scripts = new ArrayList<>();
        for (String script : options.all(Setting.PROBE_SCRIPT)) {
            scripts.add(host.find(script).orElseThrow(() -> Options.usage("there is no probe script " + script)));
        }
        loader = loader.probeScripts(scripts);
        if (options.has(Setting.JOBS)) {
            loader = loader.jobs(options.positive(Setting.JOBS));
        }
        if (options.has(Setting.SHELL_TIMEOUT)) {
            loader = loader.shellTimeout(Duration.ofSeconds(options.positive(Setting.SHELL_TIMEOUT)));
        }
        if (options.has(Setting.NO_SHELL) || options.has(Setting.SHELL)) {
            loader = loader.shell(
                    options.has(Setting.NO_SHELL) ? Shell.denying() : Shell.of(options.get(Setting.SHELL)));
        }
        if (!options.has(Setting.SILENT) || host.interactive()) {
            loader = loader.progress(status -> host.err().println("kconfig: " + status));
        }
        return loader;
    }
}
