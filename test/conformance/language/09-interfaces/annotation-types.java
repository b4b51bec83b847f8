// Checks annotation types with constants, nested types and classes that implement them.
import java.lang.annotation.*;

class Main {
    @Retention(RetentionPolicy.SOURCE)
    @interface Config {
        int LIMIT = 3;
        StringBuilder LOG = new StringBuilder("log");
        enum Level { LOW, HIGH }
        class Helper { static String help() { return "help" + LIMIT; } }
        @interface Part { String value() default "part"; }
        Level level() default Level.LOW;
        Part[] parts() default { @Part, @Part("x") };
    }
    @Target(ElementType.TYPE_USE) @interface Checked { }
    @Config(level = Config.Level.HIGH)
    static @Checked String describe(@Config.Part("p") int n) { return "n" + n; }
    public static void main(String[] args) {
        IO.println(Config.LIMIT + " " + Config.LOG.append("!") + Config.LOG + Config.Level.HIGH + Config.Helper.help());
        IO.println(describe(1) + Config.class.getName() + Config.Part.class.isInterface());
        Config none = null;
        IO.println(none instanceof Config);
    }
}
