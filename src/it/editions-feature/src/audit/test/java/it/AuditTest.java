package it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class AuditTest {
    @Test
    void findsItsResource() throws Exception {
        byte[] days = getClass().getResourceAsStream("/expected.txt").readAllBytes();
        assertEquals(Config.CONFIG_DAYS + "\n", new String(days));
    }
}
