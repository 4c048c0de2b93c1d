package io.github.kconfig4j.maven.builddir;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A build without Maven: it asks an owner, and writes files as plugins would. */
final class FakeBuild implements AutoCloseable {
    final Owner owner;
    final List<String> said = new ArrayList<>();
    final Set<Path> written = new HashSet<>();
    private final List<Layout> modules;

    /** Each module uses those before it. */
    FakeBuild(Path root, Layout... modules) {
        this.modules = List.of(modules);
        List<Path> folders = this.modules.stream().map(Layout::basedir).toList();
        owner = new Owner(
                this.modules,
                new RunningBuild(RealPaths.of(root), written::contains, new HashMap<>(), said::add, said::add),
                changed -> folders.stream()
                        .skip(changed.stream().mapToInt(folders::indexOf).min().orElseThrow())
                        .filter(each -> !changed.contains(each))
                        .toList());
    }

    static Layout module(Path basedir, String directory, String classes, String war, String... sources) {
        Function<String, Path> at =
                name -> basedir.resolve(name.replace("$", directory)).normalize();
        List<Path> folders = Stream.of(sources).map(at).toList();
        String name = basedir.getFileName().toString();
        return new Layout(
                name,
                basedir,
                at.apply("$"),
                List.of(at.apply(classes), at.apply("$/test-classes")),
                List.of(at.apply("$/" + name + ".jar"), at.apply(war)),
                List.of(at.apply(war)),
                folders,
                folders);
    }

    static Layout usual(Path basedir) {
        return module(basedir, "target", "$/classes", "$/war", "src");
    }

    static Claim claim(Layout module, String state) {
        return new Claim(module.basedir(), state, state.equals("free"), "edition " + state);
    }

    /** Does what the extension does, for all modules. */
    FakeBuild start(String state) {
        owner.claim(modules.stream().map(each -> claim(each, state)).toList(), Moment.START);
        return this;
    }

    /** Does what a generate goal does without the extension. */
    List<Path> generate(Layout module, String state) {
        Path record = module.directory().resolve("kconfig/.values-" + module.name());
        return owner.claimForGoal(claim(module, state), new Owner.Goal(record, true, false, () -> false), false);
    }

    /** Writes a file as another plugin's goal does. */
    FakeBuild make(Path file, String text) {
        for (Path step = RealPaths.of(file);
                step.equals(RealPaths.of(file)) || !Files.exists(step);
                step = step.getParent()) {
            written.add(step);
        }
        Tools.write(RealPaths.of(file), text);
        modules.forEach(module -> owner.confirm(module.basedir()));
        return this;
    }

    FakeBuild make(Path file) {
        return make(file, "made");
    }

    @Override
    public void close() {
        owner.leave();
    }
}
