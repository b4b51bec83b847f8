// Checks assignment that depends on the outcome of &&, ||, ! and ?:.
class AssignedWhenTrue {
    public static void main(String[] args) {
        boolean yes = args.length == 0;
        int a; if (yes && (a = 1) > 0) System.out.println(a);
        int b; if (!(!yes || (b = 2) < 0)) System.out.println(b);
        int c; if (yes ? (c = 3) > 0 : false) System.out.println(c);
        int d; if (!yes ? true : (d = 4) < 0) System.out.println("no"); else System.out.println(d);
        int e; if (yes ? yes && (e = 5) > 0 : (e = 6) > 0 && yes) System.out.println(e);
        int f; if (yes & (f = 7) > 0 | false) System.out.println(f);
        String g; while (!(yes && (g = "eight") != null)) { }
        System.out.println(g.length());
        int h; boolean r = (yes ? (h = 9) > 0 : false) && h > 1;
        int i; if (switch (args.length) { case 0 -> (i = 10) > 0; default -> false; }) System.out.println(i + " " + r);
    }
}
