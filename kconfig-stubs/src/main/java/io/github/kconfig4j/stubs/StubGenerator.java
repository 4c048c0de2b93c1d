package io.github.kconfig4j.stubs;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The plugin's call, until it uses {@link Stubs}. */
public final class StubGenerator {
    private StubGenerator() {}

    /** Returns the stubs' sources by their paths from a source root. */
    public static Map<String, String> generate(
            List<Path> sources, Map<String, String> generated, List<Path> context, Charset encoding) {
        Stubs stubs = new Stubs().generatedSources(generated).classPath(context).encoding(encoding);
        stubs.sourcePath(context.stream().filter(Files::isDirectory).toList());
        stubs.addFeature(sources.stream().map(file -> file.resolve("..")).toList());
        return stubs.generate().sources();
    }
}
