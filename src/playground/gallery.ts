/** The playground's examples. The first is what a visitor sees. */

export interface Example {
  readonly title: string;
  readonly source: string;
}

export const GALLERY: readonly Example[] = [
  {
    title: "Overflow",
    source: `// An int wraps at 32 bits, and a long at 64.
static int hash(String text) {
    int hash = 0;
    for (char c : text.toCharArray()) hash = hash * 31 + c;
    return hash;
}

static int middle(int low, int high) {
    return (low + high) / 2;
}

System.out.println(hash("side by side"));
System.out.println(middle(2_000_000_000, 2_100_000_000));

long big = Long.MAX_VALUE;
System.out.println(big + 1);
`,
  },
  {
    title: "Boolean identity",
    source: `// Boxing gives one of two shared objects. new gives another.
Boolean boxed = true;
Boolean made = new Boolean(true);

System.out.println(boxed == Boolean.TRUE);
System.out.println(boxed == made);
System.out.println(boxed.equals(made));

// With a primitive on one side, == compares values.
System.out.println(made == true);
`,
  },
  {
    title: "The Integer cache",
    source: `// Boxes from -128 to 127 are shared, and == compares identity.
Integer a = 127, b = 127;
Integer c = 128, d = 128;

System.out.println(a == b);
System.out.println(c == d);
System.out.println(c.equals(d));
`,
  },
  {
    title: "Optional",
    source: `static String fallback() {
    System.out.println("fallback is computed");
    return "nobody";
}

Optional<String> name = Optional.of("Ada");

// orElse evaluates its argument even when there is a value.
System.out.println(name.orElse(fallback()));
System.out.println(name.orElseGet(() -> fallback()));

// An empty string is a value; only null is none.
System.out.println(name.map(text -> ""));
System.out.println(name.map(text -> null));
`,
  },
  {
    title: "requireNonNull",
    source: `import java.util.Objects;

public class Main {
    record User(String name) {
        User {
            Objects.requireNonNull(name, "a user needs a name");
        }
    }

    public static void main(String[] args) {
        System.out.println(new User("Ada"));
        System.out.println(new User(null));
    }
}
`,
  },
  {
    title: "Initialization order",
    source: `// A class initializes at its first use, after its superclass.
public class Main {
    public static void main(String[] args) {
        System.out.println("main starts");
        new Circle().describe();
    }
}

class Shape {
    static { System.out.println("Shape initializes"); }

    // This runs before Circle's fields have their values.
    Shape() { describe(); }

    void describe() {}
}

class Circle extends Shape {
    static { System.out.println("Circle initializes"); }

    int radius = 5;

    @Override
    void describe() { System.out.println("radius " + radius); }
}
`,
  },
  {
    title: "Enum switches",
    source: `enum Light { RED, AMBER, GREEN }

static String action(Light light) {
    return switch (light) {
        case RED, AMBER -> "stop";
        case GREEN -> "go";
    };
}

for (Light light : Light.values()) {
    System.out.println(light + ": " + action(light));
}

try {
    action(null);
} catch (NullPointerException e) {
    System.out.println("a switch on null throws");
}
`,
  },
  {
    title: "Overload choice",
    source: `// The declared type picks the overload, at compile time.
static String kind(long value) { return "long"; }
static String kind(Integer value) { return "Integer"; }
static String kind(Object value) { return "Object"; }

Integer boxed = 1;
Object same = boxed;
System.out.println(kind(1));
System.out.println(kind(boxed));
System.out.println(kind(same));

List<Integer> numbers = new ArrayList<>(List.of(3, 2, 1));
numbers.remove(1);
numbers.remove(boxed);
System.out.println(numbers);
`,
  },
  {
    title: "char[] and String",
    source: `char[] letters = {'j', 'a', 'v', 'a'};
String word = new String(letters);

// The string is a copy, and a char is a number.
letters[0] += 2;
System.out.println(letters);
System.out.println(word);
System.out.println(letters[0] + letters[1]);
System.out.println("" + letters[0] + letters[1]);

// Joined to a string, an array gives its type and hash.
System.out.println(("" + letters).startsWith("[C@"));
`,
  },
  {
    title: "Threads",
    source: `// Threads take turns. Code that can wait becomes a generator.
BlockingQueue<String> orders = new LinkedBlockingQueue<>();

Thread waiter = new Thread(() -> {
    try {
        for (String dish : List.of("soup", "fish", "cake")) {
            Thread.sleep(400);
            orders.put(dish);
        }
    } catch (InterruptedException e) {
        System.out.println("sent home");
    }
});
waiter.start();

for (int i = 0; i < 3; i++) {
    System.out.println("cooking " + orders.take());
}
`,
  },
];
