// Checks ++ and -- on every box, as statements and as values.
class IncrementBoxes {
    public static void main(String[] args) {
        Byte b = 127; Short s = -32768; Character c = '\uffff'; Integer i = Integer.MAX_VALUE;
        Long l = Long.MIN_VALUE; Float f = 16777216f; Double d = 0.1;
        System.out.println(b++ + " " + s-- + " " + (int) c++ + " " + i++ + " " + l-- + " " + f++ + " " + d--);
        System.out.println(b + " " + s + " " + (int) c + " " + i + " " + l + " " + f + " " + d);
        System.out.println(--b + " " + ++s + " " + (int) --c + " " + --i + " " + ++l + " " + --f + " " + ++d);
        Integer big = 1000;
        Integer same = big;
        Integer old = big++;
        System.out.println((old == same) + " " + (big == same));
        Object fresh = ++big;
        System.out.println(fresh == big);
        Integer[] cells = {1, null};
        int at = 0;
        System.out.println(cells[at++]++ + " " + cells[0] + " " + at);
        try {
            cells[at]++;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
