// Checks that package-info.java and files without classes do no harm.
import tools.*;

public class Main {
    public static void main(String[] args) {
        IO.println(Tool.name() + " " + Tool.class.getPackageName());
    }
}
