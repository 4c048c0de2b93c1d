package it;

public class Main {
    public static void main(String[] arguments) {
        if (Config.CONFIG_AUDIT) {
            System.out.println("audit is on");
        }
        if (Config.CONFIG_CACHE) {
            System.out.println("cache is on");
        }
    }
}
