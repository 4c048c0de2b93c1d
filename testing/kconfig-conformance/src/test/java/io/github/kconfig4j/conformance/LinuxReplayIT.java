package io.github.kconfig4j.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.Doubts;
import io.github.kconfig4j.lsp.project.ContextFile;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the language server sees of Linux's tree. */
class LinuxReplayIT {
    @Test
    void aContextGivesConfsValuesAndTheScanFindsEveryName(@TempDir Path folder) throws IOException {
        Linux linux = Linux.release("6.12");
        Map<String, String> environment = linux.environment("x86", "gcc");
        String mode = "--defconfig=" + Linux.X86_64_DEFCONFIG;
        Tools.succeed(
                folder,
                environment,
                List.of(
                        System.getProperty("kconfig.launcher"),
                        "-s",
                        "--dialect=linux",
                        "--write=context:context.json",
                        mode));
        Tools.succeed(folder, environment, List.of(linux.conf().toString(), "-s", mode, "Kconfig"));

        BuildContext context = ContextFile.read(folder.resolve("context.json"));
        Analysis analysis = Analysis.of(context, context.top(), Map.of());
        Configuration config = analysis.kconfig()
                .resolve(Assignments.read(
                        ((BuildContext.FileLayer) context.layers().get(0)).file()));
        assertThat(new String(config.render(Format.DOT_CONFIG), UTF_8))
                .isEqualTo(Tools.read(folder.resolve(".config")));
        assertThat(analysis.kconfig().symbols()).noneMatch(new Doubts(config)::isDoubtful);

        Set<String> scanned = new HashSet<>();
        for (Path file : analysis.kconfig().files().values()) {
            Document.read(file).orElseThrow().scan(analysis).names().forEach(word -> scanned.add(word.text()));
        }
        Set<String> parsed = Tree.of(analysis.kconfig().menu()).items.stream()
                .filter(Symbol.class::isInstance)
                .map(Object::toString)
                .collect(Collectors.toSet());
        assertThat(scanned).isEqualTo(parsed);
    }
}
