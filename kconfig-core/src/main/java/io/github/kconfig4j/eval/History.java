package io.github.kconfig4j.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Tells which layer took a lost assignment's value away, by resolving with fewer layers. */
final class History {
    static final int NEVER_HELD = -1;

    private final IntFunction<Values> upToLayer;
    private final int lastLayer;
    private final Map<Integer, Set<Losses.Loss>> lostByLayer = new HashMap<>();

    History(IntFunction<Values> upToLayer, int lastLayer) {
        this.upToLayer = upToLayer;
        this.lastLayer = lastLayer;
    }

    /** Returns a layer before which the assignment held and with which it does not, or {@link #NEVER_HELD}. */
    int takenBy(Losses.Loss loss) {
        int held = loss.assignment().layer();
        if (held == lastLayer || isLost(loss, held)) {
            return NEVER_HELD;
        }
        int lost = lastLayer;
        while (lost - held > 1) {
            int middle = (held + lost) >>> 1;
            if (isLost(loss, middle)) {
                lost = middle;
            } else {
                held = middle;
            }
        }
        return lost;
    }

    private boolean isLost(Losses.Loss loss, int layer) {
        return lostByLayer
                .computeIfAbsent(layer, last -> new HashSet<>(Losses.in(upToLayer.apply(last))))
                .contains(loss);
    }
}
