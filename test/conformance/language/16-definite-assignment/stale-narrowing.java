// Checks fields and elements that a call changes after a test or an assignment.
class StaleNarrowing {
    enum State { IDLE, BUSY }
    State state = State.IDLE; boolean done; int count; String text; Object thing; static char mode = 'a'; long big;
    void step() { state = State.BUSY; done = true; count++; text = "text"; thing = 1; mode++; big++; }
    void run() {
        done = false; text = null; thing = "s";
        if (count == 0 && mode == 'a' && big == 0L && state == State.IDLE && thing instanceof String) {
            step();
            if (done == true && count == 1 && mode == 'b' && big == 1L && state == State.BUSY) System.out.println(text.length());
            if (thing instanceof Integer n) System.out.println(n + 1);
            switch (count) { case 1 -> System.out.println("one"); case 2 -> System.out.println("two"); default -> System.out.println("many"); }
        }
        if (text.equals("text")) { text = "x"; if (text.equals("y")) System.out.println("never"); }
        switch (count) { case 1: step(); if (count == 2) System.out.println("stepped"); break; default: }
        if (!done) return;
        done = !done;
        while (!done) { step(); if (done) System.out.println("done"); }
    }

    public static void main(String[] args) {
        new StaleNarrowing().run();
        boolean[] flag = {false}; String[] cell = {null};
        Runnable set = () -> { flag[0] = true; cell[0] = "cell"; };
        if (!flag[0] && cell[0] == null) { set.run(); System.out.println((flag[0] == true) + " " + cell[0].length()); }
    }
}
