package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Edit;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Place;
import io.github.kconfig4j.lsp.text.PrefixedNames;
import io.github.kconfig4j.lsp.text.Span;
import io.github.kconfig4j.model.SymbolType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Renames a symbol everywhere, or refuses. The view must be current. */
public final class Renaming {
    private static final Pattern NAME = Pattern.compile("(?!(y|m|n|if|on|\\d+|0[xX]\\p{XDigit}+)$)\\w+");

    private Renaming() {}

    /** Returns the name under the cursor, without its prefix. */
    public static Optional<Span> prepare(View view, Document file, int offset) {
        return Mentions.at(view, file, offset).map(mention -> file.span(mention.start(), mention.end()));
    }

    /** There must be a name that {@link #prepare} finds. */
    public static Map<Document, List<Edit>> rename(
            View view, Document file, int offset, String typed, Runnable checkCancelled) {
        String old = Mentions.at(view, file, offset).orElseThrow().name();
        String name =
                typed.substring(typed.startsWith(view.prefix()) ? view.prefix().length() : 0);
        if (name.equals(old)) {
            return Map.of();
        }
        checkNames(view, old, name);
        Map<Document, List<Edit>> edits = new LinkedHashMap<>();
        Map<Path, String> kconfigTexts = new HashMap<>();
        Set<View> projects = new LinkedHashSet<>(List.of(view));
        for (Search.Hit hit : Search.of(view, old, checkCancelled)) {
            if (isEditable(hit, old)) {
                List<Edit> own = hit.mentions().stream()
                        .map(each -> new Edit(each.start(), each.end(), name))
                        .toList();
                edits.put(hit.file(), own);
                projects.add(hit.view());
                if (hit.view().kindOf(hit.file()) == FileKind.KCONFIG) {
                    kconfigTexts.put(hit.file().path, Edit.apply(hit.file().text, own));
                }
            }
        }
        projects.forEach(project -> checkTree(project, old, name));
        // A leftover assignment or use would come to life.
        Search.of(view, name, checkCancelled).stream().findFirst().ifPresent(hit -> {
            throw new Refusal("The name " + name + " is already in use, in " + view.nameOf(hit.file().path) + ".");
        });
        projects.forEach(project -> checkResult(project, old, kconfigTexts));
        return edits;
    }

    private static void checkNames(View view, String old, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal("'" + name
                    + "' cannot name a symbol: use letters, digits and '_', and no number, value or keyword.");
        } else if (!view.analysis.isWhole() || view.isMisread()) {
            throw refusal(old, "the tree does not load in full, so the result cannot be checked");
        } else if (!view.isDefined(old)) {
            throw refusal(old, "no Kconfig file defines it");
        } else if (old.contains("-")) {
            throw refusal(old, "code spells its '-' in other ways");
        }
    }

    private static void checkTree(View view, String old, String name) {
        List<Place> byMacros = Navigation.spelledByMacros(view, old, role -> true);
        String stem = PrefixedNames.stem(name);
        if (view.analysis.mentions(name) || view.isDefined(name)) {
            throw new Refusal("The name " + name + " is already in use.");
        } else if ((isTristate(view, stem) && !stem.equals(old))
                || (isTristate(view, old) && view.isDefined(name + PrefixedNames.MODULE))) {
            throw new Refusal("The name " + name + " would clash with a tristate's constant that ends in "
                    + PrefixedNames.MODULE + ".");
        } else if (!byMacros.isEmpty()) {
            throw refusal(old, "a macro spells it at " + shown(view, byMacros.get(0)));
        } else if (view.fitsTemplate(old)) {
            throw refusal(old, "an entry with a macro in its name could spell it in another build");
        }
    }

    private static boolean isTristate(View view, String name) {
        return view.symbol(name)
                .filter(symbol -> symbol.type() == SymbolType.TRISTATE)
                .isPresent();
    }

    private static String shown(View view, Place place) {
        return view.nameOf(place.file()) + ":" + (place.span().startLine() + 1);
    }

    private static boolean isEditable(Search.Hit hit, String old) {
        View view = hit.view();
        FileKind kind = view.kindOf(hit.file());
        String where = view.nameOf(hit.file().path);
        if (!hit.composed().isEmpty()) {
            int start = hit.composed().get(0).start();
            throw refusal(
                    old,
                    "code puts its name together at " + shown(view, hit.file().place(start, start))
                            + ", perhaps for other symbols too");
        } else if (!view.isInWorkspace(hit.file().path)) {
            throw refusal(old, where + " has it too, and is outside the folders that are open");
        } else if (!hit.written() && kind == FileKind.KCONFIG) {
            throw refusal(old, where + " has it too, and lies among a build's outputs");
        } else if (kind == FileKind.OTHER && view.prefix().isEmpty()) {
            throw refusal(
                    old, "without a prefix, there is no telling whether the word in " + where + " means the symbol");
        }
        return hit.written() || kind == FileKind.VALUES;
    }

    /** Loads the edited tree, which must have lost the old name and nothing else. */
    private static void checkResult(View view, String old, Map<Path, String> texts) {
        Analysis after = view.loadWith(texts);
        if (after.mentions(old)) {
            throw refusal(old, "the tree would still use the old name, in a way that only a macro shows");
        } else if (errors(after).size() > errors(view.analysis).size()
                || after.kconfig().symbols().size() != view.kconfig().symbols().size()) {
            throw refusal(
                    old,
                    "the tree would not be the same afterwards"
                            + errors(after).stream()
                                    .map(error -> ": " + error.location() + ": " + error.message())
                                    .findFirst()
                                    .orElse(""));
        }
    }

    private static List<Diagnostic> errors(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }

    private static Refusal refusal(String name, String reason) {
        return new Refusal("Cannot rename " + name + ": " + reason + ".");
    }
}
