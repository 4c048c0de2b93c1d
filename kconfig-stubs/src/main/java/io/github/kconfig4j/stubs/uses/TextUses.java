package io.github.kconfig4j.stubs.uses;

import io.github.kconfig4j.stubs.job.Place;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Uses;
import io.github.kconfig4j.stubs.survey.SourceFile;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.survey.TextNames;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;

/** Takes every word of a file that javac cannot resolve for a use of what has that name. */
final class TextUses {
    private TextUses() {}

    static void read(FeatureSources feature, Uses uses, Path path, Charset encoding) {
        SourceFile file = TextNames.of(path, encoding);
        Set<String> unplaced = new HashSet<>(file.words());
        List<String> lines = SourceFiles.text(path, encoding).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Place place = new Place(path.toString(), i + 1);
            for (String word : TextNames.wordsIn(lines.get(i).replace('$', ' '))) {
                if (unplaced.remove(word)) {
                    add(feature, uses, word, place, file::sees);
                    uses.properties.putIfAbsent(
                            word.replaceFirst("^is(?=\\p{Lu})", "").toLowerCase(Locale.ROOT), place);
                }
            }
        }
        uses.packages.addAll(file.packages());
        if (!path.toString().endsWith("-info.java")) {
            uses.unknownLambda = Objects.requireNonNullElse(uses.unknownLambda, new Place(path.toString(), 0));
        }
    }

    static void add(FeatureSources feature, Uses uses, String word, Place place, Predicate<String> seesPackage) {
        uses.names.putIfAbsent(word, place);
        for (TypeElement type : feature.topLevelTypes()) {
            if (type.getSimpleName().contentEquals(word)
                    && seesPackage.test(feature.elements
                            .getPackageOf(type)
                            .getQualifiedName()
                            .toString())) {
                uses.declarations.putIfAbsent(type, place);
            }
        }
    }
}
