package com.example.shop;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Orders {
    record Order(String item, int count) {}

    @GetMapping("/orders")
    List<Order> all() {
        return Stream.of(new Order("tea", 2), new Order("cups, large", 6), new Order("kettle", 1))
                .limit(Config.CONFIG_MAX_ORDERS)
                .toList();
    }
}
