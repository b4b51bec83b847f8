package base;

public class Failure extends Exception {
    protected int code = 5;
    public final String message;
    public Failure(String message) { super(message); this.message = "kept " + message; }
}
