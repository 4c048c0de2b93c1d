package it;

import java.util.List;

public class Metrics {
    private static class Store {
        static final List<String> NAMES = List.of("real");
    }

    public static List<String> names() {
        return Store.NAMES;
    }

    /** @stub return -1; */
    public static int count() {
        return Store.NAMES.size();
    }
}
