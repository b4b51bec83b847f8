// Variables that methods, classes and lambdas use.
int count = 0;
var log = new ArrayList<String>();
final int LIMIT = 3;
int[] squares = {1, 4, 9}, cubes = {1, 8};
String last;
private static long total;
boolean done = false;
String name = "queue";

void record(String entry) {
    count++;
    total += entry.length();
    last = entry;
    log.add(name + ":" + entry);
    done = count >= LIMIT;
}

String describe(int n) {
    switch (n) {
        case LIMIT: return "full";
        default: return "room for " + (LIMIT - n) + " of " + squares.length;
    }
}

System.out.println(last);
while (!done) {
    record("e" + count);
    System.out.println(describe(count));
}
System.out.println(last.toUpperCase() + " " + total + " " + log + " " + cubes[1]);

import java.util.concurrent.atomic.AtomicInteger;

int sum = 0;
IntStream.rangeClosed(1, 4).forEach(i -> sum += i);
System.out.println(sum);

IntUnaryOperator factorial = n -> n < 2 ? 1 : n * factorial.applyAsInt(n - 1);
System.out.println(factorial.applyAsInt(13));

var calls = new AtomicInteger();
class Probe {
    int id = calls.incrementAndGet();
}
new Probe();
System.out.println(new Probe().id);

int size = switch (count) { case 3 -> { record("more"); yield 30; } default -> 0; };
int doubled() { return size * 2; }
System.out.println(doubled() + " " + count);
Integer boxed = null;
void fill() { boxed = 1000; }
fill();
System.out.println(boxed + 1);
int at = squares[count - 2];
System.out.println(at)
