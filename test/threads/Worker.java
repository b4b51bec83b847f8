class Worker extends Thread {
    interface Work { void run() throws Exception; }

    private final Work work;

    Worker(String name, Work work) {
        super(name);
        this.work = work;
        start();
    }

    @Override public void run() {
        try {
            work.run(); // work
        } catch (Exception e) {
            e.printStackTrace();
        }
    }
}
