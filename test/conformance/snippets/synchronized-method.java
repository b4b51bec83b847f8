int count = 0;
synchronized int bump() throws InterruptedException { int c = count; Thread.sleep(1); return count = c + 1; }
Runnable r = () -> { try { bump(); } catch (InterruptedException e) { } };
Thread a = new Thread(r), b = new Thread(r);
a.start(); b.start(); a.join(); b.join();
System.out.println(count);
