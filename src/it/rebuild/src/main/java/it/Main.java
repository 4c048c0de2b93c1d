package it;

public class Main {
    public static void main(String[] arguments) {
        System.out.print("level " + Config.CONFIG_LEVEL);
    }
}
