import java.io.*;
import java.math.*;
import java.nio.*;
import java.security.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Main {
    enum Grade { A, B, C }

    public static void main(String[] args) throws Exception {
        Properties config = new Properties();
        config.load(new StringReader("rate.A = 3.25\nrate.B: 5.5\nrate.C 11.125\nstart=31.01.2023\\\n  \n"));
        EnumMap<Grade, BigDecimal> rates = new EnumMap<>(Grade.class);
        for (String key : config.stringPropertyNames()) if (key.startsWith("rate.")) rates.put(Grade.valueOf(key.substring(5)), new BigDecimal(config.getProperty(key)).movePointLeft(2));
        Calendar due = Calendar.getInstance(TimeZone.getTimeZone("America/Sao_Paulo"), Locale.GERMANY);
        due.setTime(new SimpleDateFormat("dd.MM.yyyy").parse(config.getProperty("start")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ConcurrentMap<String, LongAdder> perMonth = new ConcurrentHashMap<>();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            for (var entry : rates.entrySet()) {
                BigDecimal monthly = entry.getValue().divide(BigDecimal.valueOf(12), MathContext.DECIMAL128);
                BigDecimal growth = monthly.add(BigDecimal.ONE).pow(36, MathContext.DECIMAL64);
                BigDecimal payment = new BigDecimal("25000").multiply(monthly).multiply(growth).divide(growth.subtract(BigDecimal.ONE), 2, RoundingMode.HALF_EVEN);
                due.add(Calendar.MONTH, 1);
                for (Locale locale : new Locale[] {Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN, Locale.forLanguageTag("en-IN")}) {
                    System.out.println(NumberFormat.getCurrencyInstance(locale).format(payment.scaleByPowerOfTen(3)) + " " + DateFormat.getDateTimeInstance(DateFormat.FULL, DateFormat.SHORT, locale).format(due.getTime())
                        + String.format(locale, " %,12.2f %<e %tB %s", payment, due, NumberFormat.getPercentInstance(locale).format(entry.getValue())));
                }
                perMonth.computeIfAbsent(new SimpleDateFormat("MMM yy").format(due.getTime()), k -> new LongAdder()).add(payment.unscaledValue().longValueExact());
                out.writeUTF(entry.getKey() + "€");
                out.writeDouble(growth.sqrt(new MathContext(9)).doubleValue());
                out.write(payment.toBigInteger().nextProbablePrime().modPow(BigInteger.TEN, BigInteger.TWO.pow(70).subtract(BigInteger.ONE)).toByteArray());
            }
        }
        System.out.println(perMonth + " " + due.getTime() + " " + due.get(Calendar.WEEK_OF_YEAR));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray());
        System.out.println(new BigInteger(1, digest).toString(36) + " " + Base64.getUrlEncoder().encodeToString(digest) + " " + ByteBuffer.wrap(digest).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(2));
    }
}
