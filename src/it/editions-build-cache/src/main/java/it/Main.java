package it;

/** Prints the edition. */
public class Main {
    public static void main(String[] arguments) {
        System.out.print(Config.CONFIG_AUDIT);
    }
}
