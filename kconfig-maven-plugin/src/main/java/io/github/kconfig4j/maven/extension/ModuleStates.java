package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.project.Disk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.project.MavenProject;

/** Works out what each module's files depend on: its own values, and those of the reactor's modules that it uses. */
final class ModuleStates {

    private final Plans plans;

    private final Map<PlannedModule, State> states = new HashMap<>();
    private final Map<List<String>, String> checksums = new HashMap<>();

    /**
     * What holds for a module and all that it uses.
     *
     * @param text differs whenever its files would, and is empty if no values reach it
     * @param isKnown whether all their values could be worked out beforehand
     * @param willFail whether the build of one of them is going to fail, unless it mends that itself
     * @param lacksParts whether a feature is off in one of them
     */
    record State(String text, boolean isKnown, boolean willFail, boolean lacksParts) {
        static final State NONE = new State("", true, false, false);
    }

    ModuleStates(Plans plans) {
        this.plans = plans;
    }

    /** Call this once dependencies are pruned. It reaches the modules that those of the build use, too. */
    void settle(List<MavenProject> built) {
        built.forEach(this::stateOf);
        states.forEach((plan, state) -> plan.state = state);
    }

    private State stateOf(MavenProject project) {
        PlannedModule plan = plans.of(project);
        // The placeholder ends a cycle, which Maven does not see through a range of versions.
        State known = states.putIfAbsent(plan, State.NONE);
        if (known != null) {
            return known;
        }
        StringBuilder below = new StringBuilder();
        boolean isKnown = plan.isKnown();
        boolean willFail = !plan.faults().isEmpty();
        boolean lacksParts =
                !plan.removed().isEmpty() || plan.features().stream().anyMatch(each -> !each.on());
        for (MavenProject used : plans.graph().directlyUsedBy(project)) {
            State other = stateOf(used);
            below.append(other.text);
            isKnown &= other.isKnown;
            willFail |= other.willFail;
            lacksParts |= other.lacksParts;
        }
        State state = new State(
                ownText(plan) + (below.isEmpty() ? "" : text(featuresIn(below.toString()), below.toString())),
                isKnown,
                willFail,
                lacksParts);
        states.put(plan, state);
        return state;
    }

    /** Returns the checksums of a module's features and values, with the dependencies that it lost; or "" if it has none of those. */
    private String ownText(PlannedModule plan) {
        if (plan.previews.isEmpty() && plan.removed().isEmpty() && plan.isKnown()) {
            return "";
        }
        StringBuilder features = new StringBuilder();
        for (ChosenFeature feature : plan.features()) {
            features.append(feature.on() ? 'y' : 'n');
        }
        plan.removed().forEach(each -> features.append(each.getManagementKey()));
        List<String> parts = new ArrayList<>(List.of(features.toString()));
        for (Generation.Preview preview : plan.previews) {
            parts.add(preview.state());
        }
        return checksums.computeIfAbsent(parts, unused -> text(parts.get(0), String.join("", parts)));
    }

    private static String text(String features, String all) {
        return (features.isEmpty() ? "" : Disk.checksum(features)) + "/" + Disk.checksum(all) + " ";
    }

    /** Returns the part of a state's text that differs only where the features do. It is empty if there are none. */
    static String featuresIn(String text) {
        StringBuilder features = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            features.append(word, 0, Math.max(0, word.indexOf('/')));
        }
        return features.toString();
    }

    /** A module that is built alone knows only its own features, which come first. */
    static boolean differInFeatures(String one, String other) {
        return !featuresIn(one).startsWith(featuresIn(other))
                && !featuresIn(other).startsWith(featuresIn(one));
    }
}
