package it.audit;

/** Part of a feature. */
public class Audit implements Runnable {
    public java.sql.Date since() {
        return new java.sql.Date(0);
    }

    @Override
    public void run() {
        new com.google.gson.Gson().toJson(since());
    }
}
