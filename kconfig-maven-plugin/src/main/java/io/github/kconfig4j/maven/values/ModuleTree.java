package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** One module's tree: loads it, and passes on what there is to say of it. */
public record ModuleTree(BuildModule module, TreeSettings settings, Path outputDirectory, boolean verbose) {
    /** Loads without a word of its warnings, which a later {@link #load} gives. */
    public Kconfig loadQuietly() {
        return SharedLoads.of(module.build()).load(settings, module);
    }

    /** Loads it as it would be if a file had other bytes. */
    public Kconfig loadWith(Path file, byte[] content) {
        return SharedLoads.of(module.build())
                .loader(settings, module)
                .content(file, content)
                .load(settings.top());
    }

    public Kconfig load() {
        Kconfig kconfig = loadQuietly();
        messages().log(shown(kconfig.diagnostics(), Messages.TREE_LINES));
        return kconfig;
    }

    public MojoFailureException failure(List<Diagnostic> diagnostics) {
        return messages().failure(shown(diagnostics, Messages.MAX_LINES), "");
    }

    /** What the tree prints itself is its output, and is never cut. */
    public List<Diagnostic> shown(List<Diagnostic> all, int lines) {
        if (verbose || all.isEmpty()) {
            return all;
        }
        List<Diagnostic> problems = all.stream()
                .filter(each -> !each.code().equals("info"))
                .sorted(Comparator.comparing(Diagnostic::severity).reversed())
                .toList();
        return Stream.concat(
                        all.stream().filter(each -> each.code().equals("info")),
                        Diagnostic.shorten(problems, lines).stream())
                .toList();
    }

    public Messages messages() {
        return new Messages(module, settings.sourceTree());
    }

    /** Where the files go that a goal replaced. */
    public Path backups() {
        return outputDirectory.resolve("previous");
    }

    /** Returns the nearest module first, of those above this one that have the same top file. */
    public List<MavenProject> parentsWithSameTree() {
        List<MavenProject> parents = new ArrayList<>();
        for (MavenProject parent = module.project().getParent();
                parent != null && parent.getBasedir() != null;
                parent = parent.getParent()) {
            Path top = TreeSettings.top(
                    parent.getBasedir().toPath(), fileOf(parent, "topFile"), fileOf(parent, "sourceTree"));
            if (top.equals(settings.top())) {
                parents.add(parent);
            }
        }
        return parents;
    }

    /** Reads a parameter from the model, since a parent need not be part of the build, and may only manage the plugin. */
    private @Nullable File fileOf(MavenProject parent, String parameter) {
        Plugin plugin = OwnPlugin.of(parent);
        if (plugin == null && parent.getPluginManagement() != null) {
            plugin = parent.getPluginManagement().getPluginsAsMap().get(OwnPlugin.KEY);
        }
        List<Object> configurations = new ArrayList<>();
        if (plugin != null) {
            OwnPlugin.generating(plugin).forEach(each -> configurations.add(each.getConfiguration()));
            configurations.add(plugin.getConfiguration());
        }
        for (Object configuration : configurations) {
            Xpp3Dom element = configuration instanceof Xpp3Dom all ? all.getChild(parameter) : null;
            if (element != null && element.getValue() != null) {
                return new File(element.getValue());
            }
        }
        String property = "kconfig." + parameter;
        String value = module.session()
                .getUserProperties()
                .getProperty(property, parent.getProperties().getProperty(property));
        return value == null ? null : new File(value);
    }
}
