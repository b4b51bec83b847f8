package shop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Properties;

public record Product(String name, BigDecimal price) {
    /** Everything on sale, by name. */
    public static List<Product> all() {
        Properties prices = new Properties();
        try (InputStream in = Product.class.getResourceAsStream("prices.properties")) {
            prices.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return prices.stringPropertyNames().stream()
                .sorted()
                .map(name -> new Product(name, new BigDecimal(prices.getProperty(name))))
                .toList();
    }
}
