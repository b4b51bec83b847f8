// Checks pattern tests whose results are stored, compared and combined (JLS 15.20.2).

class PatternsAsValues {
    record Flag(boolean on, Boolean boxed) { }
    static int calls;
    static Object id(Object o) { calls++; return o; }
    public static void main(String[] args) {
        Object o = id("text");
        boolean isText = o instanceof String, isLong = id(o) instanceof String s && s.length() > 3;
        if (isText) System.out.println(o instanceof Integer n ? n + 1 : 0); else System.out.println(o.hashCode());
        System.out.println((id(o) instanceof String a) == (id(1) instanceof Integer b) ^ !(o instanceof Long c) & isLong);
        Boolean boxed = id(o) instanceof Object any;
        System.out.println(boxed + " " + (null instanceof String t) + (id(null) instanceof Object _) + calls);
        Flag flag = new Flag(true, null);
        final boolean isFlag = flag instanceof Flag;
        if (!isFlag) System.out.println(flag.on());
        System.out.println(switch (flag) { case Flag(boolean on, _) when !on -> 0; case Flag(var on, Boolean other) when other == null -> on ? 1 : 2; case Flag(_, Boolean other) when other -> 3; default -> 4; });
    }
}
