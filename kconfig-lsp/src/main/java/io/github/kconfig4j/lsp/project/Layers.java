package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.RealPath;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.lsp.text.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts a project's layers of values together, from the editor's text where a file is open. */
public final class Layers {
    private final View view;
    private final List<BuildContext.Layer> recorded;

    public Layers(View view) {
        this.view = view;
        recorded = view.context().layers();
    }

    static List<Path> files(BuildContext context) {
        return context.layers().stream()
                .flatMap(layer -> layer instanceof BuildContext.FileLayer each
                        ? Stream.of(RealPath.of(each.file()))
                        : Stream.empty())
                .toList();
    }

    /** Returns the values that the build has. */
    public Configuration all() {
        return view.kconfig().resolveLeniently(upTo(recorded.size()));
    }

    /** Returns the values of a file on top of what lies beneath it. Of the files that are no layers, a defconfig stands alone. */
    public Configuration with(Document file) {
        int position = positionOf(file.path);
        int beneath = position >= 0 ? position : file.name().endsWith("defconfig") ? 0 : recorded.size();
        return view.kconfig().resolveLeniently(upTo(beneath).then(assignments(file)));
    }

    /** Whether the build reads a file, or would if it were asked for that edition. */
    public boolean has(Path file) {
        return positionOf(file) >= 0;
    }

    private int positionOf(Path file) {
        for (int i = 0; i < recorded.size(); i++) {
            if (recorded.get(i) instanceof BuildContext.FileLayer layer) {
                Path real = RealPath.of(layer.file());
                if (real.equals(file)
                        || (layer.edition()
                                && Objects.equals(real.getParent(), file.getParent())
                                && file.toString().endsWith(".config"))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private Assignments upTo(int count) {
        Assignments all = Assignments.none();
        for (BuildContext.Layer layer : recorded.subList(0, count)) {
            if (layer instanceof BuildContext.ValueLayer each) {
                all = all.with(each.name(), each.value(), Location.of(each.origin()));
            } else if (layer instanceof BuildContext.FileLayer each) {
                all = all.then(saved(RealPath.of(each.file())));
            }
        }
        return all;
    }

    private Assignments saved(Path file) {
        Document open = view.open.byPath().get(file);
        return open != null
                ? assignments(open)
                : Files.isRegularFile(file) ? Assignments.read(file, view.nameOf(file)) : Assignments.none();
    }

    private Assignments assignments(Document file) {
        return Assignments.parse(Text.encode(file.text), view.nameOf(file.path));
    }
}
