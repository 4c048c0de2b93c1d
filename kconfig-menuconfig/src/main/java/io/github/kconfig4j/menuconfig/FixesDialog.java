package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.solver.Answer;
import io.github.kconfig4j.solver.Fix;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Offers the solver's fixes, once it has them. */
final class FixesDialog implements Dialog {
    private final String goal;
    private final CompletableFuture<Answer> answer;
    private final Scroll scroll = new Scroll();
    private int cursor;

    /** What the user last saw. Enter must not apply a fix that arrived a moment ago. */
    private List<Fix> shown = List.of();

    private boolean waiting = true;

    FixesDialog(String goal, CompletableFuture<Answer> answer) {
        this.goal = goal;
        this.answer = answer;
    }

    boolean isWaiting() {
        return waiting;
    }

    @Override
    public View view() {
        waiting = !answer.isDone();
        shown = waiting || answer.isCompletedExceptionally()
                ? List.of()
                : answer.join().fixes();
        if (shown.isEmpty()) {
            String text = waiting
                    ? "Searching..."
                    : answer.handle((found, failure) -> String.valueOf(failure == null ? found : failure))
                            .join();
            return new View("To get " + goal, null, text.lines().toList(), -1, scroll, List.of(), "Esc back");
        }
        List<String> lines = shown.stream()
                .map(fix -> fix.toString().lines().findFirst().orElseThrow())
                .toList();
        return new View(
                "To get " + goal,
                null,
                lines,
                cursor,
                scroll,
                shown.get(cursor).toString().lines().toList(),
                "Arrows move  Enter apply  Esc back");
    }

    @Override
    public boolean press(Key key, Editor editor) {
        if (key.equals(Key.ENTER) && !shown.isEmpty()) {
            editor.document.replace(shown.get(cursor).result());
            editor.say("Applied; u takes it back.");
            return true;
        }
        cursor = key.move(cursor, shown.size());
        scroll.press(key);
        return false;
    }
}
