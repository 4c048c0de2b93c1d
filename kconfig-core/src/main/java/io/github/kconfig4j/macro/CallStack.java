package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.util.ArrayList;
import java.util.List;

/** The calls under way in one expansion, and the limits on all the expansions of a load. */
final class CallStack {
    private static final int MAX_DEPTH = 256;
    private static final int MAX_SIZE = 4 << 20;
    private static final long MAX_WORK = 64L << 20;
    private static final int WORK_PER_CALL = 32;
    private static final int SHOWN = 8;

    private final List<Definition> functions = new ArrayList<>();
    private int depth;
    private long work;

    void reset() {
        for (Definition function : functions) {
            function.active = 0;
        }
        functions.clear();
        depth = 0;
    }

    boolean isOutermost() {
        return depth == 0;
    }

    void enterCall(Site site) {
        if (++depth > MAX_DEPTH) {
            throw failure(site, "limit", "macro calls nest deeper than the limit of " + MAX_DEPTH);
        }
        spend(WORK_PER_CALL, site);
    }

    void leaveCall() {
        depth--;
    }

    void enterFunction(Definition function) {
        functions.add(function);
        function.active++;
    }

    void leaveFunction() {
        functions.remove(functions.size() - 1).active--;
    }

    void spend(int characters, Site site) {
        work += characters;
        if (work > MAX_WORK) {
            throw failure(site, "limit", "expanding macros takes more work than the limit of 64 Mi characters");
        }
    }

    void checkSize(int characters, Site site) {
        if (characters > MAX_SIZE) {
            throw failure(site, "limit", "a macro expands to more than the limit of 4 Mi characters");
        }
    }

    /** Names the functions under way, innermost first. */
    List<String> chain() {
        List<String> chain = new ArrayList<>();
        for (int i = functions.size() - 1; i >= 0 && chain.size() < SHOWN; i--) {
            Definition function = functions.get(i);
            if (!function.name.startsWith(".")) {
                chain.add("in the macro " + function.name + " (" + function.origin + ")");
            }
        }
        return chain;
    }

    KconfigException failure(Site site, String code, String message) {
        return new KconfigException(site.error(code, message).withNotes(chain()));
    }
}
