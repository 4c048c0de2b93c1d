package io.github.kconfig4j;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.eval.Plan;
import io.github.kconfig4j.eval.Resolver;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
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
import java.util.function.Supplier;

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
    private final Dialect dialect;
    private final String prefix;
    private final Plan plan;
    private final Map<String, Path> files;
    private final long filesChecksum;
    private final List<Diagnostic> diagnostics;
    private final List<Supplier<Diagnostic>> remarks;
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
            Set<String> environmentVariables) {
        this.dialect = dialect;
        this.prefix = prefix;
        this.plan = plan;
        probes = runner.probes();
        portable = runner.isPortable();
        this.environmentVariables = Collections.unmodifiableSet(environmentVariables);
        tree = parsed.tree();
        files = Collections.unmodifiableMap(parsed.files());
        filesChecksum = parsed.filesChecksum();
        diagnostics = report.diagnostics();
        remarks = List.copyOf(report.remarks);
    }

    /** Returns a loader with the default settings. */
    public static Loader loader() {
        return new Loader();
    }

    /**
     * Gives every symbol its value. Assignments that do not hold are reported by the result, not thrown.
     *
     * @throws KconfigException only if a file has so many faulty lines that it cannot be a configuration
     */
    public Configuration resolve(Assignments assignments) {
        return new Configuration(this, assignments, values(assignments));
    }

    Values values(Assignments assignments) {
        return values(assignments, Integer.MAX_VALUE);
    }

    Values values(Assignments assignments, int lastLayer) {
        return Resolver.resolve(tree, plan, assignments.userValues(tree, prefix, lastLayer));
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
        List<Diagnostic> all = new ArrayList<>(SwallowedEntries.in(tree));
        all.addAll(UndefinedNames.in(tree));
        remarks.forEach(remark -> all.add(remark.get()));
        return List.copyOf(all);
    }

    /** Returns every command that the load asked for, in order. */
    public List<Probe> probes() {
        return probes;
    }

    /**
     * Returns whether every probe would give the same answer in another working directory and with another class path,
     * so that several modules can share this load. When in doubt it is false. It says nothing of where {@code source}
     * found {@link #files()}.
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
