// No label is dominated, and control never falls into a pattern's variables (JLS 14.11.1).
class Labels {
    record Box(Object value) {}
    enum Side { L, R }
    boolean c;

    void subtype(Object o) { switch (o) { case CharSequence s -> {} case String s -> {} default -> {} } } // error
    void supertype(Object o) { switch (o) { case String s -> {} case CharSequence s -> {} default -> {} } }
    void guardFirst(Object o) { switch (o) { case String s when c -> {} case String s -> {} default -> {} } }
    void guardLast(Object o) { switch (o) { case String s -> {} case String s when c -> {} default -> {} } } // error
    void trueGuard(Object o) { switch (o) { case String s when true -> {} case String s -> {} default -> {} } } // error
    void falseGuard(Object o) { switch (o) { case String s when false -> {} default -> {} } } // error
    void constant(Integer n) { switch (n) { case Integer i -> {} case 1 -> {} } } // error
    void narrowedConstant(Byte n) { switch (n) { case Byte i -> {} case 1 -> {} } }
    void constantAfterGuard(Integer n) { switch (n) { case Integer i when c -> {} case 1 -> {} default -> {} } }
    void enumConstant(Side s) { switch (s) { case Side t -> {} case L -> {} } } // error
    void nullLast(Object o) { switch (o) { case Object p -> {} case null -> {} } }
    void typeThenRecord(Object o) { switch (o) { case Box b -> {} case Box(String s) -> {} default -> {} } } // error
    void recordThenType(Object o) { switch (o) { case Box(Object v) -> {} case Box b -> {} default -> {} } }
    void components(Box b) { switch (b) { case Box(var v) -> {} case Box(String s) -> {} } } // error
    void inOneCase(Object o) { switch (o) { case Number _, Integer _ -> {} default -> {} } } // error
    void afterDefault(Object o) { switch (o) { default -> {} case String s -> {} } } // error
    void nullAfterDefault(String s) { switch (s) { default -> {} case null -> {} } } // error
    void constantAfterDefault(String s) { switch (s) { case null -> {} default -> {} case "" -> {} } }
    void constantAfterDefaultAndPattern(String s) { switch (s) { case String t when c -> {} default -> {} case "" -> {} } }
    void afterNullDefault(String s) { switch (s) { case null, default -> {} case "" -> {} } } // error
    void twoCatchAlls(Object o) {
        switch (o) {
            case Object p -> {}
            default -> {} // error
        }
    }
    void duplicate(int n) { switch (n) { case 1, 2 -> {} case 1 + 1 -> {} } } // error
    void constantWithNull(String s) { switch (s) { case "", null -> {} default -> {} } } // error
    void twoWithVariables(Object o) { switch (o) { case String s, Integer i -> {} default -> {} } } // error

    void fallsIn(Object o) {
        switch (o) {
            case String s: c = true;
            case Integer i: break; // error
            default:
        }
    }
    void stacked(Object o) { switch (o) { case String s: case Integer i: break; default: } } // error
    void afterNull(Object o) { switch (o) { case null: case String s: break; default: } } // error
    void sharesDefault(Object o) { switch (o) { case String s: default: c = true; } } // error
    void fallsOut(Object o) { switch (o) { case String s: c = true; default: c = false; } }
    void noVariables(Object o) { switch (o) { case String _: c = true; case Box(_): break; default: } }
    void noStatements(Object o) { switch (o) { case String s: c = true; case Object p: } }
}
