import static org.junit.Assert.assertEquals;

public class Main {
    public static void main(String[] args) {
        assertEquals(1, 2);
    }
}
