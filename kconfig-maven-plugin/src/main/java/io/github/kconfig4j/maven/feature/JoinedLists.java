package io.github.kconfig4j.maven.feature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.archives.check.LineLists;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.maven.project.Disk;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The resources that list classes. Files of one name add to each other, where others take each other's place. */
final class JoinedLists {
    private static final Pattern BY_KEY = Pattern.compile("META-INF/spring(/aot)?\\.factories");

    private JoinedLists() {}

    static boolean isList(String name) {
        return LineLists.isAt(name) || BY_KEY.matcher(name).matches();
    }

    static byte[] join(String name, List<Path> files) {
        return BY_KEY.matcher(name).matches() ? byKey(files) : byLine(files);
    }

    private static byte[] byLine(List<Path> files) {
        return files.stream()
                .flatMap(file -> new String(Disk.contentOf(file), UTF_8)
                        .replace("\uFEFF", "")
                        .lines())
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    private static byte[] byKey(List<Path> files) {
        Map<String, Set<String>> lists = new TreeMap<>();
        for (Path file : files) {
            Properties entries = read(file);
            for (String key : entries.stringPropertyNames()) {
                Stream.of(entries.getProperty(key).split(",", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .forEach(lists.computeIfAbsent(key, unused -> new LinkedHashSet<>())::add);
            }
        }
        StringBuilder text = new StringBuilder();
        lists.forEach((key, names) -> text.append(AsciiEscapes.property(key, String.join(",", names))));
        return text.toString().getBytes(UTF_8);
    }

    /** As Spring reads it, but for a byte order mark, which would become part of the first key. */
    private static Properties read(Path file) {
        Properties entries = new Properties();
        try {
            entries.load(new StringReader(
                    new String(Disk.contentOf(file), ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "")));
        } catch (IOException | IllegalArgumentException e) {
            throw ChosenFeature.fault(Location.of(file.toString()), "cannot read this list: " + e.getMessage());
        }
        return entries;
    }
}
