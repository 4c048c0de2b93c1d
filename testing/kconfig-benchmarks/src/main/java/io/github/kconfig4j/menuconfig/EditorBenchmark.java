package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times each key and the drawing after it. It stands in the editor's package to reach the editor without a terminal. */
public final class EditorBenchmark {
    private static final String KEYS =
            "down down enter down down y n ? down escape z end home z escape / n e t enter space space u u / d r m enter n y enter page-down z page-down z escape s escape";
    private static final int ROUNDS = 10;

    private EditorBenchmark() {}

    public static void run(Configuration defconfig) {
        Configuration start =
                defconfig.kconfig().resolve(Assignments.parse(defconfig.render(Format.DOT_CONFIG), ".config"));
        // As the program does before its first screen.
        Editor.warmUp(start);
        List<Double> millis = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Editor editor = new Editor(start, config -> "", Runnable::run);
            Screen screen = new Screen(editor, true);
            // The first screen comes before any key.
            screen.draw(80, 24);
            for (String name : KEYS.split(" ", -1)) {
                long before = System.nanoTime();
                editor.press(
                        name.equals("space")
                                ? Key.typing(" ")
                                : name.length() == 1 ? Key.typing(name) : Key.named(name));
                screen.draw(80, 24);
                millis.add((System.nanoTime() - before) / 1e6);
            }
        }
        Collections.sort(millis);
        System.out.printf(
                "%d keys: median %.1f ms, 95th percentile %.1f ms, longest %.1f ms%n",
                millis.size(),
                millis.get(millis.size() / 2),
                millis.get(millis.size() * 95 / 100),
                millis.get(millis.size() - 1));
    }
}
