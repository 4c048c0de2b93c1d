package io.github.kconfig4j.lsp.protocol;

import io.github.kconfig4j.lsp.feature.Navigation;
import io.github.kconfig4j.lsp.project.OpenFiles;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The messages about the editor's folders and settings. */
final class FolderService implements WorkspaceService {
    private final Session session;
    private final ExecutorService threads;

    FolderService(Session session, ExecutorService threads) {
        this.session = session;
        this.threads = threads;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        session.configure(params.getSettings());
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.diskChanged();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> session.uris.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> session.uris.addFolder(folder.getUri()));
        session.workspace.folders(session.uris.folders());
        session.diskChanged();
    }

    /** The newer class of symbols looks the same on the wire. */
    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        OpenFiles open = session.open;
        return CompletableFuture.supplyAsync(
                () -> Either.forRight(Navigation.symbols(session.workspace.all(open), params.getQuery()).stream()
                        .map(entry -> new WorkspaceSymbol(
                                entry.name(),
                                SymbolKind.Variable,
                                Either.forLeft(new Location(
                                        session.uris.of(entry.place().file()),
                                        Wire.range(entry.place().span())))))
                        .toList()),
                threads);
    }
}
