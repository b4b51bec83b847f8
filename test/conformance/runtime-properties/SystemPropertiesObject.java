import java.util.Properties;
import java.util.function.Supplier;

public class SystemPropertiesObject {
    public static void main(String[] args) {
        System.setProperty("early", "1");
        Supplier<Properties> all = System::getProperties;
        Properties live = all.get();
        live.put("late", "2");
        live.put("number", 3);
        System.clearProperty("early");
        System.out.println(live.get("early") + " " + Integer.getInteger("late") + " " + System.getProperty("number") + " " + (live == System.getProperties()));
        Properties layered = new Properties(live);
        System.setProperties(layered);
        System.out.println(System.setProperty("late", "4") + " " + layered + " " + System.clearProperty("java.class.version") + " " + live.get("late"));
        System.setProperties(null);
        System.out.println(System.getProperty("late"));
        for (String key : "class.version specification.name specification.vendor vm.specification.name vm.specification.version".split(" ")) System.out.println(System.getProperty("java." + key));
        for (String key : "home class.path library.path vendor.url vm.version vm.vendor runtime.name".split(" ")) System.out.println(System.getProperties().containsKey("java." + key));
    }
}
