package library;

public class Loan implements AutoCloseable {
    private final Shelf shelf;
    private final Book book;

    Loan(Shelf shelf, Book book) {
        this.shelf = shelf;
        this.book = book;
    }

    @Override
    public void close() {
        shelf.add(book);
    }
}
