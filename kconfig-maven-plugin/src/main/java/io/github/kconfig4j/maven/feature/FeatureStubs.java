package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ClassPath;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.run.Request;
import io.github.kconfig4j.stubs.survey.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Has the stub generator read the features that are off and want stubs. */
record FeatureStubs(ModuleTree tree, List<ChosenFeature> all) {
    private static final int NOTES_SHOWN = 20;

    Request.Answer generate(Supplier<Map<String, String>> generated) {
        List<Job.Feature> stubbed = all.stream()
                .filter(ChosenFeature::isStubbed)
                .flatMap(each -> each.stubSettings().stream())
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
