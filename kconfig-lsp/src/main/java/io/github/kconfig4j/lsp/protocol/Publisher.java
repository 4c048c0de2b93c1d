package io.github.kconfig4j.lsp.protocol;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.lsp.feature.Problem;
import io.github.kconfig4j.lsp.feature.Problems;
import io.github.kconfig4j.lsp.project.OpenFiles;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Keeps the editor's marks up to date, on a thread of its own. Edits that come while it works are taken together. */
final class Publisher {
    private static final long LOOK_AT_DISK_SECONDS = 2;

    /** The editor drops a file's marks when its text changes, so the same marks for a new text are news. */
    private record Marks(@Nullable Document document, List<Problem> problems) {}

    private final Session session;
    private final LanguageClient client;
    private final ScheduledExecutorService thread;
    private final AtomicBoolean due = new AtomicBoolean();
    private final Set<String> said = new HashSet<>();
    private final Map<Path, Marks> published = new HashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // The work catches its own faults.
    Publisher(Session session, LanguageClient client, ThreadFactory threads) {
        this.session = session;
        this.client = client;
        thread = Executors.newSingleThreadScheduledExecutor(threads);
        thread.scheduleWithFixedDelay(this::refresh, LOOK_AT_DISK_SECONDS, LOOK_AT_DISK_SECONDS, TimeUnit.SECONDS);
    }

    void textChanged() {
        if (due.compareAndSet(false, true)) {
            thread.execute(() -> {
                due.set(false);
                guarded(this::publish);
            });
        }
    }

    void diskChanged() {
        thread.execute(this::refresh);
    }

    void stop() {
        thread.shutdown();
    }

    private void refresh() {
        guarded(() -> {
            if (session.workspace.refresh(session.open)) {
                publish();
            }
        });
    }

    private void publish() {
        OpenFiles open = session.open;
        Set<Path> marked = new HashSet<>();
        Set<Analysis> seen = new HashSet<>();
        // The file that is being typed comes first.
        for (Document file : open.byPath().values().stream()
                .sorted(Comparator.comparing(this::hasMarks))
                .toList()) {
            guarded(() -> session.workspace
                    .current(file, open)
                    .filter(unused -> isFresh(open))
                    .ifPresent(view -> {
                        FileKind kind = view.kindOf(file);
                        if (kind == FileKind.KCONFIG || kind == FileKind.VALUES) {
                            say(MessageType.Warning, view.advice);
                            send(file.path, new Marks(file, Problems.in(view, file)));
                            marked.add(file.path);
                        }
                        if (seen.add(view.analysis)) {
                            Problems.inClosedFiles(view).forEach((path, problems) -> {
                                if (marked.add(path)) {
                                    send(path, new Marks(null, problems));
                                }
                            });
                        }
                    }));
            if (!isFresh(open)) {
                return;
            }
        }
        for (Path path : List.copyOf(published.keySet())) {
            if (!marked.contains(path)) {
                send(path, new Marks(null, List.of()));
                published.remove(path);
            }
        }
    }

    private boolean hasMarks(Document file) {
        Marks marks = published.get(file.path);
        return marks != null && file.equals(marks.document);
    }

    /** If not, another round is due anyway. */
    private boolean isFresh(OpenFiles open) {
        return session.open.generation() == open.generation();
    }

    private void send(Path file, Marks marks) {
        if (marks.equals(published.put(file, marks))) {
            return;
        }
        client.publishDiagnostics(new PublishDiagnosticsParams(
                session.uris.of(file),
                marks.problems.stream().map(Wire::diagnostic).toList(),
                marks.document == null ? null : marks.document.version));
    }

    private void say(MessageType type, @Nullable String message) {
        if (message != null && said.add(message)) {
            client.showMessage(new MessageParams(type, message));
        }
    }

    /** A fault in one file must not end the marks of all others, nor those of the next edit. */
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError tooLarge) {
            say(
                    MessageType.Error,
                    "kconfig needs more memory for this tree; raise the limit, as in KCONFIG_JAVA_OPTS=-Xmx2g");
        } catch (RuntimeException | StackOverflowError fault) {
            say(MessageType.Error, "kconfig could not check a file: " + fault);
        }
    }
}
