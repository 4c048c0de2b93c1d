package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds the files beside a module that its plugins may write to. */
final class Neighbours {
    private Neighbours() {}

    /** Returns what the plugins' settings name by a path with {@code ..} in it, apart from the folders that hold the module. */
    static List<Path> namedBy(MavenProject module) {
        List<String> texts = new ArrayList<>();
        for (Plugin plugin : module.getBuildPlugins()) {
            // This plugin only reads beside the module, and may read all of Linux there.
            if (!plugin.getKey().equals(OwnPlugin.KEY)) {
                collect(plugin.getConfiguration(), texts);
                plugin.getExecutions().forEach(execution -> collect(execution.getConfiguration(), texts));
            }
        }
        Path basedir = BuildModule.folderOf(module);
        return texts.stream()
                .flatMap(text -> Stream.concat(Stream.of(text.strip()), Stream.of(text.split("[\\s,=\"']+", -1))))
                .filter(word -> word.matches("(.*/)?\\.\\./[^\\p{Cntrl}]*") && !word.contains(":"))
                .filter(word -> !word.startsWith("/") || startsInProject(word, basedir))
                .map(word -> word.replaceFirst("[^/]*[*?$].*", ""))
                .flatMap(word -> resolve(basedir, word))
                .filter(path -> !basedir.startsWith(path))
                .distinct()
                .toList();
    }

    /** Unlike a path from the JDK's folder, say. */
    private static boolean startsInProject(String absolute, Path basedir) {
        String start = absolute.substring(0, absolute.indexOf("/../") + 1);
        return (basedir + "/").startsWith(start) || start.startsWith(basedir + "/");
    }

    private static Stream<Path> resolve(Path basedir, String word) {
        try {
            return Stream.of(basedir.resolve(word).normalize());
        } catch (InvalidPathException noPath) {
            return Stream.empty();
        }
    }

    private static void collect(@Nullable Object configuration, List<String> texts) {
        if (configuration instanceof Xpp3Dom element) {
            texts.add(Objects.toString(element.getValue(), ""));
            Stream.of(element.getAttributeNames()).forEach(name -> texts.add(element.getAttribute(name)));
            Stream.of(element.getChildren()).forEach(child -> collect(child, texts));
        }
    }
}
