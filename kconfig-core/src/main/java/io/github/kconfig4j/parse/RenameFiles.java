package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.model.tree.Rename;
import io.github.kconfig4j.model.tree.Tree;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ESP-IDF's {@code sdkconfig.rename} files, each line of which is an old name and a new one. */
final class RenameFiles {
    static final String VARIABLE = "COMPONENT_SDKCONFIG_RENAMES";

    private static final Pattern PAIR = Pattern.compile("CONFIG_(\\w+)\\s+(!?)CONFIG_(\\w+)");

    private final Tree tree;
    private final Sources sources;
    private final Report report;

    RenameFiles(Tree tree, Sources sources, Report report) {
        this.tree = tree;
        this.sources = sources;
        this.report = report;
    }

    /** CMake joins the files' names with semicolons, which lets them hold blanks; other callers join them with blanks. */
    void read(@Nullable String names) {
        for (String name : names == null ? new String[0] : names.split(names.contains(";") ? ";" : "\\s+", -1)) {
            try {
                if (!name.isEmpty()) {
                    read(name, Text.decode(sources.readData(name)).lines().toList());
                }
            } catch (IOException | InvalidPathException e) {
                report.accept(Diagnostic.error(
                        "source",
                        Location.of(name),
                        "cannot read this file, which " + VARIABLE + " names: "
                                + (e instanceof IOException failure ? TextFiles.reason(failure) : e.getMessage())));
            }
        }
    }

    private void read(String file, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            int comment = lines.get(i).indexOf('#');
            String line = (comment < 0 ? lines.get(i) : lines.get(i).substring(0, comment)).strip();
            Location place = new Location(file, i + 1, 0);
            Matcher pair = PAIR.matcher(line);
            if (pair.matches()) {
                add(new Rename(pair.group(1), pair.group(3), !pair.group(2).isEmpty()), place);
            } else if (!line.isEmpty()) {
                report.accept(Diagnostic.error(
                                "syntax", place, "expected 'CONFIG_OLD CONFIG_NEW' or 'CONFIG_OLD !CONFIG_NEW'")
                        .withExcerpt(line));
            }
        }
    }

    private void add(Rename rename, Location place) {
        Rename earlier = tree.renames.put(rename.oldName(), rename);
        if (earlier != null && !earlier.equals(rename)) {
            report.accept(Diagnostic.warning(
                    "renamed-twice",
                    place,
                    rename.oldName() + " was already renamed to " + earlier.newName() + "; this line replaces that"));
        }
    }
}
