import java.nio.ByteBuffer;
import java.security.*;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

public class MacsAndKeys {
    interface Step { Object run() throws Exception; }

    static void show(String label, Step step) {
        try {
            Object result = step.run();
            System.out.println(label + ": " + (result instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : result));
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static Mac ready(String name) throws Exception {
        Mac mac = Mac.getInstance(name);
        mac.init(new SecretKeySpec("key".getBytes(), "any"));
        return mac;
    }

    public static void main(String[] args) throws Exception {
        byte[] text = "a message".getBytes();
        for (String name : "HmacMD5 HmacSHA1 HmacSHA224 hmacsha256 HmacSHA384 HmacSHA512 HmacSHA512/224 HmacSHA512/256 HmacSHA3-224 HmacSHA3-256 HmacSHA3-384 HmacSHA3-512 HmacMD2 HmacSHA-1".split(" ")) {
            show(name, () -> ready(name).doFinal(text));
            show(" about", () -> Mac.getInstance(name).getAlgorithm() + " " + Mac.getInstance(name).getMacLength());
            show(" key", () -> { SecretKey key = KeyGenerator.getInstance(name).generateKey(); return key.getAlgorithm() + " " + key.getEncoded().length + " " + key.getFormat(); });
        }
        Mac mac = ready("HmacSHA1");
        mac.update((byte) -1);
        mac.update(text, 2, 3);
        mac.update((byte[]) null);
        mac.update(ByteBuffer.wrap(text));
        Mac copy = (Mac) mac.clone();
        show("parts", mac::doFinal);
        show("again", mac::doFinal);
        show("copy", copy::doFinal);
        show("reset", () -> { mac.update(text); mac.reset(); return mac.doFinal(null); });
        show("into", () -> { byte[] out = new byte[22]; mac.doFinal(out, 1); return out; });
        show("short", () -> { mac.doFinal(new byte[20], 1); return null; });
        show("range", () -> { mac.update(text, 5, 5); return null; });
        show("null buffer", () -> { mac.update((ByteBuffer) null); return null; });
        show("unready", () -> Mac.getInstance("HmacMD5").doFinal());
        show("null key", () -> { mac.init(null); return null; });
        show("null first key", () -> { Mac.getInstance("HmacMD5").init(null); return null; });
        show("parameters", () -> { mac.init(new SecretKeySpec(text, "a"), new IvParameterSpec(text)); return null; });
        show("null name", () -> Mac.getInstance(null));
        show("provider", () -> Mac.getInstance("HmacMD5", "SunJCE").getMacLength());
        show("other provider", () -> Mac.getInstance("HmacMD5", "SUN"));
        show("no provider", () -> Mac.getInstance("HmacMD5", "Nobody"));

        SecretKeySpec key = new SecretKeySpec(text, 1, 4, "AES");
        show("spec", key::getEncoded);
        show("equal", () -> key.equals(new SecretKeySpec(" mes".getBytes(), "aes")) + " " + key.equals(new SecretKeySpec(" mes".getBytes(), "DES")) + " " + key.isDestroyed());
        for (byte[] bytes : new byte[][] {{0}, {5}, {0, 1}, {0, 0, 1}, {3, -7, 9}}) show("hash", () -> (new SecretKeySpec(bytes, "A").hashCode() ^ 97) + " " + (new SecretKeySpec(bytes, "").hashCode()));
        show("destroy", () -> { key.destroy(); return null; });
        show("empty", () -> new SecretKeySpec(new byte[0], "a"));
        show("missing", () -> new SecretKeySpec(null, "a"));
        show("outside", () -> new SecretKeySpec(text, 5, 5, "a"));
        show("before", () -> new SecretKeySpec(text, -1, 5, "a"));
        show("negative", () -> new SecretKeySpec(text, 1, -5, "a"));
        show("iv", () -> new IvParameterSpec(text, 1, 2).getIV());
        show("iv null", () -> new IvParameterSpec(null, 1, 2));
        show("iv outside", () -> new IvParameterSpec(text, 5, 5));
        show("iv before", () -> new IvParameterSpec(text, -1, 5));
        show("iv negative", () -> new IvParameterSpec(text, 1, -5));
        show("gcm", () -> new GCMParameterSpec(96, text, 1, 2).getIV());
        show("gcm null", () -> new GCMParameterSpec(96, null));
        show("gcm length", () -> new GCMParameterSpec(-1, text));
        show("gcm outside", () -> new GCMParameterSpec(96, text, 5, 5));
        for (String name : List.of("aes", "HmacSHA256", "HmacMD5", "HmacSHA1", "None")) {
            show(name, () -> KeyGenerator.getInstance(name).generateKey().getEncoded().length);
            for (int size : new int[] {0, 39, 100, 192}) show(" " + size, () -> { KeyGenerator generator = KeyGenerator.getInstance(name); generator.init(size); return generator.generateKey().getEncoded().length; });
        }
    }
}
