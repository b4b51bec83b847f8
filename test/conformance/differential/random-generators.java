import java.util.*;
import java.util.random.RandomGenerator;

/** Every method of the seeded generators, with hostile bounds. */
public class RandomGenerators {
    static final int[] INTS = {0, 1, -1, 2, 3, 7, 64, 1000, -1000, 1 << 30, (1 << 30) + 1, Integer.MAX_VALUE, Integer.MIN_VALUE, -(1 << 30)};
    static final long[] LONGS = {0, 1, -1, 6, 1L << 40, 1L << 62, (1L << 62) + 1, -(1L << 62), Long.MAX_VALUE, Long.MIN_VALUE, 1_000_000_007};
    static final double[] DOUBLES = {0, -0.0, 1, -1, 0.1, 1e-320, 1e-45, 3e38, -3e38, 1.0000000000000002, 1.0000001, 360, Double.MAX_VALUE,
        -Double.MAX_VALUE, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    static Random chooser;

    static class Exposed extends Random {
        Exposed(long seed) { super(seed); }
        @Override protected int next(int bits) { return super.next(bits) ^ 5; }
        int raw(int bits) { return super.next(bits); }
    }

    static RandomGenerator generator(int kind, long seed) {
        Random base = new Random(seed);
        RandomGenerator minimal = () -> base.nextLong();
        return switch (kind) {
            case 0 -> base;
            case 1 -> new SplittableRandom(seed);
            case 2 -> new Exposed(seed);
            case 3 -> minimal;
            case 4 -> new SplittableRandom(seed).split().split();
            case 5 -> Random.from(new SplittableRandom(seed));
            case 6 -> new SplittableRandom(1).split(new SplittableRandom(seed));
            case 7 -> new SplittableRandom(seed).splits(3).toList().get(2);
            case 8 -> new SplittableRandom(seed).rngs().skip(1).findFirst().get();
            default -> new SplittableRandom(1).splits(2, new SplittableRandom(seed)).toList().get(1);
        };
    }

    static Object call(RandomGenerator g, int kind, int method) {
        int i = INTS[chooser.nextInt(INTS.length)], j = INTS[chooser.nextInt(INTS.length)], size = chooser.nextInt(5) - 1;
        long k = LONGS[chooser.nextInt(LONGS.length)], l = LONGS[chooser.nextInt(LONGS.length)];
        double x = DOUBLES[chooser.nextInt(DOUBLES.length)], y = DOUBLES[chooser.nextInt(DOUBLES.length)];
        switch (method) {
            case 0: return g.nextInt();
            case 1: return g.nextInt(i);
            case 2: return g.nextInt(i, j);
            case 3: return g.nextLong();
            case 4: return g.nextLong(k);
            case 5: return g.nextLong(k, l);
            case 6: return g.nextDouble();
            case 7: return g.nextDouble(x);
            case 8: return g.nextDouble(x, y);
            case 9: return g.nextFloat();
            case 10: return g.nextFloat((float) x);
            case 11: return g.nextFloat((float) x, (float) y);
            case 12: return g.nextBoolean() + " " + g.isDeprecated();
            case 13: byte[] bytes = new byte[chooser.nextInt(18)]; g.nextBytes(bytes); return Arrays.toString(bytes);
            case 14: return g.ints(size).boxed().toList();
            case 15: return g.ints(size, i, j).boxed().toList();
            case 16: return g.ints(i, j).limit(2).boxed().toList() + " " + g.ints().findFirst();
            case 17: return g.longs(size).boxed().toList();
            case 18: return g.longs(size, k, l).boxed().toList();
            case 19: return g.longs(k, l).limit(2).boxed().toList() + " " + g.longs().findFirst();
            case 20: return g.doubles(size).boxed().toList();
            case 21: return g.doubles(size, x, y).boxed().toList();
            case 22: return g.doubles(x, y).limit(2).boxed().toList() + " " + g.doubles().findFirst();
            case 23: return g.ints(3).count() + " " + g.ints(2).spliterator().characteristics() + " " + g.longs().spliterator().characteristics();
            case 24: return kind == 0 || kind == 2 ? ((Random) g).nextGaussian() : 0;
            case 25: return g instanceof Exposed e ? e.raw(chooser.nextInt(70) - 3) : 0;
            case 26: if (g instanceof Random r) r.setSeed(k); return "reseeded";
            default:
                List<Integer> list = size < 1 ? new LinkedList<>() : new ArrayList<>();
                for (int n = chooser.nextInt(9); n > 0; n--) list.add(n);
                if (g instanceof Random r) Collections.shuffle(list, r); else Collections.shuffle(list, g);
                return list;
        }
    }

    public static void main(String[] args) {
        chooser = new Random(Long.parseLong(args[0]));
        for (int n = Integer.parseInt(args[1]); n > 0; n--) {
            int kind = chooser.nextInt(10), method = chooser.nextInt(28);
            RandomGenerator g = generator(kind, chooser.nextLong());
            Object result;
            try {
                result = call(g, kind, method);
            } catch (RuntimeException e) {
                result = e;
            }
            System.out.println("generator" + kind + " method" + method + " " + result + " then " + g.nextInt());
        }
    }
}
