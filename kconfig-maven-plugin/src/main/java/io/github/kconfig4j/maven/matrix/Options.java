package io.github.kconfig4j.maven.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.TypedOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Spells a variant's -D options for each of their readers: a child build, a person, and a job on another machine. */
final class Options {
    private static final String ROOT_PROPERTY = "maven.multiModuleProjectDirectory";

    final Secrets secrets;
    private final MatrixTrees trees;
    private final Origins origins;

    /**
     * Where the caller's options come from, and where they go.
     *
     * @param root the project's top folder
     * @param commandLine Maven's arguments, or null where its launcher does not tell them
     * @param mavenConfig the text of {@code .mvn/maven.config}
     * @param poms the text of all POMs and their parents
     */
    record Origins(Path root, @Nullable String commandLine, String mavenConfig, String poms) {
        static Origins of(MavenSession session) {
            Path root = session.getRequest()
                    .getMultiModuleProjectDirectory()
                    .toPath()
                    .toAbsolutePath()
                    .normalize();
            Set<MavenProject> poms = new HashSet<>();
            for (MavenProject module : BuildSession.of(session).graph().modules()) {
                for (MavenProject pom = module; pom != null; pom = pom.getParent()) {
                    poms.add(pom);
                }
            }
            return new Origins(
                    root,
                    BuildSession.of(session).environment().get("MAVEN_CMD_LINE_ARGS"),
                    new String(Disk.contentOf(root.resolve(".mvn/maven.config")), UTF_8),
                    poms.stream().map(Origins::textOf).collect(Collectors.joining()));
        }

        /** A parent from a repository has no file. */
        private static String textOf(MavenProject pom) {
            StringWriter text = new StringWriter();
            try {
                new MavenXpp3Writer().write(text, pom.getOriginalModel());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString();
        }

        boolean isTyped(String word) {
            return commandLine == null || commandLine.contains(word);
        }

        /** Every build reads that file for itself. */
        boolean isStanding(String option) {
            return !isTyped(option) && mavenConfig.contains(option);
        }

        /** Whether a POM uses it as a property, or to activate a profile. */
        boolean isUsedByPoms(String option) {
            return poms.contains("${" + option + "}")
                    || poms.contains(">" + option + "<")
                    || poms.contains(">!" + option + "<");
        }
    }

    Options(MatrixTrees trees, Origins origins) {
        this.trees = trees;
        this.origins = origins;
        secrets = trees.secrets();
    }

    Origins origins() {
        return origins;
    }

    /** Returns all that a child build needs. */
    Map<String, String> forChild(Variant variant) {
        Map<String, String> options = trees.options(variant);
        options.keySet().removeIf(name -> !trees.isOurs(name) && origins.isStanding(name));
        return asText(movable(options));
    }

    /** Returns those that a person must type to repeat a build here. */
    Map<String, String> forPerson(Variant variant) {
        Map<String, String> options = withoutSecrets(variant);
        options.keySet().removeIf(name -> !trees.isOurs(name) && !origins.isTyped(name));
        return asText(options);
    }

    /** Returns those that can bear on the values. */
    Map<String, String> forJob(Variant variant) {
        Map<String, String> options = withoutSecrets(variant);
        options.keySet().removeIf(name -> !bearsOnValues(name));
        return asText(movable(options));
    }

    /** Returns the names of those that {@link #forJob} leaves out as secrets. */
    List<String> secretsOf(Variant variant) {
        return trees.options(variant).entrySet().stream()
                .filter(each -> bearsOnValues(each.getKey()) && secrets.isSecret(each.getKey(), each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean bearsOnValues(String option) {
        return trees.isOurs(option)
                || (origins.isUsedByPoms(option) && !origins.isStanding(option) && !option.equals("maven.repo.local"));
    }

    private Map<String, String> withoutSecrets(Variant variant) {
        Map<String, String> options = trees.options(variant);
        options.entrySet().removeIf(each -> secrets.isSecret(each.getKey(), each.getValue()));
        return options;
    }

    /** Names the project's files from its top folder, wherever that is. A symbol's value stays as it is. */
    private Map<String, String> movable(Map<String, String> options) {
        Pattern root = Pattern.compile("(?<![\\w./])" + Pattern.quote(origins.root.toString()) + "(?=/|,|$)");
        options.replaceAll(
                (name, value) -> bearsOnValues(name) && !trees.isAssignment(name) && origins.root.getParent() != null
                        ? root.matcher(value).replaceAll(Matcher.quoteReplacement("${" + ROOT_PROPERTY + "}"))
                        : value);
        return options;
    }

    /** Encodes the symbols' values that Maven would change. */
    private Map<String, String> asText(Map<String, String> options) {
        Map<String, String> encoded = new LinkedHashMap<>(options);
        encoded.entrySet()
                .removeIf(each -> !trees.isAssignment(each.getKey()) || TypedOptions.isPlain(each.getValue()));
        options.keySet().removeAll(encoded.keySet());
        if (!encoded.isEmpty()) {
            options.put(TypedOptions.SET, TypedOptions.encode(encoded));
        }
        return options;
    }
}
