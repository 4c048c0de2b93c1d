package io.github.kconfig4j.stubs.guess;

import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The beans of all folders that can be in one application with the stubs. They are read when first asked for. */
final class RemainingBeans {
    private final Job job;
    private final Cache cache;
    private @Nullable List<FolderBeans> folders;

    RemainingBeans(Job job, Cache cache) {
        this.job = job;
        this.cache = cache;
    }

    private Stream<FolderBeans> all() {
        if (folders == null) {
            List<Path> stubbed =
                    job.features().stream().flatMap(Job.Feature::paths).toList();
            Charset encoding = Charset.forName(job.encoding());
            Function<Path, FolderBeans> reader =
                    folder -> new FolderBeans(folder, file -> !SourceFiles.liesIn(file, stubbed), encoding);
            folders = SourceFiles.outermost(
                            job.application().stream().map(Path::of).toList())
                    .stream()
                    // What is left out of such a folder differs from module to module.
                    .map(folder -> stubbed.stream().anyMatch(each -> each.startsWith(folder) || folder.startsWith(each))
                            ? reader.apply(folder)
                            : cache.of(folder, FolderBeans.class, reader))
                    .toList();
        }
        return folders.stream();
    }

    List<Injections.Point> pointsOf(CharSequence type) {
        String name = type.toString();
        return all().flatMap(each -> each.injections.of(name).stream()).toList();
    }

    Stream<Injections.Source> sources() {
        return all().flatMap(each -> each.injections.sources.stream());
    }

    Set<String> supertypesOf(String type) {
        return all().flatMap(each -> each.injections.supertypesOf(type).stream())
                .collect(Collectors.toSet());
    }

    boolean registers(TypeElement type) {
        String name = type.getQualifiedName().toString();
        return all().anyMatch(each -> each.registered.contains(name));
    }

    boolean looksUp(TypeElement type) {
        String name = type.getQualifiedName().toString();
        String simple = type.getSimpleName().toString();
        return all().anyMatch(each -> each.lookedUp.contains(name) || each.wordsOfOtherLanguages.contains(simple));
    }
}
