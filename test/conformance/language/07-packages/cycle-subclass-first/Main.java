// Checks an import cycle that is entered at a subclass, whose static members come from both ends.
public class Main extends Middle {
    static final int[] OWN = { LIMIT };
    public static void main(String[] args) {
        IO.println(OWN[0] + " " + name() + " " + Base.create().id() + " " + (Base.create() instanceof Base));
        try { throw new Base.Failure(); } catch (Problem p) { IO.println(p); }
    }
    @Override String id() { return "main" + super.id(); }
}
