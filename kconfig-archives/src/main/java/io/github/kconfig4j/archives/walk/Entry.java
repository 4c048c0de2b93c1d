package io.github.kconfig4j.archives.walk;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A file in an archive. Its content can be had only while it is being visited. */
public final class Entry implements Closeable {
    interface Source {
        InputStream open() throws IOException;
    }

    /** The archive that holds it, behind those around that, as in {@code shop.war!/WEB-INF/lib/core.jar}. */
    public final String archive;

    /** With slashes, and none in front. */
    public final String path;

    /** As the archive states it. */
    public final long size;

    private final Source source;
    private byte @Nullable [] content;
    private @Nullable InputStream opened;

    Entry(String archive, String path, long size, Source source) {
        this.archive = archive;
        this.size = size;
        this.source = source;
        String slashed = path.replace('\\', '/');
        this.path =
                slashed.startsWith("/") || slashed.startsWith("./") ? slashed.replaceFirst("^(\\.?/)++", "") : slashed;
    }

    public String place() {
        return archive + "!/" + path;
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether its path ends with these whole names. */
    public boolean endsWith(String names) {
        return path.endsWith(names)
                && (path.length() == names.length() || path.charAt(path.length() - names.length() - 1) == '/');
    }

    /** Call it once, and leave closing to the walk. */
    public InputStream open() throws IOException {
        if (content != null) {
            return new ByteArrayInputStream(content);
        }
        opened = source.open();
        return opened;
    }

    public byte[] content() throws IOException {
        if (content == null) {
            if (size < 0 || size > ArchiveWalk.MAX_IN_MEMORY) {
                throw new ArchiveWalk.Limit(path + " has more than " + (ArchiveWalk.MAX_IN_MEMORY >> 30) + " GiB");
            }
            // It grows with what arrives, so a false size costs nothing.
            content = open().readNBytes((int) size);
        }
        return content;
    }

    @Override
    public void close() throws IOException {
        if (opened != null) {
            opened.close();
        }
    }
}
