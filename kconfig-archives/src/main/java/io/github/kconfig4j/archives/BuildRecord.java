package io.github.kconfig4j.archives;

import io.github.kconfig4j.archives.walk.ArchiveWalk;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a module was built with, as an archive says it. */
public final class BuildRecord {
    private final String place;
    private final RecordFile file;

    private BuildRecord(String place, RecordFile file) {
        this.place = place;
        this.file = file;
    }

    /**
     * Returns the records in an archive and in the archives inside it, in the order in which they lie there. It may be a jar or
     * any other zip archive, or a tar archive, plain or packed with gzip or bzip2. Nothing is unpacked to disk.
     *
     * @throws io.github.kconfig4j.diagnostic.KconfigException if an archive or a record cannot be read, or is beyond the limits
     */
    public static List<BuildRecord> readAll(Path archive) {
        // A WAR may have its record twice.
        Map<List<Object>, BuildRecord> records = new LinkedHashMap<>();
        new ArchiveWalk(unused -> false, List.of()).walk(archive, String.valueOf(archive.getFileName()), entry -> {
            if (RecordFile.isAt(entry.path)) {
                RecordFile file = RecordFile.read(entry.open(), entry.place());
                records.putIfAbsent(List.of(entry.archive, file), new BuildRecord(entry.archive, file));
            }
        });
        return List.copyOf(records.values());
    }

    /** Returns the archive that holds it, such as {@code shop.war!/WEB-INF/lib/core.jar}. */
    public String archive() {
        return place;
    }

    /** Returns the module's {@code groupId:artifactId:version}. */
    public String coordinates() {
        return file.name() + ":" + file.version();
    }

    /** Returns the edition's name, which is {@code default} if the build named none. */
    public String edition() {
        return file.edition();
    }

    /** Returns every symbol's value as {@link io.github.kconfig4j.Configuration#toMap} gives it, by its name with the prefix. */
    public Map<String, String> values() {
        Map<String, String> values = new TreeMap<>();
        file.values().forEach((symbol, value) -> values.put(file.prefix() + symbol, value));
        return Collections.unmodifiableMap(values);
    }

    /** Returns whether each feature was on, by its condition and in the order of the POM. */
    public Map<String, Boolean> features() {
        Map<String, Boolean> features = new LinkedHashMap<>();
        file.features().forEach(each -> features.put(each.condition(), each.isOn()));
        return Collections.unmodifiableMap(features);
    }

    /** Returns the full names of the top-level classes that are stubs, sorted. */
    public List<String> stubs() {
        return file.stubs();
    }
}
