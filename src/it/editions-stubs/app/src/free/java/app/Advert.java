package app;

class Advert {
    void run() {
        core.Audit.byFeatureThatIsOn();
    }
}
