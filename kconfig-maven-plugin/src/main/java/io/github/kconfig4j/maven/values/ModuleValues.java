package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.model.Tristate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** One module's values: resolves its layers, and reports what does not hold. */
public final class ModuleValues {
    public static final String EDITION_PROPERTY = "kconfig.edition";
    public static final String IGNORE_PERSONAL_PROPERTY = "kconfig.ignorePersonal";

    public final ModuleTree tree;
    public final ValueSettings settings;
    public final Layers layers;
    private final BuildModule module;
    private final BiPredicate<String, String> someModuleTakes;

    /** {@code someModuleTakes} says whether any module of the build {@linkplain #takes takes} a -D option. */
    public ModuleValues(ModuleTree tree, ValueSettings settings, BiPredicate<String, String> someModuleTakes) {
        this.someModuleTakes = someModuleTakes;
        this.tree = tree;
        this.settings = settings;
        module = tree.module();
        layers = new Layers(settings, module.basedir(), tree.settings().top(), personalFile());
    }

    /**
     * A module with no file of its own uses that of the nearest parent that has the same tree. A new file goes to the
     * outermost, so that all modules of the tree agree.
     */
    private Path personalFile() {
        List<Path> files = new ArrayList<>(List.of(module.basedir().resolve(Layers.PERSONAL)));
        tree.parentsWithSameTree()
                .forEach(parent -> files.add(parent.getBasedir().toPath().resolve(Layers.PERSONAL)));
        return files.stream().filter(Files::exists).findFirst().orElse(files.get(files.size() - 1));
    }

    public ModuleValues withEdition(String name) {
        return new ModuleValues(tree, settings.withEdition(name), someModuleTakes);
    }

    /** Loads the tree, and says which layers are in use. */
    public Kconfig load() {
        requireEdition();
        return loadForNewEdition();
    }

    /** Like {@link #load}, where the edition's file is yet to be written. */
    public Kconfig loadForNewEdition() {
        requireTypedEdition();
        Messages messages = tree.messages();
        if (Files.exists(layers.editionFile())) {
            messages.inform(layers.editionFile(), "Edition " + settings.edition());
        }
        if (Files.exists(layers.personal()) && !settings.ignorePersonal()) {
            messages.inform(layers.personal(), "Using your own choices from " + module.nameOf(layers.personal()));
        }
        if ("random".equals(settings.mode())) {
            messages.inform(settings.seed(), "Random configuration; repeat it with -Dkconfig.seed=" + settings.seed());
        }
        layers.unreadDefconfig()
                .ifPresent(file -> messages.warn(
                        Location.of(module.nameOf(file)),
                        "this defconfig is not read; to use it, name it in the plugin's <defconfig>"));
        if (module.typed().containsKey("kconfig.fragments") && module.places().hasChildren("fragments")) {
            messages.warn(
                    module.places().of("fragments", 0),
                    "-Dkconfig.fragments replaces these fragments; to keep them, name them there too");
        }
        return tree.load();
    }

    /** A literal in the POM beats -D, and an archive would be named for one edition and hold another. */
    public void requireEditionCanBe(String wanted) {
        if (!wanted.equals(settings.edition()) && module.places().fixes("edition", EDITION_PROPERTY)) {
            throw new KconfigException(Diagnostic.error(
                    "edition",
                    module.places().of("edition"),
                    "this fixes the edition as '" + settings.edition() + "', so '" + wanted + "' cannot be picked;"
                            + " for a default, set " + EDITION_PROPERTY + " in <properties> instead"));
        }
    }

    private void requireTypedEdition() {
        String typed = module.typed().getOrDefault(EDITION_PROPERTY, "");
        if (!typed.isBlank()) {
            requireEditionCanBe(typed);
        }
    }

    public void requireEdition() {
        requireTypedEdition();
        if (layers.hasEdition()
                && !Files.exists(layers.editionFile())
                && !(layers.editions().isEmpty() && anotherModuleTakes(EDITION_PROPERTY, settings.edition()))) {
            throw layers.unknownEdition();
        }
    }

    /** Returns whether a -D option names one of this module's symbols or editions. */
    public boolean takes(String option, String value) {
        if (option.equals(EDITION_PROPERTY)) {
            return layers.editions().contains(value);
        }
        Kconfig kconfig = tree.loadQuietly();
        return Layers.assignedBy(option, kconfig)
                .filter(name -> defines(kconfig, name))
                .isPresent();
    }

    private static boolean defines(Kconfig kconfig, String name) {
        return kconfig.symbol(name)
                .filter(symbol -> !symbol.definitions().isEmpty())
                .isPresent();
    }

