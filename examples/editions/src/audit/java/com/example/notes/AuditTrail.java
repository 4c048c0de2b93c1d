package com.example.notes;

import java.util.ArrayList;
import java.util.List;

/** Records events. Only the enterprise edition ships this code. */
public final class AuditTrail {
    private final List<String> events = new ArrayList<>();

    private AuditTrail() {}

    public static AuditTrail open() {
        return new AuditTrail();
    }

    public void record(String event) {
        events.add(event);
    }

    /** @stub return "not in this edition"; */
    public String describe() {
        return events + ", kept for " + Config.CONFIG_AUDIT_DAYS + " days";
    }
}
