package io.github.kconfig4j.lsp.protocol;

import io.github.kconfig4j.analysis.RealPath;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Translates between the editor's names of files and real paths. A user who came through a link stays on that side of it. */
final class Uris {
    private final Map<Path, String> opened = new ConcurrentHashMap<>();

    /** The editor's folders as it spells them, by their real paths. */
    private final Map<Path, Path> folders = Collections.synchronizedMap(new LinkedHashMap<>());

    /** Returns nothing for what is no file, such as a buffer without a name. */
    static Optional<Path> realPath(String uri) {
        return path(uri).map(RealPath::of);
    }

    private static Optional<Path> path(String uri) {
        try {
            // Some editors leave blanks and accents as they are.
            URI parsed = URI.create(
                    URI.create(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"))
                            .toASCIIString());
            return "file".equalsIgnoreCase(parsed.getScheme()) ? Optional.of(Path.of(parsed)) : Optional.empty();
        } catch (IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    void open(Path realPath, String uri) {
        opened.put(realPath, uri);
    }

    void addFolder(String uri) {
        path(uri).ifPresent(folder -> folders.put(RealPath.of(folder), folder));
    }

    void removeFolder(String uri) {
        realPath(uri).ifPresent(folders::remove);
    }

    List<Path> folders() {
        return List.copyOf(folders.keySet());
    }

    String of(Path realPath) {
        String known = opened.get(realPath);
        return known != null
                ? known
                : folders().stream()
                        .filter(realPath::startsWith)
                        .findFirst()
                        .map(real -> folders.getOrDefault(real, real).resolve(real.relativize(realPath)))
                        .orElse(realPath)
                        .toUri()
                        .toString();
    }
}
