module it.app {
    requires com.google.gson;
    requires java.sql;

    exports it.audit;

    provides Runnable with
            it.audit.Audit;
}
