module it.app {
    exports it;

    provides Runnable with
            it.Plain;
}
