package shop;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

public record Product(String name, BigDecimal price) {
    /** Everything on sale. */
    public static List<Product> all() throws IOException {
        List<Product> products = new ArrayList<>();
        try (InputStream in = Product.class.getResourceAsStream("prices.txt")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                String[] parts = line.strip().split("=");
                products.add(new Product(parts[0], new BigDecimal(parts[1])));
            }
        }
        return products;
    }
}
