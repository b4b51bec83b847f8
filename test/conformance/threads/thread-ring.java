public class Main {
    static class Link extends Thread {
        Link next;
        private int token = -1;
        private final int laps;

        Link(int laps) { this.laps = laps; }

        synchronized void give(int value) {
            token = value;
            notify();
        }

        synchronized int take() throws InterruptedException {
            while (token < 0) wait();
            int value = token;
            token = -1;
            return value;
        }

        @Override public void run() {
            try {
                for (int lap = 0; lap < laps; lap++) next.give(take() + 1);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Link[] ring = new Link[args.length > 0 ? Integer.parseInt(args[0]) : 10_000];
        int laps = args.length > 1 ? Integer.parseInt(args[1]) : 2;
        for (int i = 0; i < ring.length; i++) ring[i] = new Link(laps);
        for (int i = 0; i < ring.length; i++) ring[i].next = ring[(i + 1) % ring.length];
        for (Link link : ring) link.start();
        ring[0].give(0);
        for (Link link : ring) link.join();
        System.out.println("The token made " + ring[0].take() + " hops.");
    }
}
