package io.github.kconfig4j.proof.javac;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Shows javac the sources in memory as part of the class path, and throws away all that is written. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, List<JavaFileObject>> byPackage = new HashMap<>();

    /** Of the sources that declare one type, the first counts. */
    MemoryFiles(StandardJavaFileManager files, List<JavaText> onDemand) {
        super(files);
        Set<String> seen = new HashSet<>();
        for (JavaText text : onDemand) {
            for (String type : text.types()) {
                if (seen.add(type)) {
                    byPackage
                            .computeIfAbsent(
                                    type.substring(0, Math.max(0, type.lastIndexOf('.'))), unused -> new ArrayList<>())
                            .add(new InMemory(text, type));
                }
            }
        }
    }

    static JavaFileObject of(JavaText text) {
        return new InMemory(text, "");
    }

    private static final class InMemory extends SimpleJavaFileObject {
        private final JavaText text;
        private final String listedAs;

        InMemory(JavaText text, String listedAs) {
            super(new File(text.path()).toURI(), Kind.SOURCE);
            this.text = text;
            this.listedAs = listedAs;
        }

        @Override
        public String getName() {
            return text.path();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text.content();
        }

        @Override
        public OutputStream openOutputStream() {
            return OutputStream.nullOutputStream();
        }
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> found = new ArrayList<>(byPackage.getOrDefault(packageName, List.of()));
        super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
                .forEach(found::add);
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof InMemory source ? source.listedAs : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return one.toUri().equals(other.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
        return of(new JavaText(className + kind.extension, List.of(), ""));
    }

    @Override
    public FileObject getFileForOutput(
            Location location, String packageName, String relativeName, @Nullable FileObject sibling) {
        return of(new JavaText(relativeName, List.of(), ""));
    }
}
