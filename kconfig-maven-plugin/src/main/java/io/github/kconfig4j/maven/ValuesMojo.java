package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.project.PomPlaces;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.maven.values.ValueSettings;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the goals that resolve a tree. Other modules' goals ask it whether it takes a -D option; they do so
 * through an interface of the JDK, since they may have another class loader.
 */
abstract class ValuesMojo extends TreeMojo implements BiPredicate<String, String> {
    /** The first layer of values. By default it is <code>src/main/kconfig/defconfig</code>, if that exists. */
    @Parameter(property = "kconfig.defconfig")
    private @Nullable File defconfig;

    /** Further configuration files, laid over the defconfig in order. */
    @Parameter(property = "kconfig.fragments")
    private List<File> fragments = List.of();

    /** Values by symbol name, laid over the fragments. A string needs no quotes. */
    @Parameter
    private Map<String, @Nullable String> values = Map.of();

    /** The edition to build: the file <code>editions/NAME.config</code> beside the top file, laid over the POM's values. */
    @Parameter(property = ModuleValues.EDITION_PROPERTY, defaultValue = ValueSettings.DEFAULT_EDITION)
    private @Nullable String edition;

    /** Leaves the personal <code>.config</code> out of the build, as the matrix does. */
    @Parameter(property = ModuleValues.IGNORE_PERSONAL_PROPERTY, defaultValue = "false")
    private boolean ignorePersonal;

    /** Fails the build if an assignment does not hold. If false, such assignments are warnings. */
    @Parameter(property = "kconfig.strict", defaultValue = "true")
    private boolean strict;

    /** Answers what the layers leave open: allyes, allno, allmod or random. By default, the defaults answer. */
    @Parameter(property = "kconfig.mode")
    private @Nullable String mode;

    /** The seed of the random mode. By default a new one is drawn and logged. */
    @Parameter(property = "kconfig.seed")
    private @Nullable Long seed;

    final ModuleValues values() {
        ModuleTree tree = tree();
        PomPlaces places = tree.module().places();
        return new ModuleValues(
                tree,
                new ValueSettings(
                        defconfig == null ? null : defconfig.toPath(),
                        fragments.stream().map(File::toPath).toList(),
                        values.entrySet().stream()
                                .map(each -> new ValueSettings.InPom(
                                        each.getKey(),
                                        Objects.requireNonNullElse(each.getValue(), ""),
                                        places.of("values", each.getKey())))
                                .toList(),
                        edition == null || edition.isBlank() ? ValueSettings.DEFAULT_EDITION : edition,
                        ignorePersonal,
                        strict,
                        mode,
                        // From the build's start, so that all its goals and modules draw alike.
                        seed != null
                                ? seed
                                : tree.module()
                                        .session()
                                        .getStartTime()
                                        .toInstant()
                                        .toEpochMilli()),
                (option, value) -> goals().someModuleTakes(tree.module().session(), option, value));
    }

    @Override
    public final boolean test(String option, String value) {
        return isActive() && Files.exists(top()) && values().takes(option, value);
    }
}
