package it;

public class Main {
    public static void main(String[] arguments) {
        System.out.print(it.lib_core.Config.CONFIG_LIMIT);
    }
}