    private boolean anotherModuleTakes(String option, String value) {
        return module.graph().modules().size() > 1
                && module.build()
                        .remember(List.of(option, value), Boolean.class, () -> someModuleTakes.test(option, value));
    }

    /** Returns the saved layers and {@code -DCONFIG_NAME=value}, without what is meant for other modules. */
    public Assignments allLayers(Kconfig kconfig) {
        return withTyped(settings.ignorePersonal() ? layers.shared() : layers.saved(), kconfig);
    }

    public Assignments withTyped(Assignments below, Kconfig kconfig) {
        Assignments all = below;
        for (BuildContext.ValueLayer option : typed(kconfig)) {
            all = all.with(option.name(), option.value(), Layers.TYPED);
        }
        return all;
    }

    /** Returns what an editor needs to see the tree and the values as this build does. */
    public BuildContext context(Configuration config) {
        List<BuildContext.Layer> all = layers.listed();
        all.addAll(typed(config.kconfig()));
        return BuildContext.of(config, module.basedir(), all);
    }

    private List<BuildContext.ValueLayer> typed(Kconfig kconfig) {
        List<BuildContext.ValueLayer> all = new ArrayList<>();
        for (Map.Entry<String, String> option : module.typed().entrySet()) {
            String name = Layers.assignedBy(option.getKey(), kconfig).orElse(null);
            if (name != null && (defines(kconfig, name) || !anotherModuleTakes(option.getKey(), option.getValue()))) {
                all.add(new BuildContext.ValueLayer(name, option.getValue(), Layers.TYPED.file()));
            }
        }
        return all;
    }

    /** Resolves all layers and the mode, and says nothing of what does not hold. */
    public Configuration resolve(Kconfig kconfig) {
        return resolved(kconfig).config;
    }

    public Resolved resolved(Kconfig kconfig) {
        return module.build().remember(List.of(kconfig, layers.content()), Resolved.class, () -> {
            Configuration plain = kconfig.resolve(allLayers(kconfig));
            return new Resolved(plain, fill(plain));
        });
    }

    /** Returns the assignments for which a strict build fails. The mode may defeat more, but that is its purpose. */
    public List<Diagnostic> faults(Configuration plain) {
        return settings.strict() ? plain.strictFailures() : List.of();
    }

    /** Like {@link #resolve}, but reports what does not hold. */
    public Resolved resolveChecked(Kconfig kconfig) throws MojoFailureException {
        Resolved resolved = resolved(kconfig);
        Configuration plain = resolved.plain;
        List<Diagnostic> faults = faults(plain);
        if (!faults.isEmpty()) {
            List<Diagnostic> errors = faults.stream()
                    .map(each -> each.withSeverity(Diagnostic.Severity.ERROR))
                    .toList();
            throw tree.messages().failure(shown(plain, errors), Advice.on(faults));
        }
        Configuration filled = resolved.config;
        tree.messages().log(shown(filled, filled.diagnostics()));
        warnOfMissingPrefixes(filled);
        return resolved;
    }

    private List<Diagnostic> shown(Configuration config, List<Diagnostic> all) {
        return tree.verbose()
                ? Stream.concat(all.stream(), config.overrides().stream()).toList()
                : config.summarize(
                        all,
                        Messages.MAX_LINES - (config.kconfig().diagnostics().isEmpty() ? 0 : Messages.TREE_LINES));
    }

    private void warnOfMissingPrefixes(Configuration config) {
        Kconfig kconfig = config.kconfig();
        module.typed().forEach((name, value) -> {
            // A POM may hand such a property on to <values>.
            if (Layers.assignedBy(name, kconfig).isEmpty()
                    && defines(kconfig, name)
                    && !config.value(name).equals(value)) {
                String prefix = kconfig.prefix().isEmpty() ? "CONFIG_" : kconfig.prefix();
                tree.messages()
                        .warn(
                                Layers.TYPED,
                                "-D" + name + " does not set the option " + name + "; did you mean -D" + prefix + name
                                        + "?");
            }
        });
    }

    public Configuration fill(Configuration plain) {
        String mode = settings.mode();
        if (mode == null) {
            return plain;
        }
        Assignments given = plain.assignments();
        return plain.kconfig()
                .resolve(
                        switch (mode) {
                            case "allyes" -> given.filledWith(Tristate.Y);
                            case "allmod" -> given.filledWith(Tristate.M);
                            case "allno" -> given.filledWith(Tristate.N);
                            case "random" -> given.filledAtRandom(settings.seed());
                            default ->
                                throw new IllegalArgumentException(
                                        "unknown mode '" + mode + "'; the modes are allyes, allno, allmod and random");
                        });
    }
}
