package it.app;

/** Prints the edition. */
public class Main {
    public static void main(String[] arguments) {
        System.out.print(it.Config.CONFIG_AUDIT);
    }
}
