package core;

@org.jspecify.annotations.NullMarked
public class Audit {
    public static void byMain() {}

    public static void byTest() {}

    public static void byFeatureThatIsOn() {}

    public static void byFeatureThatIsOff() {}

    public static void byModuleThatIsOff() {}
}
