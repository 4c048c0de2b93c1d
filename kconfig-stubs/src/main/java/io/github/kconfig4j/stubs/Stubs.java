package io.github.kconfig4j.stubs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.run.Request;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.Layout;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the Java sources that stand in for features that are off. Give it all of one compilation's features at once, as
 * their signatures may use each other's types. It writes no source file, and is for one thread.
 *
 * <pre>{@code
 * Stubs stubs = new Stubs().sourcePath(List.of(main)).classPath(jars);
 * stubs.addFeature(List.of(audit)).onlyUsed(true).nullObjects(true);
 * Map<String, String> sources = stubs.generate().sources();
 * }</pre>
 */
public final class Stubs {
    private final List<Feature> features = new ArrayList<>();
    private List<Path> sourcePath = List.of();
    private List<Path> callers = List.of();
    private List<Path> classPath = List.of();
    private Map<String, String> generated = Map.of();
    private List<String> javacOptions = List.of();
    private Charset encoding = UTF_8;
    private @Nullable Path javaHome;

    /** Starts with no feature. */
    public Stubs() {}

    /** The settings of one feature. */
    public static final class Feature {
        private final List<String> folders;
        private boolean onlyUsed;
        private boolean nullObjects;
        private @Nullable String failing;
        private List<String> live = List.of();
        private List<String> beans = List.of();
        private List<String> inert = List.of();

        private Feature(List<String> folders) {
            this.folders = folders;
        }

        /**
         * Sets whether only what the remaining code uses is stubbed. A type with a library's annotation or supertype must
         * then be listed as live, a bean or inert. By default all that is public is stubbed, and the list is guessed.
         */
        public Feature onlyUsed(boolean wanted) {
            onlyUsed = wanted;
            return this;
        }

        /** Sets whether results are objects that do nothing, where they would be null. By default they are not. */
        public Feature nullObjects(boolean wanted) {
            nullObjects = wanted;
            return this;
        }

        /**
         * Has the methods and constructors throw an {@link UnsupportedOperationException}. It cannot be combined with null
         * objects.
         *
         * @param condition what the message says is needed, such as the name of an option
         */
        public Feature failing(String condition) {
            failing = condition;
            return this;
        }

        /** Names the types that keep all annotations and supertypes. In a full name, {@code *} stands for any text. */
        public Feature live(List<String> types) {
            live = List.copyOf(types);
            return this;
        }

        /** Names the classes that keep their own annotations, need no other bean, and lose their supertypes from libraries. */
        public Feature beans(List<String> types) {
            beans = List.copyOf(types);
            return this;
        }

        /** Names the types that lose their annotations and their supertypes from libraries, even if they are injected. */
        public Feature inert(List<String> types) {
            inert = List.copyOf(types);
            return this;
        }
    }

    /** The stubs, and what the user should know of them. */
    public static final class Result {
        private final Request.Answer answer;

        private Result(Request.Answer answer) {
            this.answer = answer;
        }

        /** Returns the stubs' texts by their paths from a source root. They are ASCII. */
        public Map<String, String> sources() {
            return answer.sources();
        }

        /** Returns what was dropped and why, as notes and warnings. */
        public List<Diagnostic> diagnostics() {
            return answer.diagnostics();
        }

        /** Returns the source files in other languages than Java, which got no stub. Each has a warning too. */
        public List<Path> skipped() {
            return answer.skipped();
        }
    }

    /** Adds a feature by its source folders, and returns its settings. */
    public Feature addFeature(List<Path> folders) {
        Feature feature =
                new Feature(absolute(folders).stream().map(Path::toString).toList());
        features.add(feature);
        return feature;
    }

    /** Sets the source folders that are compiled with the stubs. */
    public Stubs sourcePath(List<Path> folders) {
        sourcePath = absolute(folders);
        return this;
    }

    /** Sets further source folders whose code may use the stubs, such as those of tests and of other modules. */
    public Stubs callers(List<Path> folders) {
        callers = absolute(folders);
        return this;
    }

    /** Sets the jars, class folders and source folders that remain. Lombok runs if its jar is among them. */
    public Stubs classPath(List<Path> entries) {
        classPath = absolute(entries);
        return this;
    }

    /** Sets sources that are compiled with the stubs but are not on disk yet, by their paths from a source root. */
    public Stubs generatedSources(Map<String, String> texts) {
        generated = Map.copyOf(texts);
        return this;
    }

    /** Sets the encoding of the sources. The default is UTF-8. */
    public Stubs encoding(Charset charset) {
        encoding = charset;
        return this;
    }

    /** Sets the JDK that reads the sources. The default is the running one. */
    public Stubs javaHome(Path jdk) {
        javaHome = jdk.toAbsolutePath();
        return this;
    }

    /** Sets the options by which the build's compiler chooses its Java, such as {@code --release}, {@code 17}. */
    public Stubs javacOptions(List<String> options) {
        javacOptions = List.copyOf(options);
        return this;
    }

    /**
     * Reads the sources and returns the stubs.
     *
     * @throws KconfigException if a source has a syntax error or cannot be stubbed, uses what a stub must leave out, or uses a type that must be listed
     * @throws UncheckedIOException if a file cannot be read, or the JDK cannot be run
     * @throws IllegalStateException if a feature is failing and has null objects
     */
    public Result generate() {
        if (features.stream().anyMatch(each -> each.nullObjects && each.failing != null)) {
            throw new IllegalStateException("a feature's stubs cannot both fail and give null objects");
        }
        Request request = new Request(
                features.stream()
                        .map(each -> new Job.Feature(
                                each.folders,
                                each.onlyUsed,
                                each.nullObjects,
                                each.failing,
                                each.live,
                                each.beans,
                                each.inert))
                        .toList(),
                new Layout(sourcePath, classPath, callers, List.of(), List.of(), callers),
                generated,
                encoding,
                javacOptions,
                javaHome);
        return new Result(request.run(new Cache()));
    }

    private static List<Path> absolute(List<Path> paths) {
        return paths.stream()
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }
}
