package io.github.kconfig4j.lsp.protocol;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.lsp.feature.Completion;
import io.github.kconfig4j.lsp.feature.Navigation;
import io.github.kconfig4j.lsp.feature.Outline;
import io.github.kconfig4j.lsp.feature.QuickFixes;
import io.github.kconfig4j.lsp.feature.Refusal;
import io.github.kconfig4j.lsp.feature.Renaming;
import io.github.kconfig4j.lsp.feature.Tooltips;
import io.github.kconfig4j.lsp.project.OpenFiles;
import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Edit;
import io.github.kconfig4j.lsp.text.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages about one file. Each request works on another thread, with the texts as they were when it came. */
final class DocumentService implements TextDocumentService {
    /** A request's file in its project. */
    private record Asked(View view, Document file, Runnable checkCancelled) {
        int offset(Position position) {
            return file.offset(position.getLine(), position.getCharacter());
        }
    }

    private enum Load {
        /** As last loaded, for an answer at once. */
        LATEST,
        CURRENT
    }

    private final Session session;
    private final ExecutorService threads;

    DocumentService(Session session, ExecutorService threads) {
        this.session = session;
        this.threads = threads;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        Uris.realPath(item.getUri()).ifPresent(path -> {
            session.uris.open(path, item.getUri());
            session.change(session.open.with(new Document(
                    path, Objects.requireNonNullElse(item.getLanguageId(), ""), item.getVersion(), item.getText())));
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
        Uris.realPath(params.getTextDocument().getUri())
                .map(session.open.byPath()::get)
                .filter(unused -> !changes.isEmpty())
                .ifPresent(old -> session.change(session.open.with(new Document(
                        old.path,
                        old.language,
                        Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0),
                        changes.get(changes.size() - 1).getText()))));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        Uris.realPath(params.getTextDocument().getUri()).ifPresent(path -> session.change(session.open.without(path)));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.diskChanged();
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                Load.LATEST,
                null,
                asked -> Tooltips.at(asked.view, asked.file, asked.offset(params.getPosition()))
                        .map(tooltip -> Wire.hover(tooltip, session.takesMarkdown))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                Load.LATEST,
                Either.forLeft(List.of()),
                asked -> Either.forRight(Wire.completion(
                        asked.file, Completion.at(asked.view, asked.file, asked.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                Load.CURRENT,
                Either.forLeft(List.of()),
                asked -> Either.forLeft(
                        locations(Navigation.definition(asked.view, asked.file, asked.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                Load.CURRENT,
                List.of(),
                asked -> locations(Navigation.references(
                        asked.view,
                        asked.file,
                        asked.offset(params.getPosition()),
                        params.getContext().isIncludeDeclaration(),
                        asked.checkCancelled)));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                Load.LATEST,
                List.of(),
                asked -> Outline.of(asked.view, asked.file).stream()
                        .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(Wire.symbol(item)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                Load.LATEST,
                List.of(),
                asked -> Outline.folds(asked.view, asked.file).stream()
                        .map(fold -> new FoldingRange(fold.first(), fold.last()))
                        .toList());
    }

    /** A link has one target. For a pattern with more, the definition lists them. */
    @Override
    public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
        return answer(
                params.getTextDocument(),
                Load.CURRENT,
                List.of(),
                asked -> Navigation.links(asked.view, asked.file).stream()
                        .filter(link -> link.targets().size() == 1)
                        .map(link -> new DocumentLink(
                                Wire.range(link.span()),
                                session.uris.of(link.targets().get(0))))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        Range range = params.getRange();
        return answer(
                params.getTextDocument(),
                Load.CURRENT,
                List.of(),
                asked -> QuickFixes.forLines(
                                asked.view,
                                asked.file,
                                range.getStart().getLine(),
                                range.getEnd().getLine(),
                                asked.checkCancelled)
                        .stream()
                        .map(fix -> {
                            CodeAction action = new CodeAction(fix.title());
                            action.setKind(CodeActionKind.QuickFix);
                            action.setDiagnostics(List.of(Wire.diagnostic(fix.problem())));
                            action.setEdit(workspaceEdit(Map.of(asked.file, fix.edits())));
                            return Either.<Command, CodeAction>forRight(action);
                        })
                        .toList());
    }

    @Override
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                Load.LATEST,
                null,
                asked -> Renaming.prepare(asked.view, asked.file, asked.offset(params.getPosition()))
                        .map(span -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                Wire.range(span)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), Load.CURRENT, null, asked -> {
            int offset = asked.offset(params.getPosition());
            if (Renaming.prepare(asked.view, asked.file, offset).isEmpty()) {
                return null;
            }
            Map<Document, List<Edit>> edits =
                    Renaming.rename(asked.view, asked.file, offset, params.getNewName(), asked.checkCancelled);
            // The search can take seconds, and the edits would land in the wrong places.
            for (Document file : edits.keySet()) {
                if (session.open
                        .read(file.path)
                        .filter(now -> now.text.equals(file.text))
                        .isEmpty()) {
                    throw error(
                            ResponseErrorCode.ContentModified,
                            file.path + " has changed meanwhile. Nothing was renamed.");
                }
            }
            return workspaceEdit(edits);
        });
    }

    private <T> CompletableFuture<T> answer(
            TextDocumentIdentifier document, Load load, @Nullable T nothing, Function<Asked, @Nullable T> work) {
        OpenFiles open = session.open;
        return CompletableFutures.computeAsync(threads, cancel -> {
            Document file = Uris.realPath(document.getUri()).flatMap(open::read).orElse(null);
            if (file == null) {
                return nothing;
            }
            Optional<View> view =
                    load == Load.LATEST ? session.workspace.latest(file, open) : session.workspace.current(file, open);
            try {
                return view.isEmpty() ? nothing : work.apply(new Asked(view.get(), file, cancel::checkCanceled));
            } catch (Refusal | KconfigException refusal) {
                throw error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
            }
        });
    }

    private static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private List<Location> locations(List<Place> places) {
        return places.stream()
                .map(place -> new Location(session.uris.of(place.file()), Wire.range(place.span())))
                .toList();
    }

    private WorkspaceEdit workspaceEdit(Map<Document, List<Edit>> edits) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        edits.forEach((file, own) -> changes.put(session.uris.of(file.path), Wire.edits(file, own)));
        return new WorkspaceEdit(changes);
    }
}
