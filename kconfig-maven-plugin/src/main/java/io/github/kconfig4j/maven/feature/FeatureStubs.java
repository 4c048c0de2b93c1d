package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ClassPath;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.run.Request;
import io.github.kconfig4j.stubs.survey.Cache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Has the stub generator read the features that are off and want stubs. */
record FeatureStubs(ModuleTree tree, List<ChosenFeature> all) {
    private static final int NOTES_SHOWN = 20;

    Request.Answer generate(Supplier<Map<String, String>> generated) {
        List<Job.Feature> stubbed = all.stream()
                .filter(each -> each.isStubbed() && !each.sourceFolders().isEmpty())
                .map(FeatureStubs::settingsOf)
                .toList();
        if (stubbed.isEmpty()) {
            return new Request.Answer(Map.of(), List.of(), List.of());
        }
        BuildModule module = tree.module();
        BuildJava java = tree.settings().java();
        return new Request(
                        stubbed,
                        new StubLayout(module, all).layout(),
                        generated.get(),
                        module.sourceEncoding(),
                        java.options(),
                        java.home())
                .run(module.build().single(Cache.class, Cache::new));
    }

    private static Job.Feature settingsOf(ChosenFeature feature) {
        DeclaredFeature declared = feature.declared();
        return new Job.Feature(
                feature.sourceFolders().stream().map(Path::toString).toList(),
                declared.stubsOnlyUsed(),
                declared.nullObjects(),
                declared.failing() ? feature.condition() : null,
                List.copyOf(declared.live()),
                List.copyOf(declared.beans()),
                List.copyOf(declared.inert()));
    }

    void report(Request.Answer result) {
        List<Diagnostic> notes = result.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.INFO)
                .toList();
        List<Diagnostic> shown = new ArrayList<>(result.diagnostics());
        int hidden = tree.verbose() ? 0 : Math.max(0, notes.size() - NOTES_SHOWN);
        shown.removeAll(notes.subList(notes.size() - hidden, notes.size()));
        tree.messages().log(shown);
        if (hidden > 0) {
            tree.module()
                    .log()
                    .info(hidden + " more such notes are comments in " + ClassPath.STUBS
                            + "; -Dkconfig.verbose shows all");
        }
    }
}
