package io.github.kconfig4j.lsp.protocol;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server, from its first message to its last. */
public final class Server implements LanguageServer {
    /** A chain of dependencies is followed by recursion, and can be as long as a tree is large. */
    private static final long STACK_BYTES = 256L << 20;

    private final Session session = new Session();
    private final ExecutorService threads = Executors.newCachedThreadPool(Server::thread);
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Server() {}

    /** Serves one editor until it says to exit or goes away, and returns the exit status. */
    public static int serve(InputStream in, OutputStream out) {
        Server server = new Server();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, server.threads, UnaryOperator.identity());
        Publisher publisher = new Publisher(server.session, launcher.getRemoteProxy(), Server::thread);
        server.session.publisher = publisher;
        Future<Void> listening = launcher.startListening();
        server.threads.execute(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException ended) {
                // However the input ended, the editor is gone.
            }
            server.exit();
        });
        int status = server.exitStatus.join();
        publisher.stop();
        server.threads.shutdown();
        return status;
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "kconfig-lsp", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors send only the root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .orElse(List.of())
                .forEach(folder -> session.uris.addFolder(folder.getUri()));
        Optional.ofNullable(params.getRootUri()).ifPresent(session.uris::addFolder);
        session.workspace.folders(session.uris.folders());
        session.configure(params.getInitializationOptions());
        session.takesMarkdown = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
        return CompletableFuture.completedFuture(new InitializeResult(
                capabilities(),
                new ServerInfo("kconfig4j", Server.class.getPackage().getImplementationVersion())));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities all = new ServerCapabilities();
        all.setTextDocumentSync(sync);
        all.setWorkspace(new WorkspaceServerCapabilities(folders));
        all.setHoverProvider(true);
        all.setCompletionProvider(new CompletionOptions(false, List.of("(", "\"", "/", "=")));
        all.setDefinitionProvider(true);
        all.setReferencesProvider(true);
        all.setDocumentSymbolProvider(true);
        all.setWorkspaceSymbolProvider(true);
        all.setFoldingRangeProvider(true);
        all.setDocumentLinkProvider(new DocumentLinkOptions(false));
        all.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        all.setRenameProvider(new RenameOptions(true));
        return all;
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is no trace to turn on.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitStatus.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentService(session, threads);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new FolderService(session, threads);
    }
}
