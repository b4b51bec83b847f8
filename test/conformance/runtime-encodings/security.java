import java.net.URISyntaxException;
import java.security.*;
import java.util.*;

public class Main {
    interface Action {
        Object run() throws Exception;
    }

    static void show(String label, Action action) {
        try {
            System.out.println(label + ": " + action.run());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static class Sum extends MessageDigest {
        byte sum;

        Sum() { super("Sum"); }

        @Override protected void engineUpdate(byte value) { sum += value; }

        @Override protected void engineUpdate(byte[] bytes, int offset, int length) {
            for (int i = 0; i < length; i++) sum += bytes[offset + i];
        }

        @Override protected byte[] engineDigest() { return new byte[] {sum}; }

        @Override protected void engineReset() { sum = 0; }
    }

    public static void main(String[] args) throws Exception {
        Sum sum = new Sum();
        sum.update(new byte[] {1, 2, 3});
        show("own digest", () -> sum + Arrays.toString(sum.digest()) + sum.getAlgorithm() + sum.getDigestLength());
        sum.reset();
        show("too short", () -> sum.digest(new byte[1], 0, 0));
        show("not cloneable", () -> sum.clone());
        show("equal", () -> MessageDigest.isEqual(new byte[] {1}, new byte[] {1}) + " " + MessageDigest.isEqual(new byte[1], new byte[2])
            + " " + MessageDigest.isEqual(null, null) + " " + MessageDigest.isEqual(new byte[0], null));
        for (String provider : new String[] {"SUN", "", "Other"}) show(provider, () -> MessageDigest.getInstance("MD4", provider));
        show("no name", () -> MessageDigest.getInstance(null));

        SecureRandom random = new SecureRandom();
        byte[] first = new byte[70000], second = new byte[70000];
        random.setSeed(1);
        random.nextBytes(first);
        random.setSeed(new byte[] {1});
        random.nextBytes(second);
        show("differ", () -> !Arrays.equals(first, second) && !Arrays.equals(first, 69000, 70000, second, 69000, 70000));
        show("bounded", () -> random.ints(500, 3, 6).boxed().distinct().sorted().toList());
        show("seeds", () -> random.generateSeed(5).length + " " + SecureRandom.getSeed(3).length);
        show("negative", () -> random.generateSeed(-1));
        show("names", () -> SecureRandom.getInstance("DRBG").getAlgorithm() + " " + SecureRandom.getInstance("SHA1PRNG", "SUN"));
        for (String name : List.of("drbg", "NativePRNG", "NativePRNGBlocking", "NativePRNGNonBlocking")) show(name, () -> SecureRandom.getInstance(name));
        show("unknown", () -> SecureRandom.getInstance("Dice"));
        show("strong", () -> SecureRandom.getInstanceStrong().nextDouble() < 1);

        UUID id = UUID.randomUUID();
        show("random UUID", () -> id.version() + " " + id.variant() + " " + id.equals(UUID.randomUUID()));
        URISyntaxException failure = new URISyntaxException("in", "why", 1);
        show("syntax", () -> failure.getInput() + failure.getReason() + failure.getIndex() + new URISyntaxException("in", "why"));
        show("separator", () -> Base64.getMimeEncoder(8, new byte[] {'A'}));
    }
}
