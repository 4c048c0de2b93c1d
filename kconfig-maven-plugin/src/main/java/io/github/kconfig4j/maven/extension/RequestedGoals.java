package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.project.GoalKinds;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The phases and goals on Maven's command line, as far as the extension must tell them apart. */
record RequestedGoals(List<String> words) {
    private static final Set<String> OTHER_PHASES =
            Set.of("", "validate", "pre-clean", "clean", "post-clean", "pre-site", "site", "post-site", "site-deploy");
    private static final Pattern OURS =
            Pattern.compile("(kconfig|" + Pattern.quote(OwnPlugin.KEY) + "(:[^:]+)?):([^:]+)");

    /**
     * Cleaning and setting versions reach the modules that are off too, and our goals that only ask or edit work whatever the
     * values are.
     */
    boolean needValues() {
        return generate()
                || hasOurs("check-archives")
                || words.stream()
                        .anyMatch(word -> !word.matches("(pre-|post-)?clean")
                                && !edits(word)
                                && !OURS.matcher(word).matches());
    }

    /** Whether one is a goal of the release or versions plugin. */
    boolean edit() {
        return words.stream().anyMatch(RequestedGoals::edits);
    }

    private static boolean edits(String word) {
        return word.contains(":") && word.matches("(release|versions|[^:]+:(maven-release|versions-maven)-plugin):.+");
    }

    boolean generate() {
        return hasOurs("generate");
    }

    private boolean hasOurs(String goal) {
        return words.stream()
                .map(OURS::matcher)
                .anyMatch(ours -> ours.matches() && ours.group(3).startsWith(goal));
    }

    boolean reachPackage() {
        return words.stream().anyMatch(GoalKinds::reachesPackage);
    }

    boolean mayPack() {
        return reachPackage() || words.stream().anyMatch(word -> word.contains(":"));
    }

    boolean build() {
        return words.stream().anyMatch(word -> !word.contains(":") && builds(word));
    }

    boolean clean() {
        return words.contains("clean");
    }

    /** Whether a phase may put something in the build directory that ends up in an archive. */
    static boolean builds(String phase) {
        return !OTHER_PHASES.contains(phase);
    }

    /** Whether they may pack or publish a POM. */
    boolean mayPublish() {
        return build() || words.stream().anyMatch(word -> word.matches(".*:(install|deploy|jar|war)(@.*)?"));
    }

    /** Whether they pack or publish what an earlier build left, as in jar:jar install:install. */
    boolean packOldFiles() {
        return !build()
                && !generate()
                && !clean()
                && words.stream()
                        .anyMatch(word -> word.matches("(.*:maven-)?(jar|war|install|deploy)(-plugin.*)?:\\2(@.*)?"));
    }
}
