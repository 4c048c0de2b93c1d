package io.github.kconfig4j.model.tree;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry, or an {@code if} block, which has no kind and never shows in the public tree. */
public final class Node implements MenuNode {
    public final @Nullable Kind kind;
    public final SourceFile file;
    public final int line;
    private final int offset;

    /** The menu, choice or {@code if} that it stands in; null for the root. */
    public final @Nullable Node block;

    /** Its number among the blocks, or -1 if it is none. */
    public int blockIndex = -1;

    public @Nullable Item item;
    public List<Property> properties = List.of();
    public @Nullable String title;
    public @Nullable Property prompt;
    /** Whether it is a {@code configdefault}, which adds defaults to a symbol and does not define it. */
    public boolean onlyDefaults;

    public int helpStart = -1;
    public int helpEnd;

    /** All of its own {@code depends on} lines. */
    public @Nullable Expr ownDependency;

    /** Its own dependency and what it inherits. */
    public @Nullable Expr fullDependency;

    /** What its contents inherit: its full dependency or, for a choice with a mode, the choice. */
    public @Nullable Expr inherited;

    /** Its {@code visible if} lines, as they hide its own title. */
    public @Nullable Expr visibleIf;

    /** The same lines, as they hide the prompts inside. */
    public @Nullable Expr ownPromptLimit;

    /** Its own limit on prompts, and those of the menus around it. */
    public @Nullable Expr promptLimit;

    /** Set in the root only. */
    @Nullable
    Tree tree;

    public @Nullable Node parent;
    public List<Node> children = List.of();

    public Node(@Nullable Kind kind, @Nullable Node block, SourceFile file, int line, int offset) {
        this.kind = kind;
        this.block = block;
        this.file = file;
        this.line = line;
        this.offset = offset;
    }

    public Property add(Property.Kind propertyKind, int propertyLine, int propertyOffset) {
        Property property = new Property(propertyKind, this, propertyLine, propertyOffset);
        properties = Property.append(properties, property);
        return property;
    }

    public Diagnostic warning(String code, String message) {
        return file.warning(code, line, offset, message);
    }

    public Diagnostic error(String code, String message) {
        return file.error(code, line, offset, message);
    }

    @Override
    public Kind kind() {
        return requireNonNull(kind);
    }

    @Override
    public Optional<Symbol> symbol() {
        return item instanceof Symbol symbol ? Optional.of(symbol) : Optional.empty();
    }

    @Override
    public Optional<Choice> choice() {
        return item instanceof Choice choice ? Optional.of(choice) : Optional.empty();
    }

    @Override
    public Optional<String> prompt() {
        return title == null ? Optional.empty() : Optional.of(file.readable(title));
    }

    @Override
    public Optional<String> help() {
        return helpStart < 0 ? Optional.empty() : Optional.of(file.readable(file.helpText(helpStart, helpEnd)));
    }

    @Override
    public Expr dependency() {
        return Exprs.orYes(fullDependency);
    }

    @Override
    public Expr visibility() {
        if (item == null) {
            return Exprs.orYes(Exprs.and(fullDependency, visibleIf));
        }
        return prompt == null
                ? Exprs.NO
                : Exprs.orYes(Exprs.and(Exprs.and(fullDependency, prompt.condition), promptLimit));
    }

    @Override
    public Optional<MenuNode> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    public List<MenuNode> children() {
        return Collections.unmodifiableList(children);
    }

    @Override
    public Location location() {
        return file.location(line, offset);
    }

    @Override
    public String toString() {
        return (item != null ? item.toString() : title) + " at " + location();
    }
}
