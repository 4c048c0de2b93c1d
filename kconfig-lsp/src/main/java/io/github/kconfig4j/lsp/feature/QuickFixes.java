package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.analysis.Doubts;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.lsp.project.Layers;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Edit;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.ValueLine;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.Fix;
import io.github.kconfig4j.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The edits that end a problem. The view must be current. */
public final class QuickFixes {
    /** Edits of the file that has the problem. */
    public record QuickFix(String title, Problem problem, List<Edit> edits) {}

    private record Tried(QuickFix fix, int newProblems) {}

    private static final Pattern SUGGESTION = Pattern.compile("; did you mean ([\\w-]+)\\?");
    private static final Set<String> SOLVABLE = Set.of(
            "unmet-dependency",
            "lost-choice",
            "no-prompt",
            "overridden-by-select",
            "overridden-by-set",
            "no-modules",
            "out-of-range",
            "forced-on");
    private static final Duration SOLVER_TIME = Duration.ofSeconds(5);

    /** A selection may hold hundreds. */
    private static final int MAX_SOLVED = 3;

    private final View view;
    private final Document file;
    private final List<Problem> problems;

    private QuickFixes(View view, Document file) {
        this.view = view;
        this.file = file;
        problems = Problems.in(view, file);
    }

    public static List<QuickFix> forLines(View view, Document file, int first, int last, Runnable checkCancelled) {
        QuickFixes fixes = new QuickFixes(view, file);
        List<QuickFix> found = new ArrayList<>();
        int solved = 0;
        for (Problem problem : fixes.problems) {
            if (problem.span().startLine() <= last && first <= problem.span().endLine()) {
                fixes.ofTypo(problem).ifPresent(found::add);
                if (SOLVABLE.contains(problem.code()) && solved++ < MAX_SOLVED) {
                    checkCancelled.run();
                    found.addAll(fixes.ofSolver(problem));
                }
            }
        }
        return found;
    }

    private Optional<QuickFix> ofTypo(Problem problem) {
        Matcher meant = SUGGESTION.matcher(problem.message());
        if (!meant.find()) {
            return Optional.empty();
        }
        int start = file.offset(problem.span().startLine(), problem.span().startColumn());
        int end = file.offset(problem.span().endLine(), problem.span().endColumn());
        if (view.kindOf(file) == FileKind.VALUES) {
            return ValueLine.of(file, problem.span().startLine(), view.prefix())
                    .map(line -> change(problem, line.nameStart(), line.nameEnd(), meant.group(1)));
        }
        // In a macro call, the message quotes the name that is meant.
        Matcher quoted = Pattern.compile("'([\\w-]+)'").matcher(problem.message());
        String marked = file.text.substring(start, end);
        String typed = marked.contains("$") && quoted.find() ? quoted.group(1) : marked;
        int at = marked.indexOf(typed);
        return at < 0
                ? Optional.empty()
                : Optional.of(change(problem, start + at, start + at + typed.length(), meant.group(1)));
    }

    private static QuickFix change(Problem problem, int start, int end, String word) {
        return new QuickFix("Change to " + word, problem, List.of(new Edit(start, end, word)));
    }

    private List<QuickFix> ofSolver(Problem problem) {
        int line = problem.span().startLine();
        Configuration config = new Layers(view).with(file);
        Symbol symbol = ValueLine.of(file, line, view.prefix())
                .flatMap(parts -> view.symbol(parts.name()))
                .orElse(null);
        String wanted = symbol == null ? null : config.assigned(symbol).orElse(null);
        if (symbol == null || wanted == null) {
            return List.of();
        }
        return Solver.of(config).timeout(SOLVER_TIME).enable(List.of(symbol.name() + "=" + wanted)).fixes().stream()
                .flatMap(fix -> tried(changes(fix, config, symbol, wanted), problem, symbol).stream())
                .sorted(Comparator.comparingInt(Tried::newProblems))
                .map(Tried::fix)
                .toList();
    }

