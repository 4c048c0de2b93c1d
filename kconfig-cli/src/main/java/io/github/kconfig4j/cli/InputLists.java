package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Kconfig;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Tells a build which files a run has read, so that it runs again when one changes. */
final class InputLists {
    static final String KCONFIG_FILES = "kconfig-files";
    static final String DEPFILE = "depfile";

    private final Host host;
    private final SortedSet<String> kconfigFiles;
    private final SortedSet<String> all;

    InputLists(Host host, Kconfig kconfig, List<Path> filesOfValues) {
        this.host = host;
        kconfigFiles = realNames(kconfig.files().values());
        all = realNames(filesOfValues);
        all.removeAll(realNames(List.of(configFile())));
        all.addAll(kconfigFiles);
    }

    private Path configFile() {
        return host.path(ConfigFile.name(host));
    }

    /** Leaves out a stream, which has no time to compare. */
    private static SortedSet<String> realNames(Collection<Path> files) {
        SortedSet<String> names = new TreeSet<>();
        for (Path file : files) {
            try {
                if (Files.isRegularFile(file)) {
                    names.add(file.toRealPath().toString().replace(File.separatorChar, '/'));
                }
            } catch (IOException e) {
                throw new Failure("cannot list " + file + ": " + e);
            }
        }
        return names;
    }

    byte[] render(String format) {
        return (format.equals(DEPFILE) ? rule() : lines()).getBytes(UTF_8);
    }

    private String lines() {
        StringBuilder text = new StringBuilder();
        for (String name : kconfigFiles) {
            text.append(without("\n\r", name, KCONFIG_FILES)).append('\n');
        }
        return text.toString();
    }

    /** An empty rule for each input lets make go on when one is deleted. */
    private String rule() {
        StringBuilder rule = new StringBuilder(forMake(
                        without("%", ConfigFile.name(host).replace(File.separatorChar, '/'), DEPFILE)))
                .append(':');
        StringBuilder emptyRules = new StringBuilder();
        for (String name : all) {
            String word = forMake(name);
            rule.append(" \\\n ").append(word);
            emptyRules.append(word).append(":\n");
        }
        return rule.append("\n\n").append(emptyRules).toString();
    }

    private static String forMake(String name) {
        return without("\n\r\t=;|\\", name, DEPFILE)
                .replace("$", "$$")
                .replace(" ", "\\ ")
                .replace("#", "\\#")
                .replace(":", "\\:");
    }

    /** Written as it is, such a name would leave a build stale in silence. */
    private static String without(String characters, String name, String format) {
        for (int i = 0; i < characters.length(); i++) {
            char each = characters.charAt(i);
            if (name.indexOf(each) >= 0) {
                throw new Failure("the format " + format + " has no way to spell the "
                        + (each < ' ' ? "control character" : "'" + each + "'") + " in " + name);
            }
        }
        return name;
    }

    /** Makes the configuration as new as all that the depfile names. */
    void satisfyMake() {
        try {
            Times.catchUp(List.of(configFile()), all.stream().map(Path::of).toList());
        } catch (IOException e) {
            throw new Failure("cannot set the time of " + configFile() + ": " + e);
        }
    }
}
