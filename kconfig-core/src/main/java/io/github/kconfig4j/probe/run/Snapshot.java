package io.github.kconfig4j.probe.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The state of some files and folders at one moment. */
final class Snapshot {
    private final Map<Path, String> stamps = new LinkedHashMap<>();

    Snapshot(Collection<Path> paths) {
        for (Path path : paths) {
            stamps.put(path, stamp(path));
        }
    }

    /** Returns a path that is no longer as it was. */
    @Nullable
    Path changed() {
        for (Map.Entry<Path, String> each : stamps.entrySet()) {
            if (!stamp(each.getKey()).equals(each.getValue())) {
                return each.getKey();
            }
        }
        return null;
    }

    private static String stamp(Path path) {
        try {
            // The change time catches a replacement that kept the size and the modification time.
            boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
            StringBuilder stamp = new StringBuilder();
            for (Object value : new TreeMap<>(Files.readAttributes(
                            path, unix ? "unix:size,ctime,ino" : "size,lastModifiedTime,creationTime"))
                    .values()) {
                stamp.append(' ')
                        .append(value instanceof FileTime time ? (Object) time.to(TimeUnit.NANOSECONDS) : value);
            }
            return stamp.toString();
        } catch (IOException gone) {
            return "missing";
        }
    }

    @Override
    public String toString() {
        return stamps.toString();
    }
}
