package io.github.kconfig4j.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.diagnostic.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What one execution of a generate goal built a module with. docs/record.md has the format.
 *
 * @param name groupId:artifactId
 * @param values by the symbols' names, without the prefix
 * @param stubs the full names of the top-level classes that are stubs
 */
public record RecordFile(
        String name,
        String version,
        String edition,
        String prefix,
        Map<String, String> values,
        List<Feature> features,
        List<String> stubs) {
    public static final String FOLDER = "META-INF/kconfig/";

    /** Far more than Linux's tree needs. */
    private static final int MAX_BYTES = 64 << 20;

    private static final String FORMAT = "1";
    private static final String ENDING = ".properties";
    private static final String VALUE = "value.";

    /** A feature by its condition. {@code state} is on, off or stubs. */
    public record Feature(String condition, String state) {
        public boolean isOn() {
            return state.equals("on");
        }
    }

    public RecordFile {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        features = List.copyOf(features);
        stubs = stubs.stream().sorted().toList();
    }

    /** Returns a record's path from the root of the classes. Modules and executions each have their own, so that merged jars keep them all. */
    public static String path(String name, String execution) {
        return FOLDER + name.replace(':', '/') + "/" + execution.replaceAll("[^\\w.-]", "_") + ENDING;
    }

    /** Whether a path in an archive is that of a record, below whatever folder holds the classes. */
    public static boolean isAt(String path) {
        int start = path.endsWith(ENDING) ? ("/" + path).lastIndexOf("/" + FOLDER) : -1;
        return start >= 0 && path.substring(start + FOLDER.length()).split("/", -1).length == 3;
    }

    public byte[] render() {
        StringBuilder out = new StringBuilder("# How this was built. Automatically generated file; DO NOT EDIT.\n")
                .append(AsciiEscapes.property("format", FORMAT))
                .append(AsciiEscapes.property("module", name))
                .append(AsciiEscapes.property("version", version))
                .append(AsciiEscapes.property("edition", edition))
                .append(AsciiEscapes.property("prefix", prefix));
        for (int i = 0; i < features.size(); i++) {
            out.append(AsciiEscapes.property("feature." + i + ".condition", features.get(i).condition))
                    .append(AsciiEscapes.property("feature." + i + ".state", features.get(i).state));
        }
        for (int i = 0; i < stubs.size(); i++) {
            out.append(AsciiEscapes.property("stub." + i, stubs.get(i)));
        }
        values.forEach((symbol, value) -> out.append(AsciiEscapes.property(VALUE + symbol, value)));
        return out.toString().getBytes(UTF_8);
    }

    /** {@code place} names it in an error. */
    public static RecordFile read(InputStream in, String place) throws IOException {
        byte[] content = in.readNBytes(MAX_BYTES + 1);
        Properties entries = new Properties();
        try {
            if (content.length > MAX_BYTES) {
                throw new IllegalArgumentException("it has more than " + (MAX_BYTES >> 20) + " MiB");
            }
            entries.load(new ByteArrayInputStream(content));
            return of(entries);
        } catch (IllegalArgumentException e) {
            throw new KconfigException(
                    Diagnostic.error("record", Location.of(place), "cannot read this record: " + e.getMessage()));
        }
    }

    private static RecordFile of(Properties entries) {
        String format = required(entries, "format");
        if (!format.equals(FORMAT)) {
            throw new IllegalArgumentException("its format is '" + Text.abbreviate(format, 20)
                    + "', and this kconfig4j knows only " + FORMAT + "; use a later one");
        }
        Map<String, String> values = new HashMap<>();
        for (String key : entries.stringPropertyNames()) {
            if (key.startsWith(VALUE)) {
                values.put(key.substring(VALUE.length()), entries.getProperty(key));
            }
        }
        List<Feature> features = new ArrayList<>();
        for (String key; entries.containsKey((key = "feature." + features.size()) + ".condition"); ) {
            features.add(new Feature(required(entries, key + ".condition"), required(entries, key + ".state")));
        }
        List<String> stubs = new ArrayList<>();
        while (entries.containsKey("stub." + stubs.size())) {
            stubs.add(required(entries, "stub." + stubs.size()));
        }
        return new RecordFile(
                required(entries, "module"),
                required(entries, "version"),
                required(entries, "edition"),
                required(entries, "prefix"),
                values,
                features,
                stubs);
    }

    private static String required(Properties entries, String key) {
        String value = entries.getProperty(key);
        if (value == null) {
            throw new IllegalArgumentException("it has no '" + key + "'");
        }
        return value;
    }

    /** Whether another module of the same group has the very same options, as one with the same tree does, and other values. */
    public boolean disagreesWith(RecordFile other) {
        return other.name.startsWith(name.substring(0, name.indexOf(':') + 1))
                && values.keySet().equals(other.values.keySet())
                && !values.equals(other.values);
    }

    /** Whether a class, as a/B$C, is a stub or part of one. */
    public boolean isStub(String classPath) {
        String dotted = classPath.replace('/', '.');
        return stubs.stream().anyMatch(stub -> dotted.equals(stub) || dotted.startsWith(stub + "$"));
    }

    /** Says how it differs from the nearest of some records, or returns "" if one has its values and features. It tells no text or number, which may be a secret. */
    public String differenceFrom(List<RecordFile> wanted) {
        List<String> fewest = wanted.stream()
                .map(this::differences)
                .min(Comparator.comparing(List::size))
                .orElse(List.of());
        return Text.some(fewest, 4);
    }

    private List<String> differences(RecordFile wanted) {
        List<String> found = new ArrayList<>();
        Set<String> symbols = new TreeSet<>(values.keySet());
        symbols.addAll(wanted.values.keySet());
        for (String symbol : symbols) {
            String own = values.get(symbol);
            String other = wanted.values.get(symbol);
            if (own == null || other == null) {
                found.add(symbol + (own == null ? " is missing" : " is no longer an option"));
            } else if (!own.equals(other)) {
                found.add(symbol
                        + ((own + " " + other).matches("[ymn] [ymn]")
                                ? " is " + own + " and not " + other
                                : " differs"));
            }
        }
        return found.isEmpty() && !features.equals(wanted.features) ? List.of("its features differ") : found;
    }
}
