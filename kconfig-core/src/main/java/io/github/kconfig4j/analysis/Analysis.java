package io.github.kconfig4j.analysis;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.Loader;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Trace;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.parse.FileScan;
import io.github.kconfig4j.parse.KnownTrees;
import io.github.kconfig4j.parse.SwallowedEntries;
import io.github.kconfig4j.parse.UndefinedNames;
import io.github.kconfig4j.probe.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;

/** A tree together with its errors, loaded from the record of a build and from unsaved text. It runs nothing, and is immutable. */
public final class Analysis {
    /** What the macros in one token gave, and the commands behind that. */
    public record Expansion(Location location, String written, String text, Map<String, Shell.Result> answers) {}

    private final BuildContext context;
    private final Kconfig kconfig;
    private final Tree tree;
    private final List<Diagnostic> diagnostics;
    private final boolean whole;

    private Analysis(BuildContext context, Kconfig kconfig, List<Diagnostic> all, boolean loaded) {
        this.context = context;
        this.kconfig = kconfig;
        tree = Tree.of(kconfig.menu());
        whole = loaded && all.stream().noneMatch(Analysis::losesEntries);
        diagnostics = all.stream().filter(each -> !Unknown.isIn(each.message())).toList();
    }

    /** {@code unsaved} stands in for some files. If the load ends early, as it does without a top file, the tree is empty. */
    public static Analysis of(BuildContext context, Path top, Map<Path, String> unsaved) {
        Loader loader = Kconfig.loader()
                .clearEnvironment()
                .dialect(context.dialect())
                .prefix(context.prefix())
                .encoding(context.encoding())
                .workingDirectory(context.directory())
                .sourceTree(context.sourceTree())
                .shell(context.replay());
        for (Map.Entry<Path, String> file : unsaved.entrySet()) {
            loader = loader.content(file.getKey(), Text.encode(file.getValue()));
        }
        try {
            Kconfig kconfig = loader.load(top);
            return new Analysis(context, kconfig, kconfig.diagnostics(), true);
        } catch (KconfigException e) {
            return new Analysis(context, loader.content(top, new byte[0]).load(top), e.diagnostics(), false);
        }
    }

    private static boolean losesEntries(Diagnostic diagnostic) {
        return diagnostic.code().equals(Unknown.CODE)
                || (diagnostic.code().equals("source") && diagnostic.severity() == Diagnostic.Severity.ERROR);
    }

    public Kconfig kconfig() {
        return kconfig;
    }

    /** Returns the load's errors and warnings. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether no file or entry was passed over. If one was, any name may be defined there, and any value may differ. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns {@link Kconfig#remarks()} for the files with these names, but for undefined names, which other files may define. */
    public List<Diagnostic> remarks(Set<String> files) {
        List<Diagnostic> found = new ArrayList<>(SwallowedEntries.in(tree, file -> files.contains(file.name)));
        tree.trace.remarks.forEach(remark -> found.add(remark.get()));
        found.removeIf(each -> !files.contains(each.location().file()) || Unknown.isIn(each.message()));
        return found;
    }

    /** Returns the project whose tree this looks like, if that needs another dialect. */
    public Optional<String> foreignProject() {
        return Optional.ofNullable(KnownTrees.foreignTo(tree.rules, tree.root.file.bytes));
    }

    /** Returns the end of a message that suggests another name for an undefined one, or nothing. */
    public String didYouMean(String name) {
        return UndefinedNames.didYouMean(name, tree);
    }

    /** Whether a file has come or gone on disk that a {@code source} statement looked for. */
    public boolean findsOtherFiles() {
        return tree.trace.searches.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }

    /** Whether the load read this very text under one of these names. */
    public boolean hasRead(Set<String> files, String text) {
        byte[] bytes = Text.encode(text);
        return tree.trace.files.stream()
                .anyMatch(file -> files.contains(file.name) && Arrays.equals(file.bytes, bytes));
    }

    public FileScan scan(String text) {
        return new FileScan(text, tree.rules);
    }

    /** Returns the words that can start a line. */
    public List<String> keywords() {
        return FileScan.keywords(tree.rules);
    }

    public Set<String> macroNames() {
        return tree.trace.macroNames;
    }

    /** Whether the tree defines or uses this very name. */
    public boolean mentions(String name) {
        return tree.find(name) != null;
    }

    /** Whether {@code $(value NAME)} or {@code $NAME} reads this symbol anywhere. */
    public boolean readsValueOf(String name) {
        return tree.lateOperands.stream()
                .flatMap(operand -> operand.reads.stream())
                .anyMatch(symbol -> symbol.name.equals(name));
    }

    /** Returns the expansions whose token and result pass a test, in the order read. */
    public List<Expansion> expansions(BiPredicate<String, String> writtenAndResult) {
        List<Expansion> found = new ArrayList<>();
        for (Trace.Expansion each : tree.trace.expansions) {
            if (writtenAndResult.test(each.written(), each.text())) {
                Map<String, Shell.Result> answers = new LinkedHashMap<>();
                each.commands()
                        .forEach(
                                command -> answers.put(command, context.replay().answer(command)));
                found.add(new Expansion(each.location(), each.written(), each.text(), answers));
            }
        }
        return found;
    }

    /** Returns the files that the {@code source} statements of some files have read, by line. */
    public Map<Integer, List<Path>> sourcedBy(Set<String> files) {
        Map<Integer, List<Path>> byLine = new HashMap<>();
        for (SourceFile file : tree.trace.files) {
            if (file.includer != null && files.contains(file.includer.name)) {
                byLine.computeIfAbsent(file.includedAtLine, unused -> new ArrayList<>())
                        .add(requireNonNull(kconfig.files().get(file.name)));
            }
        }
        return byLine;
    }
}
