package it;

/** Part of a feature. */
public class Audit implements Runnable {
    @Override
    public void run() {
        new com.google.gson.Gson().toJson(Config.CONFIG_DAYS);
    }
}
