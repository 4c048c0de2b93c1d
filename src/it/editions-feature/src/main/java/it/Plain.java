package it;

/** In every edition. */
public class Plain implements Runnable {
    @Override
    public void run() {}
}
