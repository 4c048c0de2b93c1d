package io.github.kconfig4j.probe.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/** Makes the key of a toolchain probe from all that its result is known to depend on. Replaced after every effect. */
final class Fingerprints {
    private static final List<String> TOOLCHAIN_VARIABLES = List.of(
            "PATH",
            "CPATH",
            "C_INCLUDE_PATH",
            "CPLUS_INCLUDE_PATH",
            "OBJC_INCLUDE_PATH",
            "LIBRARY_PATH",
            "COMPILER_PATH",
            "GCC",
            "CLANG",
            "CCC_",
            "CCACHE_",
            "SCCACHE_",
            "DISTCC_",
            "ICECC_",
            "LD",
            "DYLD_",
            "GNUTARGET",
            "SDKROOT",
            "DEVELOPER_DIR",
            "MACOSX_",
            "NIX_",
            "INCLUDE",
            "LIB",
            "LANG",
            "LC_",
            "SOURCE_DATE_EPOCH",
            "CROSS_COMPILE",
            "STAGING_DIR");

    private static final int MAX_FILES = 200;

    private final FileLookup files;
    private final Map<String, String> environment;
    private final Set<String> tools;
    private final UnaryOperator<String> versionOf;
    private final Map<Path, String> identities = new HashMap<>();
    private final String common;

    /** {@code versionOf} runs a program with {@code --version}. */
    Fingerprints(
            Path directory,
            Map<String, String> environment,
            Set<String> tools,
            FileLookup files,
            UnaryOperator<String> versionOf) {
        this.files = files;
        this.environment = environment;
        this.tools = tools;
        this.versionOf = versionOf;
        StringBuilder text = new StringBuilder(directory.toAbsolutePath().toString());
        for (Map.Entry<String, String> variable : new TreeMap<>(environment).entrySet()) {
            for (String prefix : TOOLCHAIN_VARIABLES) {
                if (variable.getKey().startsWith(prefix)) {
                    text.append('\0').append(variable);
                }
            }
        }
        // A compiler starts the assembler and the linker, whatever the command names.
        for (String helper : List.of("as", "ld")) {
            for (Path path : files.programs(helper)) {
                text.append('\0').append(stamp(path));
            }
        }
        common = digest(text);
    }

    String of(String command, Footprint footprint) {
        StringBuilder text = new StringBuilder(common).append(command);
        appendVariables(command, text);
        for (Path input : footprint.inputs) {
            text.append('\0').append(identity(input));
        }
        return digest(text);
    }

    /** Describes a file and, if it is a script, all that it names in turn. */
    private String identity(Path start) {
        String known = identities.get(start);
        if (known != null) {
            return known;
        }
        StringBuilder text = new StringBuilder();
        List<Path> reached = new ArrayList<>(List.of(start));
        for (int i = 0; i < reached.size() && i < MAX_FILES; i++) {
            Path path = reached.get(i);
            String content = files.text(path);
            text.append('\0').append(stamp(path)).append(content);
            if (!content.isEmpty()) {
                appendVariables(content, text);
                for (Path named : namedBy(path, content)) {
                    if (!reached.contains(named)) {
                        reached.add(named);
                    }
                }
            }
            if (hidesItsCompiler(path, content)) {
                text.append(versionOf.apply(path.toAbsolutePath().toString()));
            }
        }
        String identity = digest(text);
        identities.put(start, identity);
        return identity;
    }

    private Set<Path> namedBy(Path script, String content) {
        Set<Path> named = files.namedBy(script);
        for (ShellWords.Simple simple : new ShellWords(content, environment).commands) {
            for (String word : simple.words()) {
                String name = word.substring(word.indexOf('=') + 1);
                if (looksLikeTool(name)) {
                    named.addAll(files.programs(name));
                }
            }
            if (!simple.words().isEmpty()
                    && !Programs.FILTERS.contains(simple.words().get(0))
                    && !simple.words().get(0).contains("/")) {
                named.addAll(files.programs(simple.words().get(0)));
            }
        }
        return named;
    }

    private boolean looksLikeTool(String name) {
        return tools.contains(name) || name.contains("cc") || name.contains("clang") || name.endsWith("++");
    }

    /** A wrapper that computes which compiler to start can only be asked. */
    private boolean hidesItsCompiler(Path path, String content) {
        if (!content.startsWith("#!")
                || (Scripts.isShell(content)
                        && !content.contains("$(")
                        && !content.contains("${")
                        && !content.contains("`"))) {
            return false;
        }
        for (String tool : tools) {
            if (files.programs(tool).contains(path)) {
                return true;
            }
        }
        return false;
    }

    private void appendVariables(String script, StringBuilder text) {
        for (String word :
                ShellWords.names(script.replace('/', ' ').replace('-', ' ').replace('.', ' '))) {
            String value = environment.get(word);
            if (value != null) {
                text.append('\0').append(word).append('=').append(value);
            }
        }
    }

    static String stamp(Path path) {
        try {
            Path real = path.toRealPath();
            // The change time catches a replacement that kept the size and the modification time.
            boolean unix = real.getFileSystem().supportedFileAttributeViews().contains("unix");
            StringBuilder stamp = new StringBuilder(path + ">" + real);
            for (Object value : new TreeMap<>(Files.readAttributes(
                            real, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime"))
                    .values()) {
                stamp.append(' ')
                        .append(value instanceof FileTime time ? (Object) time.to(TimeUnit.NANOSECONDS) : value);
            }
            return stamp.toString();
        } catch (IOException gone) {
            return path + " is missing";
        }
    }

    /** 128 bits against accident, not against attack; starting a MessageDigest would cost more than all keys together. */
    private static String digest(CharSequence text) {
        long a = 0x243F6A8885A308D3L;
        long b = 0x13198A2E03707344L;
        for (int i = 0; i < text.length(); i++) {
            a = (a ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
            a ^= a >>> 32;
            b = Long.rotateLeft(b + text.charAt(i), 23) * 0xC2B2AE3D27D4EB4FL + a;
        }
        return Long.toHexString(a) + "-" + Long.toHexString(b);
    }
}
