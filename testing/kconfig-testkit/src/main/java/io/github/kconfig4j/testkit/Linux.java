package io.github.kconfig4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A Linux release's Kconfig files and its own {@code conf}, unpacked from Debian's packages into a cache folder on first
 * use. Nothing is installed, and conf's source is not unpacked.
 */
public record Linux(String version, Path home) {
    /** The defconfig that the benchmarks use. */
    public static final String X86_64_DEFCONFIG = "arch/x86/configs/x86_64_defconfig";

    /** Returns release 6.12 or 6.1. Unpacking takes about a minute, and needs apt's package lists. */
    public static synchronized Linux release(String version) {
        Path cache = Path.of(System.getenv()
                .getOrDefault("KCONFIG_REFERENCE", System.getProperty("user.home") + "/.cache/kconfig-reference"));
        Linux linux = new Linux(version, cache.resolve(version));
        if (!Files.exists(linux.conf())) {
            Tools.require("apt-get", "dpkg-deb");
            try (InputStream script = requireNonNull(Linux.class.getResourceAsStream("unpack-linux.sh"))) {
                Tools.succeed(
                        Files.createDirectories(cache),
                        "sh",
                        "-c",
                        new String(script.readAllBytes(), UTF_8),
                        "unpack-linux",
                        version);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return linux;
    }

    public Path tree() {
        return home.resolve("tree");
    }

    public Path conf() {
        return home.resolve("conf");
    }

    public String dialect() {
        return version.equals("6.1") ? "linux-6.1" : "linux";
    }

    /** Returns the paths, from the tree's root, that match a glob. */
    public List<Path> find(String glob) {
        PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
        try (Stream<Path> files = Files.walk(tree().resolve("arch"))) {
            return files.map(tree()::relativize)
                    .filter(matcher::matches)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the variables that Linux's Makefile sets for conf. */
    public Map<String, String> environment(String arch, String cc) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "srctree",
                tree().toString(),
                "KERNELVERSION",
                version,
                "ARCH",
                arch,
                "SRCARCH",
                arch,
                "SUBARCH",
                "x86",
                "HEADER_ARCH",
                "x86",
                "CC",
                cc));
        variables.put(
                "CC_VERSION_TEXT",
                Tools.succeed(home, cc, "--version").lines().findFirst().orElseThrow());
        variables.put("CLANG_FLAGS", cc.contains("clang") ? "-fintegrated-as" : "");
        for (String tool : List.of("ld", "nm", "ar", "objcopy", "python3", "rustc", "bindgen", "pahole")) {
            variables.put(tool.toUpperCase(Locale.ROOT), tool);
        }
        return variables;
    }
}
