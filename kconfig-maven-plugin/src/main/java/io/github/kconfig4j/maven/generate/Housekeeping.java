package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.maven.builddir.Claim;
import io.github.kconfig4j.maven.builddir.GeneratedFiles;
import io.github.kconfig4j.maven.builddir.GoalSwitch;
import io.github.kconfig4j.maven.builddir.Holdings;
import io.github.kconfig4j.maven.builddir.Owner;
import io.github.kconfig4j.maven.builddir.Ownership;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.feature.Features;
import io.github.kconfig4j.maven.libraries.LibraryNote;
import io.github.kconfig4j.maven.libraries.LibraryWatch;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A generate goal's dealings with the owner of the build directory. */
record Housekeeping(ModuleValues values, Features features) {
    private BuildModule module() {
        return values.tree.module();
    }

    private Owner owner() {
        return Ownership.of(module().session());
    }

    private Path folder() {
        return BuildModule.folderOf(module().project());
    }

    /** Tells the owner what this execution reads, and what people wrote for it. */
    void declare(Kconfig kconfig) {
        BuildSession build = module().build();
        if (!build.isFirst("declared", folder(), values.tree.outputDirectory(), kconfig, features.states())) {
            return;
        }
        List<Path> spared = new ArrayList<>(values.layers.files());
        spared.add(values.tree.backups());
        spared.addAll(values.tree.settings().probeScripts());
        if (build.isFirst("spared", kconfig)) {
            spared.addAll(kconfig.files().values());
        }
        List<Path> folders = new ArrayList<>();
        List<Path> resources = new ArrayList<>();
        List<Path> absent = new ArrayList<>();
        for (ChosenFeature feature : features.all()) {
            List<Path> own = feature.parts("resources", "test/resources");
            folders.addAll(feature.folders());
            resources.addAll(own);
            absent.addAll(feature.on() ? List.of() : own);
        }
        owner().learn(
                        folder(),
                        new Holdings(
                                folders,
                                resources,
                                absent,
                                values.tree.settings().top(),
                                spared));
    }

    GeneratedFiles files() {
        return owner().generatedFiles(
                        folder(), values.tree.outputDirectory().resolve(module().ownName(GeneratedFiles.LIST)));
    }

    /** Clears away what other values left. {@code state} is all that the outputs depend on. */
    void prepareFor(String state) {
        Forecast forecast = Forecast.find(module());
        Forecast.check(forecast, module(), features.all());
        boolean expected = forecast != null && forecast.states().contains(state);
        if (forecast != null && !expected) {
            // The build cache would store the result under the values that the extension saw.
            module().session().getUserProperties().setProperty("maven.build.cache.skipSave", "true");
        }
        boolean claimed = forecast != null && forecast.claim().getAsBoolean();
        LibraryWatch.of(module().build()).watch(module().project());
        LibraryNote note = new LibraryNote(module().project());
        boolean isOutdated = !claimed && note.isOutdated(module().resolution());
        new GoalSwitch(values.tree, owner())
                .prepareFor(
                        new Claim(
                                folder(),
                                state,
                                features.lacksAny(),
                                Claim.label(values.settings.edition()),
                                isOutdated),
                        !features.all().isEmpty(),
                        forecast != null,
                        expected && claimed);
        if (isOutdated) {
            note.forget();
        }
    }
}
