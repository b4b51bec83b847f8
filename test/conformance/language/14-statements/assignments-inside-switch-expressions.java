// Checks that what a nested switch expression assigns is seen afterwards (JLS 15.28.2).

class AssignmentsInsideSwitchExpressions {
    public static void main(String[] args) {
        String text = null; boolean seen = false; Object held = "s"; int state = 0;
        System.out.println(1 + switch (args.length) { case 0 -> { text = "set"; seen = true; held = 1; state = 2; yield 1; } default -> 0; });
        System.out.println(text.length() + " " + (seen == true) + (held instanceof Integer n ? n + 1 : 0));
        switch (state) { case 2 -> System.out.println("two"); default -> System.out.println("other"); }
        String late;
        if (switch (state) { case 2 -> (late = "late") != null; default -> false; }) System.out.println(late.length());
        int x = switch (state) { case 2 -> { x = 4; yield x + 1; } default -> 0; };
        Object o = switch (state) { case 2 -> switch (x) { case 5 -> 1; default -> 2.0; }; default -> "s"; };
        var mixed = switch (state) { case 2 -> 'a'; case 3 -> 1L; default -> Integer.valueOf(1); };
        System.out.println(x + " " + o + " " + mixed);
    }
}
