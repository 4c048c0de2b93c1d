package com.example.shop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class CsvExport {
    private final Orders orders;

    CsvExport(Orders orders) {
        this.orders = orders;
    }

    @GetMapping(path = "/orders.csv", produces = "text/csv")
    String csv() throws IOException {
        StringBuilder out = new StringBuilder();
        if (Config.CONFIG_EXPORT_HEADER) {
            out.append(new ClassPathResource("header.csv").getContentAsString(StandardCharsets.UTF_8));
        }
        for (Orders.Order order : orders.all()) {
            out.append(CSVFormat.DEFAULT.format(order.item(), order.count())).append('\n');
        }
        return out.toString();
    }
}
