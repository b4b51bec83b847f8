package library;

import java.math.BigDecimal;
import java.time.LocalDate;

public record Book(long isbn, String title, Genre genre, BigDecimal price, LocalDate published) {
    public static Book of(long isbn, String title, Genre genre) {
        return new Book(isbn, title, genre, new BigDecimal("9.50"), LocalDate.of(1965, 8, 1));
    }
}
