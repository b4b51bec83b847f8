// Checks static members reached through expressions that do little or nothing.
class IdleQualifiers {
    static int count = 1;
    IdleQualifiers self = this;
    static int get() { return count; }
    int viaFields() { return self.count + self.self.get() + this.count; }

    public static void main(String[] args) {
        IdleQualifiers some = new IdleQualifiers();
        Object any = some;
        int n = args.length;
        System.out.println(("a" + n).valueOf(2) + (n / 1 > 0 ? some : null).count + (some.self == null ? some : some).get() + ((IdleQualifiers) any).count + some.viaFields());
        System.out.println((switch (n) { default -> some; }).count + (some = null).count + new IdleQualifiers[] {null}[0].get() + int.class.getName().valueOf(true));
        try {
            System.out.println(((Integer) any).MAX_VALUE);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((1 / n > 0 ? some : some).count);
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
