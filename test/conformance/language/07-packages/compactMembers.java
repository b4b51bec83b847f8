// Checks a compact source file with fields, statics, inner classes and nested types around an instance main.
int counter = 10;
static final List<String> LOG = new ArrayList<>(List.of("start"));

class Ticket { final int id = counter++; }
record Point(int x, int y) { }
enum Side { LEFT, RIGHT }
interface Greeter { String greet(); }

String name() { return getClass().getName(); }

void main() {
    IO.println(new Ticket().id + " " + new Ticket().id + " " + counter);
    Greeter greeter = this::name;
    LOG.add(greeter.greet());
    IO.println(LOG + " " + new Point(1, 2) + Side.RIGHT + " " + Ticket.class.getName());
}
