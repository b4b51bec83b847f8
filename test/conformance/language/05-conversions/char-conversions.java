import java.util.ArrayList;
import java.util.List;

// Checks that a char keeps or loses its type through generics, overloads and arithmetic.
class CharConversions {
    static <T> T id(T value) { return value; }
    static char next(char c) { return ++c; }
    static int code(char c) { return c; }

    public static void main(String[] args) {
        char c = 'x'; final int one = 1; int two = 2; Character boxed = c;
        System.out.println(id(c)); System.out.println(id(c) + 1); System.out.println(id(c) + "" + 1); System.out.println((int) id(c)); System.out.println(next('\uffff') + 0); System.out.println(code(c));
        System.out.println(true ? c : one); System.out.println(true ? c : two); System.out.println(false ? 1.0f : c); System.out.println(true ? boxed : one); System.out.println(c += two); System.out.println(c++); System.out.println((c = 65) + "");
        System.out.println(new char[] {'o', 'k'}); System.out.println(String.valueOf((Object) 'o') + String.valueOf(c + 0) + Character.toString(66));
        List<Object> all = new ArrayList<>();
        all.add(c); all.add(+c); all.add((short) c); all.add(boxed); all.add((char) 66.9); all.add("abc".charAt(1));
        System.out.println(all + " " + all.contains('A') + all.indexOf(65) + all.indexOf((short) 65));
        System.out.println("abc".indexOf('c') + " " + new StringBuilder('a').length() + new StringBuilder().append('a' + 'b').insert(0, 'c'));
    }
}
