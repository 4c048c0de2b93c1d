package io.github.kconfig4j.stubs.survey;

import io.github.kconfig4j.stubs.job.RemainingCode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the files that can reach the features' types, so that javac need resolve no others. A file can if it names one,
 * or names a type that hands one on.
 */
public final class Survey {
    private final Layout layout;
    private final List<Path> stubbed;
    private final Set<String> generated;
    private final Charset encoding;
    private final Cache cache;
    private final Set<Path> absent;
    private final List<FolderIndex> own;
    private final List<FolderIndex> all;
    private final Map<Path, SourceFile> reached = new TreeMap<>();
    private final Set<FolderIndex> reachedIn = new HashSet<>();

    /** {@code generated} are the paths, from a source root, of the files that are about to be replaced. */
    public Survey(Layout layout, List<Path> stubbed, Set<String> generated, Charset encoding, Cache cache) {
        this.layout = layout;
        this.stubbed = stubbed;
        this.generated = generated;
        this.encoding = encoding;
        this.cache = cache;
        absent = Set.copyOf(layout.absent());
        List<Path> folders = Stream.of(layout.sourcePath(), layout.callers(), stubbed)
                .flatMap(List::stream)
                .toList();
        own = SourceFiles.outermost(folders).stream()
                .map(each -> new FolderIndex(each, encoding))
                .toList();
        all = new ArrayList<>(own);
        for (Path folder : SourceFiles.outermost(layout.dependents())) {
            all.add(cache.of(folder, FolderIndex.class, key -> new FolderIndex(folder, encoding)));
        }
    }

    public RemainingCode remaining() {
        List<SourceFile> features = ownFiles().filter(this::isStubbed).toList();
        reach(features);
        Map<String, Set<String>> words = new HashMap<>();
        present()
                .forEach(file -> words.computeIfAbsent(file.packageName(), key -> new HashSet<>())
                        .addAll(file.words()));
        return new RemainingCode(
                names(present().filter(file -> isJava(file) && isOwn(file))),
                names(present().filter(file -> isJava(file) && !isOwn(file))),
                roots(),
                names(present().filter(file -> !isJava(file))),
                names(ownFiles()
                        .filter(file -> file.words().contains("lombok")
                                && isJava(file)
                                && isOwn(file)
                                && !isReplaced(file)
                                && !reached.containsKey(file.path()))),
                words,
                kotlinTypes(features));
    }

    /** Returns the outlines of those that the features name. */
    private Map<String, String> kotlinTypes(List<SourceFile> features) {
        Set<String> named =
                features.stream().flatMap(file -> file.words().stream()).collect(Collectors.toSet());
        Map<String, String> outlines = new TreeMap<>();
        Stream.concat(
                        layout.classPath().stream()
                                .map(folder -> cache.of(
                                        folder, KotlinOutlines.class, key -> KotlinOutlines.in(folder, encoding))),
                        layout.sourcePath().stream().map(folder -> KotlinOutlines.in(folder, encoding)))
                .flatMap(each -> each.byName().entrySet().stream())
                .filter(each ->
                        named.contains(each.getKey().substring(each.getKey().lastIndexOf('.') + 1)))
                .forEach(each -> outlines.put(each.getKey(), each.getValue()));
        return outlines;
    }

    private void reach(List<SourceFile> features) {
        Set<Path> known = new HashSet<>();
        Deque<SourceFile> carriers = new ArrayDeque<>(features);
        while (!carriers.isEmpty()) {
            SourceFile carrier = carriers.remove();
            for (String name : carrier.declares()) {
                for (SourceFile user : add(name, file -> file.sees(carrier.packageName()))) {
                    // Another module's stub needs all types of its signatures, even if its caller passes null.
                    boolean takesCount = carrier.hasInterface() || isAbsent(user);
                    if ((user.gives().contains(name)
                                    || (takesCount && user.takes().contains(name)))
                            && known.add(user.path())) {
                        carriers.add(user);
                    }
                }
            }
        }
        features.stream()
                .map(SourceFile::packageName)
                .distinct()
                .forEach(name -> add(
                        name.substring(name.lastIndexOf('.') + 1),
                        file -> file.packages().contains(name)));
    }

    /** Takes those of the files with a word that are wanted for reached, and returns them. */
    private List<SourceFile> add(String word, Predicate<SourceFile> isWanted) {
        List<SourceFile> found = new ArrayList<>();
        for (FolderIndex index : all) {
            for (SourceFile file : index.naming(word)) {
                if (isWanted.test(file) && !isReplaced(file) && !(own.contains(index) && isAbsent(file))) {
                    reached.put(file.path(), file);
                    reachedIn.add(index);
                    found.add(file);
                }
            }
        }
        return found;
    }

    /**
     * An own folder counts only if it has a caller, since it may be no part of this build. What another module leaves out comes
     * last: it uses nothing, but may have stubs there that hand a type on.
     */
    private List<String> roots() {
        Stream<SourceFile> ofDependents = all.stream()
                .filter(index -> reachedIn.contains(index) && !own.contains(index))
                .flatMap(index -> index.files.stream())
                .filter(file -> !isAbsent(file) && !isStubbed(file));
        return Stream.concat(reached.values().stream(), ofDependents)
                .filter(file -> isJava(file) && !isOwn(file))
                .sorted(Comparator.comparing(this::isAbsent))
                .flatMap(file -> file.root().stream())
                .map(Path::toString)
                .distinct()
                .toList();
    }

    private Stream<SourceFile> ownFiles() {
        return own.stream().flatMap(index -> index.files.stream());
    }

    private Stream<SourceFile> present() {
        return reached.values().stream().filter(file -> !isAbsent(file));
    }

    private boolean isAbsent(SourceFile file) {
        return !isOwn(file)
                && Stream.iterate(file.path(), Objects::nonNull, Path::getParent)
                        .anyMatch(absent::contains);
    }

    private boolean isOwn(SourceFile file) {
        return SourceFiles.liesIn(file.path(), layout.sourcePath());
    }

    private boolean isStubbed(SourceFile file) {
        return SourceFiles.liesIn(file.path(), stubbed);
    }

    private boolean isReplaced(SourceFile file) {
        return isStubbed(file) || generated.stream().anyMatch(file.path()::endsWith);
    }

    private static boolean isJava(SourceFile file) {
        return SourceFiles.declaresJavaTypes(file.path());
    }

    private static List<String> names(Stream<SourceFile> files) {
        return files.map(file -> file.path().toString()).toList();
    }
}