    /** A new pick of a choice also takes back this file's earlier one, which could no longer hold. */
    private Map<String, String> changes(Fix fix, Configuration before, Symbol goal, String wanted) {
        Map<String, String> changes = new LinkedHashMap<>(fix.assignments());
        Set<String> named =
                ValueLine.all(file, view.prefix()).map(ValueLine::name).collect(Collectors.toSet());
        for (String name : fix.assignments().keySet()) {
            view.symbol(name).flatMap(Symbol::choice).stream()
                    .flatMap(choice -> choice.members().stream())
                    .filter(member -> named.contains(member.name())
                            && before.assigned(member).equals(Optional.of("y"))
                            && !fix.result().isEnabled(member.name()))
                    .forEach(member -> changes.put(member.name(), "n"));
        }
        changes.remove(goal.name(), wanted);
        return changes;
    }

    /** Reads the edited text as a build would, and keeps the fix only if the assignment holds then. */
    private Optional<Tried> tried(Map<String, String> changes, Problem problem, Symbol goal) {
        Map<String, String> lines = new LinkedHashMap<>();
        changes.forEach((name, value) -> lines.put(name, assignment(name, value)));
        List<Edit> edits = edits(lines, problem.span().startLine());
        Document edited = new Document(file.path, file.language, file.version, Edit.apply(file.text, edits));
        Configuration after = new Layers(view).with(edited);
        Set<String> failing = failingNames(edited, ValueProblems.of(view, edited, after));
        if (edits.isEmpty()
                || failing.contains(goal.name())
                || lines.keySet().stream().anyMatch(failing::contains)
                || new Doubts(after).isDoubtful(goal)) {
            return Optional.empty();
        }
        failing.removeAll(failingNames(file, problems));
        String title = "Set "
                + lines.keySet().stream()
                        .map(name -> name + "=" + changes.get(name))
                        .collect(Collectors.joining(", "))
                + (failing.isEmpty() ? "" : ", which defeats the assignment of " + Text.some(failing, 3));
        return Optional.of(new Tried(new QuickFix(title, problem, edits), failing.size()));
    }

    private Set<String> failingNames(Document text, List<Problem> found) {
        Set<String> names = new TreeSet<>();
        found.stream()
                .filter(each -> each.severity() != Diagnostic.Severity.INFO)
                .forEach(each -> ValueLine.of(text, each.span().startLine(), view.prefix())
                        .ifPresent(line -> names.add(line.name())));
        return names;
    }

    private String assignment(String name, String value) {
        SymbolType type = view.symbol(name).orElseThrow().type();
        return type.isLogical() && value.equals("n")
                ? "# " + view.prefix() + name + " is not set"
                : view.prefix() + name + "=" + (type == SymbolType.STRING ? Assignments.quote(value) : value);
    }

    /** Changes the lines that name a symbol already. The others go below {@code line}, since a comment above it is about it. */
    private List<Edit> edits(Map<String, String> lines, int line) {
        List<Edit> edits = new ArrayList<>();
        Map<String, String> missing = new LinkedHashMap<>(lines);
        for (int i = 0; i < file.lineCount(); i++) {
            ValueLine parts = ValueLine.of(file, i, view.prefix()).orElse(null);
            String replacement = parts == null ? null : lines.get(parts.name());
            if (parts != null && replacement != null) {
                // A comment moves to a line of its own, where every dialect takes it for one.
                String comment =
                        file.text.substring(parts.end(), file.lineEnd(i)).strip();
                String kept = comment.isEmpty() ? "" : (comment.startsWith("#") ? "" : "# ") + comment + "\n";
                edits.add(new Edit(parts.start(), file.lineEnd(i), kept + replacement));
                missing.remove(parts.name());
            }
        }
        if (!missing.isEmpty()) {
            edits.add(new Edit(file.lineEnd(line), file.lineEnd(line), "\n" + String.join("\n", missing.values())));
        }
        return edits;
    }
}
