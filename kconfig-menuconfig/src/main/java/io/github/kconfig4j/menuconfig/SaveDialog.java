package io.github.kconfig4j.menuconfig;

import java.util.List;

/** Lists the changes, and asks whether to save them. */
final class SaveDialog implements Dialog {
    private final boolean leaving;
    private final View view;

    SaveDialog(List<String> changes, boolean leaving) {
        this.leaving = leaving;
        String count = changes.size() + (changes.size() == 1 ? " change" : " changes");
        view = new View(
                leaving ? "Save " + count + " before leaving?" : "Save " + count + "?",
                null,
                changes.isEmpty() ? List.of("No value has changed.") : changes,
                -1,
                new Scroll(),
                List.of(),
                leaving ? "y save and leave  n leave without saving  Esc go back" : "y save  Esc go back");
    }

    @Override
    public View view() {
        return view;
    }

    @Override
    public boolean press(Key key, Editor editor) {
        if (key.name().equals("y") || key.equals(Key.ENTER)) {
            try {
                editor.say(editor.document.save());
            } catch (RuntimeException e) {
                // The edits must outlive a full disk.
                editor.say("Not saved: " + e.getMessage());
                return false;
            }
        } else if (!key.name().equals("n")) {
            view.scroll().press(key);
            return false;
        }
        if (leaving) {
            editor.end();
        }
        return true;
    }
}
