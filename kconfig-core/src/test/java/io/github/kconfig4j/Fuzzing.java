package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Targets for Jazzer: see the fuzz profile. Anything but a result or a diagnostic is a bug. */
public final class Fuzzing {
    private static final String TYPES =
            "config M\n\tbool \"M\"\n\tmodules\nconfig T\n\ttristate \"T\"\nconfig I\n\tint \"I\"\n\trange -5 9\nconfig H\n\thex \"H\"\nconfig S\n\tstring \"S\"\nchoice\n\tprompt \"C\"\nconfig A\n\tbool \"A\"\nconfig B\n\tbool \"B\"\nendchoice\n";
    private static final List<Format> FORMATS = List.of(
            Format.DOT_CONFIG,
            Format.DEFCONFIG,
            Format.AUTO_CONF,
            Format.AUTOCONF_H,
            Format.RUSTC_CFG,
            Format.JSON,
            Format.CMAKE,
            Format.PROPERTIES,
            Format.javaClass("C"));

    /** The tree lives in an archive of its own, so that no source statement or probe reaches a real file. */
    private static final Path TOP = sandbox().resolve("Kconfig");

    private static final Loader LOADER = Kconfig.loader()
            .clearEnvironment()
            .jobs(1)
            .function("javac-option", arguments -> "n")
            .shell((command, directory, environment, timeout) ->
                    new Shell.Result(command.length() % 3, command.substring(command.length() / 2), ""));

    private static final List<Kconfig> TYPED_TREES = Stream.of(Dialect.values())
            .map(dialect -> LOADER.dialect(dialect)
                    .load(Tools.write(TOP, dialect == Dialect.ESP_IDF ? TYPES.replace("tristate", "bool") : TYPES)))
            .toList();

    private Fuzzing() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        run(System.getProperty("fuzz.target"), data);
    }

    static void run(String target, byte[] data) throws IOException {
        try {
            switch (target) {
                case "kconfig" ->
                    load(TYPED_TREES.get(data.length % TYPED_TREES.size()).dialect(), data);
                case "macros" -> {
                    String text = new String(data, ISO_8859_1);
                    int last = text.lastIndexOf('\n') + 1;
                    load(
                            Dialect.EXTENDED,
                            (text.substring(0, last) + "config A\n\tdef_string $(" + text.substring(last) + ")\n")
                                    .getBytes(ISO_8859_1));
                }
                case "configuration" ->
                    TYPED_TREES.forEach(tree -> use(tree.resolve(Assignments.parse(data, "input"))));
                default -> throw new IllegalArgumentException(target);
            }
        } catch (KconfigException reported) {
            assertThat(reported.diagnostics()).anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
        }
    }

    private static void load(Dialect dialect, byte[] text) throws IOException {
        Kconfig kconfig = LOADER.dialect(dialect).load(Files.write(TOP, text));
        Stream.concat(kconfig.diagnostics().stream(), kconfig.remarks().stream())
                .forEach(each -> assertThat(each.toString()).isNotEmpty());
        use(kconfig.resolve(Assignments.none().filledAtRandom(text.length)));
    }

    private static void use(Configuration config) {
        config.diagnostics().forEach(each -> assertThat(each.toString()).isNotEmpty());
        config.kconfig()
                .symbols()
                .forEach(symbol -> assertThat(config.explain(symbol).toString()).isNotEmpty());
        FORMATS.forEach(config::render);
    }

    private static Path sandbox() {
        try {
            Path archive = Files.createTempFile("fuzz", ".zip");
            Files.delete(archive);
            return FileSystems.newFileSystem(archive, Map.of("create", "true", "noCompression", "true"))
                    .getPath("/");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
