import java.sql.*;
import java.time.*;
import java.util.function.Supplier;

public class SqlDates {
    static void show(Supplier<Object> step) {
        try {
            System.out.println(step.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    @SuppressWarnings("deprecation")
    public static void main(String[] args) {
        for (String text : new String[] {"2024-02-29", "0099-2-31", "2024-13-01", "24-01-01", null}) show(() -> Date.valueOf(text) + " " + Date.valueOf(text).getTime());
        for (String text : new String[] {"1:02:03", "25:61:00", "1:2", "a:b:c", null}) show(() -> Time.valueOf(text) + " " + Time.valueOf(text).toLocalTime());
        for (String text : new String[] {" 2024-1-2 3:04:05 ", "1969-12-31 23:59:59.012000340", "2024-01-02", "2024-01-02 03:04:05.0123456789", null}) {
            show(() -> { Timestamp t = Timestamp.valueOf(text); return t + " " + t.getTime() + " " + t.hashCode() + " " + t.toInstant() + " " + t.toLocalDateTime(); });
        }
        Date date = Date.valueOf(LocalDate.of(2000, 1, 2));
        show(() -> date.toLocalDate() + " " + new Date(100_000_000L) + " " + Time.valueOf(LocalTime.NOON).getTime());
        show(date::getHours);
        show(date::toInstant);
        show(() -> new Time(0).getYear());
        Timestamp stamp = Timestamp.from(Instant.ofEpochSecond(-2, 500_000_001));
        Timestamp coarse = new Timestamp(-1500);
        java.util.Date plain = new java.util.Date(-1500);
        show(() -> coarse + " " + stamp.after(coarse) + " " + stamp.equals(coarse) + " " + stamp.compareTo(plain) + " " + plain.equals(coarse) + " " + coarse.equals(plain));
        show(() -> plain.compareTo(coarse) + " " + plain.after(coarse) + " " + coarse.before(plain) + " " + stamp.after(plain));
        show(() -> { stamp.setTime(1234); stamp.setHours(5); return stamp.clone() + " " + Timestamp.valueOf(LocalDateTime.of(2000, 1, 1, 0, 0)); });
        show(() -> { stamp.setNanos(-1); return null; });

        SQLException failure = new SQLException("first", "42000", 7, new Error("cause"));
        failure.setNextException(new SQLException("second", "S"));
        failure.setNextException(new SQLException(new Error("third")));
        for (Throwable each : failure) System.out.println(each + (each instanceof SQLException sql ? " " + sql.getSQLState() + " " + sql.getErrorCode() : ""));
    }
}
