import java.security.spec.AlgorithmParameterSpec;
import java.nio.ByteBuffer;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

public class Ciphers {
    interface Step { Object run() throws Exception; }

    static final SecretKey KEY = new SecretKeySpec(bytes(16), "AES");

    static byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) bytes[i] = (byte) (i * 37 + length);
        return bytes;
    }

    static String text(Object value) {
        return value instanceof byte[] bytes ? "[" + HexFormat.of().formatHex(bytes) + "]" : String.valueOf(value);
    }

    static void show(String label, Step step) {
        try {
            System.out.println(label + ": " + text(step.run()));
        } catch (Exception e) {
            System.out.println(label + ": " + e.toString().replaceAll("@.*", ""));
        }
    }

    static Cipher cipher(String name, int mode) throws Exception {
        return cipher(name, mode, name.contains("GCM") ? new GCMParameterSpec(104, bytes(12)) : name.matches(".*(CBC|CTR).*") ? new IvParameterSpec(bytes(16)) : null);
    }

    static Cipher cipher(String name, int mode, AlgorithmParameterSpec parameters) throws Exception {
        Cipher cipher = Cipher.getInstance(name);
        cipher.init(mode, KEY, parameters);
        return cipher;
    }

    static String inPieces(Cipher cipher, byte[] input) throws Exception {
        String log = "";
        for (int at = 0; at < input.length; at += 8) log += cipher.getOutputSize(8) + text(cipher.update(input, at, Math.min(8, input.length - at))) + " ";
        return log + cipher.getOutputSize(0) + text(cipher.doFinal());
    }

    public static void main(String[] args) throws Exception {
        int encrypt = Cipher.ENCRYPT_MODE, decrypt = Cipher.DECRYPT_MODE;
        for (String name : "AES AES/ECB/NoPadding AES/CBC/PKCS5Padding aes/CBC/nopadding AES/CTR/NoPadding AES/GCM/NoPadding".split(" ")) {
            System.out.println(name);
            for (int length : new int[] {0, 21, 48}) {
                show(" encrypt", () -> inPieces(cipher(name, encrypt), bytes(length)));
                show(" decrypt", () -> inPieces(cipher(name, decrypt), cipher(name, encrypt).doFinal(bytes(length))));
                show(" garbage", () -> cipher(name, decrypt).doFinal(bytes(length)));
            }
            show(" twice", () -> { Cipher c = cipher(name, encrypt); c.doFinal(bytes(32)); return c.doFinal(bytes(16)); });
            show(" own iv", () -> { Cipher c = Cipher.getInstance(name); c.init(encrypt, KEY); return c.getIV() == null ? null : c.getIV().length; });
            show(" no iv", () -> { Cipher.getInstance(name).init(decrypt, KEY); return null; });
            show(" null iv", () -> cipher(name, decrypt, null).getBlockSize());
            show(" short iv", () -> cipher(name, encrypt, new IvParameterSpec(bytes(3))).getIV());
            show(" gcm iv", () -> cipher(name, encrypt, new GCMParameterSpec(128, bytes(3))).doFinal(bytes(2)));
            show(" short key", () -> { Cipher.getInstance(name).init(encrypt, new SecretKeySpec(bytes(5), "AES")); return null; });
            show(" other key", () -> { Cipher.getInstance(name).init(encrypt, new SecretKeySpec(bytes(16), "DES")); return null; });
            show(" aad", () -> { Cipher c = cipher(name, encrypt); c.updateAAD(bytes(5)); return c.doFinal(bytes(3)); });
            show(" short output", () -> cipher(name, encrypt).doFinal(bytes(16), 0, 16, new byte[4]));
            show(" into", () -> { byte[] out = new byte[50]; Cipher c = cipher(name, encrypt); int count = c.update(bytes(20), 0, 20, out); return c.doFinal(bytes(12), 0, 12, out, count) + text(out); });
            show(" buffers", () -> { ByteBuffer out = ByteBuffer.allocate(40); return cipher(name, encrypt).doFinal(ByteBuffer.wrap(bytes(16)), out) + text(out.array()); });
        }
        String gcm = "AES/GCM/NoPadding";
        show("late aad", () -> { Cipher c = cipher(gcm, encrypt); c.update(bytes(5)); c.updateAAD(bytes(5)); return null; });
        show("same iv", () -> { cipher(gcm, encrypt).init(encrypt, KEY, new GCMParameterSpec(128, bytes(12))); return null; });
        show("tag length", () -> cipher(gcm, encrypt, new GCMParameterSpec(64, bytes(12))));
        show("empty iv", () -> cipher(gcm, encrypt, new GCMParameterSpec(128, bytes(0))));
        show("unready", () -> Cipher.getInstance("AES").doFinal());
        show("mode", () -> cipher("AES", 7));
        show("null input", () -> cipher("AES", encrypt).doFinal(null));
        show("range", () -> cipher("AES", encrypt).update(bytes(3), 2, 2));
        show("nothing", () -> cipher("AES", encrypt).update(bytes(0)));
        show("null key", () -> { Cipher.getInstance("AES").init(encrypt, (SecretKey) null); return null; });
        show("text", () -> Cipher.getInstance("AES") + "; " + cipher("AES", encrypt) + "; " + cipher(gcm, decrypt));
        show("limit", () -> Cipher.getMaxAllowedKeyLength("AES"));
        for (String name : new String[] {null, "", "None", "AES/CBC", "AES/XYZ/NoPadding", "AES/CBC/PKCS7Padding", "AES/GCM/PKCS5Padding", "AES/CTR/PKCS5Padding"}) show("name " + name, () -> Cipher.getInstance(name).getAlgorithm());
    }
}
