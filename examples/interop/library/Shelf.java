package library;

import java.util.*;
import java.util.function.Predicate;

public class Shelf {
    private final List<Book> books = new ArrayList<>();

    public static Shelf sample() {
        Shelf shelf = new Shelf();
        shelf.add(Book.of(9780441013593L, "Dune", Genre.FICTION));
        shelf.add(Book.of(9780345539434L, "Cosmos", Genre.SCIENCE));
        return shelf;
    }

    public static int sum(List<Integer> pages) {
        return pages.stream().mapToInt(Integer::intValue).sum();
    }

    public void add(Book book) {
        books.add(book);
    }

    public List<Book> books() {
        return books;
    }

    public Optional<Book> find(String title) {
        return books.stream().filter(book -> book.title().equals(title)).findFirst();
    }

    public Optional<Book> find(long isbn) {
        return books.stream().filter(book -> book.isbn() == isbn).findFirst();
    }

    public List<Book> find(Genre genre) {
        return books.stream().filter(book -> book.genre() == genre).toList();
    }

    public Map<String, Integer> titleLengths() {
        Map<String, Integer> lengths = new TreeMap<>();
        for (Book book : books) lengths.put(book.title(), book.title().length());
        return lengths;
    }

    public int count(Predicate<Book> test) {
        return (int) books.stream().filter(test).count();
    }

    public int charge(int days, Fee fee) {
        return books.size() * fee.cents(days);
    }

    public Loan lend(String title) {
        try {
            Book book = find(title).orElseThrow();
            books.remove(book);
            return new Loan(this, book);
        } catch (NoSuchElementException e) {
            throw new IllegalArgumentException("Cannot lend " + title, e);
        }
    }
}
