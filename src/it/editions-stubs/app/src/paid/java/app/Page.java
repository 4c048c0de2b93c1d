package app;

public class Page {
    public static core.Entry find(core.Filter filter) {
        core.Audit.byFeatureThatIsOff();
        return new core.Entry();
    }

    public static void rank(core.Ranking ranking) {}
}
