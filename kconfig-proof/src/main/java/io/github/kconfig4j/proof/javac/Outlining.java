package io.github.kconfig4j.proof.javac;

import io.github.kconfig4j.stubs.run.OtherJdk;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.survey.Syntax;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses some files, and resolves no name. */
public record Outlining(List<String> files, String encoding) implements OtherJdk.Work<Outlining.Result> {
    public record Result(Map<String, Outline> byFile) implements Serializable {}

    @Override
    public Result run(Cache cache) {

        Map<String, Outline> outlines = new HashMap<>();
        Charset charset = Charset.forName(encoding);
        Syntax.parse(files.stream().map(Path::of).toList(), charset, parsed -> {
            String file = parsed.unit().getSourceFile().getName();
            outlines.put(file, new OutlineScanner(parsed, SourceFiles.text(Path.of(file), charset)).outline());
        });
        return new Result(outlines);
    }
}
