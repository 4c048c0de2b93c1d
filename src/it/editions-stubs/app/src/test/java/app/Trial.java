package app;

class Trial {
    void run() {
        core.Audit.byTest();
    }
}
