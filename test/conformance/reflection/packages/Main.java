// Classes that no import names, and access from another package.
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import shop.Till;

public class Main {
    static class Branch extends Till {
        static Object call(Method method, Object target) throws Exception {
            return method.invoke(target);
        }
    }

    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        show(() -> Till.load("plugins.".concat("Coupon")));
        show(() -> Till.class.getDeclaredField("receipt").getType().getDeclaredFields()[0]);
        show(() -> Till.class.getDeclaredField("receipt").get(new Till()));
        show(() -> Till.class.getMethod("inherited").invoke(new Till()));
        show(() -> Class.forName("shop.Drawer").getMethod("inherited").invoke(new Till()));
        Method guarded = Till.class.getDeclaredMethod("guarded");
        show(() -> guarded.invoke(new Branch()));
        show(() -> Branch.call(guarded, new Branch()));
        show(() -> Branch.call(guarded, new Till()));
    }
}
