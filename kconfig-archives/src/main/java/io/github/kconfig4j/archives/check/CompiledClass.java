package io.github.kconfig4j.archives.check;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What a class file tells of the source that it was compiled from. */
final class CompiledClass extends ClassVisitor {
    private String name = "";
    private @Nullable String sourceFile;
    private boolean hasForeignLines;
    private final BitSet lines = new BitSet();
    private final Set<String> texts = new HashSet<>();
    private final Set<String> members = new HashSet<>();

    private CompiledClass() {
        super(Opcodes.ASM9);
    }

    /** A file that cannot be read as a class is known by its path alone. */
    static CompiledClass of(byte[] content, String path) {
        CompiledClass found = new CompiledClass();
        found.name = path.substring(0, path.length() - ".class".length());
        try {
            // ASM refuses the classes of a later Java by their version, though what is read here has not changed.
            byte[] older =
                    ByteBuffer.wrap(content.clone()).putInt(4, Opcodes.V17).array();
            new ClassReader(older).accept(found, ClassReader.SKIP_FRAMES);
        } catch (RuntimeException unreadable) {
            found.lines.clear();
        }
        return found;
    }

    /** Returns its package with a slash after each part. */
    String packageFolders() {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private String topLevelName() {
        return name.substring(name.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\$.*", "");
    }

    /** A class that was compiled without the name of its source is taken to be named after that. */
    boolean isFrom(String fileName) {
        return sourceFile != null ? sourceFile.equals(fileName) : fileName.startsWith(topLevelName() + ".");
    }

    /**
     * Whether it has something that one source has and another of the same name lacks, and lacks nothing the other way round: a
     * line, a name or a text. Tools that rewrite classes add to those, but nothing that only the one source has.
     */
    boolean isRatherFrom(SourceText one, SourceText other) {
        return showsOnly(one, other) && !showsOnly(other, one);
    }

    private boolean showsOnly(SourceText one, SourceText other) {
        BitSet ownLines = one.linesWithCode();
        ownLines.andNot(other.linesWithCode());
        Set<String> ownWords = words(one);
        ownWords.removeAll(words(other));
        return (!hasForeignLines && ownLines.intersects(lines))
                || ownWords.contains(topLevelName())
                || members.stream().anyMatch(ownWords::contains)
                || texts.stream()
                        .anyMatch(text -> one.text().contains('"' + text + '"')
                                && !other.text().contains(text));
    }

    private static Set<String> words(SourceText source) {
        return new HashSet<>(Arrays.asList(source.text().split("\\W+")));
    }

    @Override
    public void visit(int version, int access, String own, String signature, String parent, String[] interfaces) {
        name = own;
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String map) {
        sourceFile = source;
        // Code that was inlined or woven in has the lines of other files.
        hasForeignLines = map != null;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String field, String type, String signature, @Nullable Object value) {
        addMember(access, field);
        return null;
    }

    /** The compiler and Lombok add public members that a source may happen to mention, such as toString. */
    private void addMember(int access, String member) {
        if ((access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC)) == 0) {
            members.add(member);
        }
    }

    @Override
    public MethodVisitor visitMethod(int access, String method, String type, String signature, String[] thrown) {
        addMember(access, method);
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitLineNumber(int line, Label start) {
                lines.set(line);
            }

            @Override
            public void visitLdcInsn(Object value) {
                if (value instanceof String text) {
                    texts.add(text);
                }
            }

            @Override
            public void visitInvokeDynamicInsn(
                    String called, String descriptor, Handle bootstrap, Object... arguments) {
                // The parts of a concatenation come as one text.
                if (called.equals("makeConcatWithConstants")
                        && arguments.length > 0
                        && arguments[0] instanceof String recipe) {
                    texts.addAll(List.of(recipe.split("[\1\2]", -1)));
                }
            }
        };
    }
}
