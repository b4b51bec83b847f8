import java.net.*;
import java.util.*;

/** Only literals, so that recording it asks no name server. */
public class Addresses {
    interface Step { Object run() throws Exception; }

    static void show(String label, Step step) {
        try {
            System.out.println(label + ": " + step.run());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static String describe(InetAddress a) {
        boolean[] kinds = {a.isAnyLocalAddress(), a.isLoopbackAddress(), a.isLinkLocalAddress(), a.isSiteLocalAddress(), a.isMulticastAddress(), a.isMCGlobal(), a.isMCNodeLocal(), a.isMCLinkLocal(), a.isMCSiteLocal(), a.isMCOrgLocal()};
        String flags = "";
        for (boolean kind : kinds) flags += kind ? "+" : "-";
        return a + " " + a.getClass().getSimpleName() + " " + a.hashCode() + " " + flags + (a instanceof Inet6Address six ? " " + six.isIPv4CompatibleAddress() + " " + six.getScopeId() : "");
    }

    public static void main(String[] args) {
        for (String text : ("0.0.0.0 127.3.2.1 10.1 172.16.300 172.32.0.1 192.168.001.010 169.254.7.7 4294967295 4294967296 224.0.0.5 224.0.1.0 238.1.1.1 239.192.0.1 239.255.0.1 1.2.3.256 1..2 1.2.3.4.5 0000000001.2.3.4 [1.2.3.4] "
                + ":: ::1 [::1] ::1.2.3.4 ::ffff:1.2.3.4 ::1.2.3 fe80::1%7 fec0::ABCD ff0e::1 ff01::1 ff02::1 ff05::1 ff08::1 2001:db8:f0f1:f2f3:84:85:86:ff87 1:2:3:4:5:6:7:: 1:2:3:4::5:6:7:8 1::2::3 :1 1: 12345:: 00001:: g::1 [::1").split(" ")) {
            show(text, () -> describe(InetAddress.ofLiteral(text)));
        }
        for (String text : new String[] {null, "", "192.0.2.1", "[2001:db8::1]", "::1::", "[1.2.3.4]", "[::1"}) show("name " + text, () -> InetAddress.getByName(text));
        show("all", () -> Arrays.toString(InetAddress.getAllByName("192.0.2.1")));
        show("bytes", () -> InetAddress.getByAddress(new byte[] {1, 2, 3, -4}).equals(InetAddress.ofLiteral("1.2.3.252")));
        show("named", () -> InetAddress.getByAddress("[box]", new byte[16]) + " " + InetAddress.getByAddress("box", new byte[4]).getHostName());
        show("length", () -> InetAddress.getByAddress(new byte[5]));
        show("loopback", () -> Arrays.toString(InetAddress.getLoopbackAddress().getAddress()));
    }
}
