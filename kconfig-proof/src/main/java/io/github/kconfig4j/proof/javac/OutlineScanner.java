package io.github.kconfig4j.proof.javac;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import io.github.kconfig4j.stubs.survey.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Makes the outline of one file. The argument of each visit says whether the tree is part of a signature. */
final class OutlineScanner extends TreeScanner<@Nullable Void, Boolean> {
    /** No initializer of these kinds is a constant. */
    private static final Set<Tree.Kind> COMPUTED = EnumSet.of(
            Tree.Kind.NEW_CLASS, Tree.Kind.NEW_ARRAY, Tree.Kind.METHOD_INVOCATION, Tree.Kind.LAMBDA_EXPRESSION);

    private final Syntax.Parsed parsed;
    private final String text;
    private final Set<String> members = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> signatureWords = new HashSet<>();
    private final Set<String> packages = new HashSet<>();
    private final List<String> wildcards = new ArrayList<>();
    private final StringBuilder skeleton = new StringBuilder();
    private int copied;

    OutlineScanner(Syntax.Parsed parsed, String text) {
        this.parsed = parsed;
        this.text = text;
    }

    Outline outline() {
        CompilationUnitTree unit = parsed.unit();
        String home = Objects.toString(unit.getPackageName(), "");
        packages.add(home);
        scan(unit.getPackageAnnotations(), true);
        scan(unit.getImports(), false);
        scan(unit.getTypeDecls(), true);
        List<String> types = unit.getTypeDecls().stream()
                .filter(ClassTree.class::isInstance)
                .map(type -> (home.isEmpty() ? "" : home + ".") + ((ClassTree) type).getSimpleName())
                .toList();
        skeleton.append(text, copied, text.length());
        return new Outline(
                types,
                Set.copyOf(members),
                Set.copyOf(words),
                Set.copyOf(signatureWords),
                Set.copyOf(packages),
                wildcards,
                skeleton.toString());
    }

    private void use(Name name, boolean inSignature) {
        String word = name.toString();
        words.add(word);
        if (inSignature) {
            signatureWords.add(word);
        }
    }

    private void declare(Name name, boolean inSignature) {
        use(name, false);
        if (inSignature) {
            members.add(name.toString());
        }
    }

    private void replace(Tree tree, String replacement) {
        int start = (int) parsed.positions().getStartPosition(parsed.unit(), tree);
        int end = (int) parsed.positions().getEndPosition(parsed.unit(), tree);
        if (parsed.isWhole() && start >= copied && end >= start) {
            skeleton.append(text, copied, start).append(replacement);
            copied = end;
        }
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean inSignature) {
        use(tree.getName(), inSignature);
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean inSignature) {
        use(tree.getIdentifier(), inSignature);
        String owner = dotted(tree.getExpression());
        if (owner != null) {
            packages.add(owner);
            if (tree.getIdentifier().contentEquals("*")) {
                wildcards.add(owner);
            }
        }
        return super.visitMemberSelect(tree, inSignature);
    }

    private static @Nullable String dotted(Tree tree) {
        if (tree instanceof MemberSelectTree select) {
            String owner = dotted(select.getExpression());
            return owner == null ? null : owner + "." + select.getIdentifier();
        }
        return tree instanceof IdentifierTree name ? name.getName().toString() : null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, Boolean inSignature) {
        use(tree.getName(), false);
        return super.visitMemberReference(tree, inSignature);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Boolean inSignature) {
        declare(tree.getSimpleName(), inSignature);
        return super.visitClass(tree, inSignature);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, Boolean inSignature) {
        declare(tree.getName(), inSignature);
        return super.visitMethod(tree, inSignature);
    }

    @Override
    public @Nullable Void visitBlock(BlockTree tree, Boolean inSignature) {
        if (inSignature) {
            replace(tree, "{ throw null; }");
        }
        return super.visitBlock(tree, false);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, Boolean inSignature) {
        declare(tree.getName(), inSignature);
        scan(tree.getModifiers(), inSignature);
        scan(tree.getType(), inSignature);
        ExpressionTree value = tree.getInitializer();
        if (value != null && inSignature && COMPUTED.contains(value.getKind()) && isWrittenOut(tree)) {
            replace(value, "null");
        }
        return scan(value, false);
    }

    /** An enum's constant has an initializer and a type that are not in the text. */
    private boolean isWrittenOut(VariableTree field) {
        return field.getType() != null && parsed.positions().getEndPosition(parsed.unit(), field.getType()) >= 0;
    }
}
