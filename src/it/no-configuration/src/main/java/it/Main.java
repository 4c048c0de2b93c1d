package it;

public class Main {
    public static void main(String[] arguments) {
        boolean resource = Config.class.getResource("kconfig.properties") != null;
        System.out.print(Config.CONFIG_NET + " " + Config.CONFIG_PORT + " " + Config.CONFIG_SOUND + " " + resource);
    }
}
