package io.github.kconfig4j.archives.check;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A feature or a module that is off, with the files that it would have brought. */
public final class AbsentPart {
    /** What a folder holds. */
    public enum Kind {
        CODE,
        TEST_CODE,
        RESOURCE,
        WEB,
        /** Whatever else lies in the folder of a module, such as its scripts. */
        OTHER;

        boolean isCode() {
            return this == CODE || this == TEST_CODE;
        }
    }

    /**
     * One of its files.
     *
     * @param name its path from the folder of its kind
     * @param folders its package, with a slash after each part; "" for what is no code
     */
    record Item(AbsentPart part, Kind kind, Path file, String name, String folders) {
        String fileName() {
            return name.substring(name.lastIndexOf('/') + 1);
        }

        /** Returns the path that it has from the root of a jar, be it one of sources, or of a WAR. */
        String packedPath() {
            return kind.isCode() ? folders + fileName() : name;
        }

        /** Returns the end of the path that it has in a copy of the project. */
        String pathInProject() {
            return Folders.slashed(part.basedir.relativize(file)).replaceFirst("^(\\.\\./)+", "");
        }
    }

    final String condition;
    final @Nullable String module;

    /** A folder comes before the one that holds it. */
    final Map<Path, Kind> folders;

    private final Path basedir;
    private @Nullable List<Item> items;

    /**
     * Describes a part. Its folders are read once, when first needed.
     *
     * @param module its groupId:artifactId, or null for a feature
     * @param basedir the folder of the module that it is, or is part of
     */
    public AbsentPart(String condition, @Nullable String module, Path basedir, Map<Path, Kind> folders) {
        this.condition = condition;
        this.module = module;
        this.basedir = basedir;
        this.folders = new TreeMap<>(Comparator.<Path>reverseOrder());
        this.folders.putAll(folders);
    }

    synchronized List<Item> items() {
        if (items == null) {
            Map<Path, Item> found = new LinkedHashMap<>();
            folders.forEach((folder, kind) -> {
                for (Path file : kind == Kind.OTHER ? Folders.ofProject(folder) : Folders.filesIn(folder)) {
                    found.computeIfAbsent(
                            file,
                            unused -> new Item(
                                    this,
                                    kind,
                                    file,
                                    Folders.slashed(folder.relativize(file)),
                                    kind.isCode() ? SourceText.of(file).packageFolders() : ""));
                }
            });
            items = List.copyOf(found.values());
        }
        return items;
    }

    String description() {
        return module == null
                ? "a feature that is off (" + condition + ")"
                : "the module " + module + ", which is off (" + condition + ")";
    }
}
