package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells a build which files a run has read, so that it runs again when one changes. */
final class InputLists {
    static final String KCONFIG_FILES = "kconfig-files";
    static final String DEPFILE = "depfile";

    private final Host host;
    private final Set<Path> kconfigFiles;
    private final List<Path> given;

    /** {@code kconfigFiles} are {@link RealPaths}, and {@code given} has all inputs as the run named them. */
    InputLists(Host host, Set<Path> kconfigFiles, List<Path> given) {
        this.host = host;
        this.kconfigFiles = kconfigFiles;
        this.given = given;
    }

    /** A link counts by its own name too, since it may come to point elsewhere. */
    private Set<Path> prerequisites() {
        Set<Path> all = new RealPaths().ofFiles(given);
        given.stream()
                .map(Path::normalize)
                .filter(file -> !all.contains(file) && Files.isRegularFile(file))
                .forEach(all::add);
        all.removeAll(new RealPaths().ofFiles(List.of(configFile())));
        all.remove(configFile().normalize());
        return all;
    }

    private Path configFile() {
        return host.path(ConfigFile.name(host));
    }

    private static List<String> names(Set<Path> files) {
        List<String> names = new ArrayList<>();
        for (Path file : files) {
            names.add(file.toString().replace(File.separatorChar, '/'));
        }
        names.sort(null);
        return names;
    }

    byte[] render(String format) {
        return (format.equals(DEPFILE) ? rule() : lines()).getBytes(UTF_8);
    }

    private String lines() {
        StringBuilder text = new StringBuilder();
        for (String name : names(kconfigFiles)) {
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
        for (String name : names(prerequisites())) {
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
            Times.catchUp(List.of(configFile()), given);
        } catch (IOException e) {
            throw new Failure("cannot set the time of " + configFile() + ": " + e);
        }
    }
}
