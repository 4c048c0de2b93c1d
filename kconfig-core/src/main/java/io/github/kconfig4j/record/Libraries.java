package io.github.kconfig4j.record;

import java.util.List;
import java.util.Optional;

/**
 * Finds a library's records by its name. A build tool that knows which file is which library has its class path implement
 * this too; for any other, the files themselves must tell.
 */
public interface Libraries {
    /** Returns nothing if groupId:artifactId is absent, and no records if it is there without one. */
    Optional<List<RecordFile>> recordsOf(String name);
}
