/** A switch on an enum, as an expression and as a statement, is a switch on its constants. */
public class EnumSwitch {
    enum Light { RED, AMBER, GREEN }

    static int seconds(Light light) {
        return switch (light) {
            case RED, GREEN -> 30;
            case AMBER -> 4;
        };
    }

    public static void main(String[] args) {
        for (Light light : Light.values()) {
            switch (light) {
                case GREEN:
                    System.out.println("go for " + seconds(light));
                    break;
                default:
                    System.out.println(light + ": wait for " + seconds(light));
            }
        }
    }
}
