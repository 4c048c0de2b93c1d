package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.feature.Features;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.maven.values.Resolved;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.record.RecordFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** Tells the build, and through the record the module's archives, what an execution has made of its module. */
record Recording(ModuleValues values, Resolved resolved, Features features, List<String> stubs, boolean isPacked) {
    private static final String TYPED = "default-cli";

    private MavenProject project() {
        return values.tree.module().project();
    }

    void announce() {
        values.tree
                .module()
                .build()
                .lineups()
                .put(project(), execution(), new Lineup(isPacked, this::turnsOff, this::record, features::parts));
    }

    private boolean turnsOff(String condition) {
        try {
            return resolved.config.evaluate(condition) == Tristate.N;
        } catch (KconfigException notOfThisTree) {
            return false;
        }
    }

    /** A goal that is typed stands in for the POM's only one, and so does one that Quarkus's dev mode runs with no id. */
    private String execution() {
        String id = Objects.requireNonNullElse(values.tree.module().execution().getExecutionId(), TYPED);
        Plugin plugin = id.equals(TYPED) ? OwnPlugin.of(project()) : null;
        return plugin != null && OwnPlugin.generating(plugin).size() == 1
                ? OwnPlugin.generating(plugin).get(0).getId()
                : id;
    }

    /** Returns the record's path from the root of the classes. */
    String path() {
        return RecordFile.path(ModuleGraph.nameOf(project()), execution());
    }

    /** Returns all that the record holds besides the values. */
    String summary() {
        StringBuilder text = new StringBuilder(project().getId())
                .append(values.settings.edition())
                .append(stubs)
                .append(features.states());
        features.all().forEach(each -> text.append(each.condition()).append('\n'));
        return text.toString();
    }

    RecordFile record() {
        String prefix = resolved.config.kconfig().prefix();
        Map<String, String> bare = new HashMap<>();
        resolved.config.toMap().forEach((name, value) -> bare.put(name.substring(prefix.length()), value));
        return new RecordFile(
                ModuleGraph.nameOf(project()),
                project().getVersion(),
                values.settings.edition(),
                prefix,
                bare,
                features.recorded(),
                stubs);
    }
}
