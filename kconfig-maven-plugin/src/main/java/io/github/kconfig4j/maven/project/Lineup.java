package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.archives.check.AbsentPart;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one execution of a generate goal makes of its module. Its parts are worked out when first asked for, which few builds do. */
public final class Lineup {
    /** A feature, with those of its folders that exist. */
    public record Part(String condition, boolean on, Map<Path, AbsentPart.Kind> folders, List<String> dependencies) {}

    /** Whether the module's archives carry the record. */
    public final boolean packsRecord;

    /** Whether a condition is n with these values. */
    public final Predicate<String> turnsOff;

    private final Supplier<RecordFile> findRecord;
    private final Supplier<List<Part>> findParts;
    private @Nullable RecordFile record;
    private @Nullable List<Part> parts;

    public Lineup(
            boolean packsRecord, Predicate<String> turnsOff, Supplier<RecordFile> record, Supplier<List<Part>> parts) {
        this.turnsOff = turnsOff;
        this.packsRecord = packsRecord;
        findRecord = record;
        findParts = parts;
    }

    /** Before the goal has run, it names no stubs. */
    public synchronized RecordFile record() {
        if (record == null) {
            record = findRecord.get();
        }
        return record;
    }

    public synchronized List<Part> parts() {
        if (parts == null) {
            parts = findParts.get();
        }
        return parts;
    }
}
