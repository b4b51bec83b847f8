import java.lang.reflect.*;
import java.util.*;

public class Main {
    public interface Service { String call(int n) throws InterruptedException; }

    public static class Slow implements Service {
        public Slow() {}
        public String call(int n) throws InterruptedException { return "slow " + hidden(n); }
        private int hidden(int n) throws InterruptedException { Thread.sleep(1); return n * 2; }
        static long shared() throws InterruptedException { Thread.sleep(1); return 7; }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Arrays.stream(Slow.class.getDeclaredMethods()).map(Method::getName).sorted().toList());
        Method hidden = Slow.class.getDeclaredMethod("hidden", int.class);
        hidden.setAccessible(true);
        System.out.println(hidden.getReturnType() + " " + hidden.invoke(new Slow(), 2));
        System.out.println(Slow.class.getDeclaredMethod("shared").invoke(null));
        Method call = Service.class.getMethod("call", int.class);
        System.out.println(call.invoke(new Slow(), 3));

        Thread.currentThread().interrupt();
        try {
            call.invoke(new Slow(), 3);
        } catch (InvocationTargetException e) {
            System.out.println(e.getCause());
        }

        Service proxy = (Service) Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Service.class}, (self, method, given) -> {
            Thread.sleep(1);
            return method.getName() + " -> " + method.invoke(new Slow(), given);
        });
        System.out.println(proxy.call(4));
        Thread worker = new Thread(() -> {
            try {
                System.out.println(Thread.currentThread().getName() + " " + proxy.call(5));
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }, "worker");
        worker.start();
        worker.join();
    }
}
