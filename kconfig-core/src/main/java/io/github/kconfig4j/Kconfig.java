package io.github.kconfig4j;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.eval.Answers;
import io.github.kconfig4j.eval.LateChecks;
import io.github.kconfig4j.eval.Plan;
import io.github.kconfig4j.eval.Resolver;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.macro.LateCalls;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.OptionProbe;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import io.github.kconfig4j.parse.Parser;
import io.github.kconfig4j.parse.Report;
import io.github.kconfig4j.parse.SwallowedEntries;
import io.github.kconfig4j.parse.TextExpression;
import io.github.kconfig4j.parse.UndefinedNames;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.run.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A loaded tree. It is immutable, and can be resolved any number of times from any thread.
 *
 * <pre>{@code
 * Kconfig kconfig = Kconfig.loader().load(Path.of("Kconfig"));
 * Configuration config = kconfig.resolve(Assignments.read(Path.of("defconfig")).with("NET", "y"));
 * config.write(Format.DOT_CONFIG, Path.of(".config"));
 * }</pre>
 */
public final class Kconfig {
    final Tree tree;
    final LateCalls late;
    private final Dialect dialect;
    private final String prefix;
    private final Plan plan;
    private final Map<String, Path> files;
    private final long filesChecksum;
    private final List<Diagnostic> diagnostics;
    private final List<Probe> probes;
    private final boolean portable;
    private final Set<String> environmentVariables;

    Kconfig(
            Dialect dialect,
            String prefix,
            Parser.Result parsed,
            Plan plan,
            Report report,
            Runner runner,
            LateCalls late,
            Set<String> environmentVariables) {
        this.dialect = dialect;
        this.prefix = prefix;
        this.plan = plan;
        probes = runner.probes();
        this.late = late;
        portable = runner.isPortable();
        this.environmentVariables = Collections.unmodifiableSet(environmentVariables);
        tree = parsed.tree();
        files = Collections.unmodifiableMap(parsed.files());
        filesChecksum = parsed.filesChecksum();
        diagnostics = report.diagnostics();
    }

    /** Returns a loader with the default settings. */
    public static Loader loader() {
        return new Loader();
    }

    /**
     * Gives every symbol its value. Assignments that do not hold are reported by the result, not thrown.
     *
     * @throws KconfigException if a probe that reads an option fails or is denied, or if a file has so many faulty lines
     *     that it cannot be a configuration
     */
    public Configuration resolve(Assignments assignments) {
        return resolve(assignments, true).requireAnswers();
    }

    /**
     * Like {@link #resolve}, for a tool that lets its user repair a configuration. A probe that fails gives no text, which
     * counts as n. The result lists it in {@link Configuration#failedProbes()}, and refuses to be written.
     */
    public Configuration resolveLeniently(Assignments assignments) {
        return resolve(assignments, false);
    }

    private Configuration resolve(Assignments assignments, boolean strict) {
        OptionAnswers answers = new OptionAnswers(late);
        Values values = values(assignments, Integer.MAX_VALUE, answers);
        List<Diagnostic> misfits = tree.lateOperands.isEmpty() ? List.of() : LateChecks.of(values);
        if (answers.failures().isEmpty()) {
            answers.diagnostics.addAll(misfits);
        }
        answers.close(strict);
        return new Configuration(this, assignments, values, answers);
    }

    /** Tries some layers out. A probe that fails gives no text. */
    Values values(Assignments assignments, int lastLayer) {
        return values(assignments, lastLayer, new OptionAnswers(late));
    }

    Values values(Assignments assignments, int lastLayer, Answers answers) {
        return Resolver.resolve(tree, plan, assignments.userValues(tree, prefix, lastLayer), answers);
    }

    /** Returns the operands that use {@code $(value NAME)}. With none, resolving never runs a command. */
    public List<OptionProbe> optionProbes() {
        return Collections.unmodifiableList(tree.lateOperands);
    }

    /** Returns the dialect that the tree was read in. */
    public Dialect dialect() {
        return dialect;
    }

    /** Returns what precedes symbols' names in files. */
    public String prefix() {
        return prefix;
    }

    /** Returns the root of the menu tree, whose prompt is the {@code mainmenu} title. */
    public MenuNode menu() {
        return tree.root;
    }

    /** Returns the defined symbols, in the order of their first entries. */
    public List<Symbol> symbols() {
        return Collections.unmodifiableList(tree.defined);
    }

    /** Finds a symbol that the tree defines or mentions. The name may have the prefix. */
    public Optional<Symbol> symbol(String name) {
        return Optional.ofNullable(tree.find(name, prefix));
    }

    /** Returns the symbol that turns modules on. */
    public Optional<Symbol> modulesSymbol() {
        return Optional.ofNullable(tree.modules);
    }

    /** Returns the symbol with {@code option defconfig_list}, whose defaults name files to start from. */
    public Optional<Symbol> defconfigListSymbol() {
        return Optional.ofNullable(tree.defconfigList);
    }

    /**
     * Parses an expression over this tree's symbols, such as {@code NET && GCC_VERSION >= 90000}.
     *
     * @throws KconfigException if it is malformed, or uses a name that the tree never mentions
     */
    public Expr expression(String text) {
        return TextExpression.parse(text, tree, prefix);
    }

    /** Returns the load's warnings, and the text that the tree and its commands printed. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the oddities that a load lets pass in silence: names that are never defined, idle backslashes, and entries inside help text. */
    public List<Diagnostic> remarks() {
        List<Diagnostic> all = new ArrayList<>(SwallowedEntries.in(tree, file -> true));
        all.addAll(UndefinedNames.in(tree));
        tree.trace.remarks.forEach(remark -> all.add(remark.get()));
        return List.copyOf(all);
    }

    /** Returns every command that the load asked for, in order. {@link Configuration#probes()} has those that read an option. */
    public List<Probe> probes() {
        return probes;
    }

    /**
     * Returns whether every probe would give the same answer in another working directory and with another class path,
     * so that several modules can share this load. When in doubt it is false, as after an {@code osource} or a
     * pattern. It says nothing of where a plain {@code source} found {@link #files()}.
     */
    public boolean isPortable() {
        return portable;
    }

    /** Returns the files that the load read, in order, by the names that locations use. */
    public Map<String, Path> files() {
        return files;
    }

    /**
     * Returns a checksum of the names and contents of {@link #files()} as the load read them, by which a tool can tell that
     * they have changed. It guards against accident, not attack, and may differ between versions of kconfig4j.
     */
    public long filesChecksum() {
        return filesChecksum;
    }

    /** Returns the names of the environment variables that macros read or commands name, whether set or not. */
    public Set<String> environmentVariables() {
        return environmentVariables;
    }

    TreeSymbol require(String name) {
        TreeSymbol symbol = tree.find(name, prefix);
        if (symbol == null) {
            String bare = name.substring(name.startsWith(prefix) ? prefix.length() : 0);
            throw new KconfigException(Diagnostic.error(
                    "unknown-symbol",
                    Location.of(tree.root.file.name),
                    "this tree has no symbol " + bare + tree.didYouMean(bare)));
        }
        return symbol;
    }
}
