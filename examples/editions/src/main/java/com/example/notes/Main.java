package com.example.notes;

/** Says what this build of the service would do. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.out.println("Notes, " + (Config.CONFIG_ENTERPRISE ? "enterprise" : "community") + " edition");
        System.out.println("  listens on " + (Config.CONFIG_TLS ? "https" : "http") + " port " + Config.CONFIG_PORT);
        if (Config.CONFIG_VIRTUAL_THREADS) {
            System.out.println("  uses virtual threads");
        } else {
            System.out.println("  uses " + Config.CONFIG_WORKERS + " threads");
        }

        // No check is needed here: with AUDIT off, AuditTrail is a generated stub that does nothing.
        AuditTrail audit = AuditTrail.open();
        audit.record("started");
        System.out.println("  audit trail: " + audit.describe());
    }
}
