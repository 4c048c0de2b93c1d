package com.example.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CsvExportTest {
    @Test
    void quotesAnItemWithAComma() throws IOException {
        assertTrue(new CsvExport(new Orders()).csv().contains("\"cups, large\",6\n"));
    }
}
