package shop;

public class Till extends Drawer {
    Receipt receipt;

    protected String guarded() {
        return "guarded";
    }

    public static Object load(String name) throws Exception {
        return Class.forName(name).getConstructor().newInstance();
    }
}
