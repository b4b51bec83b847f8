// Checks sealed interfaces without members whose permitted types and supertypes are in an import cycle.
public class Main {
    public static void main(String[] args) {
        for (Event event : new Event[] { Event.quit(), new Key('k'), new Key.Held() })
            IO.println(switch (event) { case Input input -> "input " + (input instanceof Key); case Event.Quit quit -> "" + quit; });
        IO.println(Event.class.isInstance(new Key('x')) + " " + Event.class.isAssignableFrom(Input.class));
    }
}
