package io.github.kconfig4j.stubs.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What was read of folders that the modules of one build share, so that each is read once. It is for any thread. */
public final class Cache {
    private final Map<List<Object>, Object> answers = new ConcurrentHashMap<>();

    public <T> T of(Path folder, Class<T> type, Function<Path, T> reader) {
        List<Object> key = List.of(folder, type);
        Object known = answers.get(key);
        if (known == null) {
            known = reader.apply(folder);
            answers.putIfAbsent(key, known);
        }
        return type.cast(known);
    }
}
