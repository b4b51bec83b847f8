// Checks Throwable subclasses whose members are named like those of JavaScript's Error.
class Main {
    interface Named { String name(); default String stack() { return "default stack"; } }
    static class Failure extends Exception implements Named {
        final String message, name = "field name";
        int cause = 4;
        static int captureStackTrace = 5;
        static String stackTraceLimit = "limit";
        Failure(String message) { super("super " + message); this.message = message; }
        Failure(Throwable cause) { super(cause); message = "wrapped"; }
        Failure(String message, Throwable cause) { super(message, cause, false, false); this.message = null; }
        public String name() { return "method name"; }
        String message() { return message; }
    }
    static class Quiet extends RuntimeException { @Override public String getMessage() { return "quiet"; } }
    public static void main(String[] args) {
        Failure f = new Failure("text");
        IO.println(f + "|" + f.message() + "|" + f.name + "|" + ((Named) f).name() + "|" + f.stack() + f.cause + f.getCause());
        IO.println(new Failure(f).getMessage() + "|" + new Failure((Throwable) null).getMessage() + new Failure("m", f).getStackTrace().length);
        IO.println(Failure.captureStackTrace + Failure.stackTraceLimit + new Quiet() + (f.getStackTrace().length > 0));
        IO.println(new Failure((Throwable) null).getCause());
    }
}
