package it;

public class Main {
    public static void main(String[] arguments) {
        System.out.print(Metrics.names() + " " + Metrics.count());
    }
}
