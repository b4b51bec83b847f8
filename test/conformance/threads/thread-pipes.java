import java.io.*;

public class Main {
    interface Work { void run() throws Exception; }

    static Thread start(Work work) {
        Thread thread = new Thread(() -> {
            try { work.run(); } catch (Exception e) { System.out.println(e); }
        });
        thread.start();
        return thread;
    }

    /** The JVM's reader sleeps for a second unless the writer flushes. */
    static void send(OutputStream out, int value) throws IOException {
        out.write(value);
        out.flush();
    }

    static void echoBytes() throws Exception {
        PipedOutputStream questions = new PipedOutputStream(), answers = new PipedOutputStream();
        InputStream asked = new PipedInputStream(questions);
        PipedInputStream answered = new PipedInputStream(answers);
        start(() -> {
            try (answers) {
                byte[] chunk = new byte[4];
                while (asked.read(chunk) > 0) send(answers, chunk[0] * 2);
            }
        });
        for (int i = 1; i <= 3; i++) {
            send(questions, i);
            System.out.println(answered.read());
        }
        questions.close();
        System.out.println(answered.read());
    }

    static void echoLines() throws Exception {
        PipedWriter questions = new PipedWriter();
        PipedOutputStream answers = new PipedOutputStream();
        BufferedReader asked = new BufferedReader(new PipedReader(questions));
        BufferedReader answered = new BufferedReader(new InputStreamReader(new PipedInputStream(answers)));
        start(() -> {
            try (PrintWriter out = new PrintWriter(answers, true)) {
                for (String line; (line = asked.readLine()) != null; ) out.println(line.toUpperCase() + "\n" + line.length());
            }
        });
        try (PrintWriter out = new PrintWriter(questions, true)) {
            for (String word : new String[] { "one", "three" }) {
                out.println(word);
                System.out.println(answered.readLine() + " " + answered.readLine());
            }
        }
        System.out.println(answered.readLine());
    }

    static void echoRecords() throws Exception {
        PipedOutputStream questions = new PipedOutputStream(), answers = new PipedOutputStream();
        DataInputStream asked = new DataInputStream(new BufferedInputStream(new PipedInputStream(questions)));
        DataInput answered = new DataInputStream(new PipedInputStream(answers));
        Thread server = start(() -> {
            DataOutputStream out = new DataOutputStream(answers);
            while (true) {
                byte[] body = new byte[asked.readInt()];
                asked.readFully(body);
                out.writeUTF(body.length + " bytes");
                out.flush();
            }
        });
        try (DataOutputStream out = new DataOutputStream(questions)) {
            for (int length : new int[] { 3, 0, 5 }) {
                out.writeInt(length);
                out.write(new byte[length]);
                out.flush();
                System.out.println(answered.readUTF());
            }
        }
        server.join();
    }

    static void failures() throws Exception {
        PipedOutputStream out = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(out);
        Thread reader = start(() -> in.read());
        reader.interrupt();
        reader.join();

        PipedOutputStream forgotten = new PipedOutputStream();
        InputStream broken = new PipedInputStream(forgotten);
        start(() -> {
            send(forgotten, 7);
            Thread.sleep(100);
        });
        System.out.println(broken.read());
        try { broken.read(); } catch (IOException e) { System.out.println(e); }

        InputStream missing = in.available() == 0 ? null : in;
        try { missing.read(new byte[in.available()]); } catch (NullPointerException e) { System.out.println("null"); }
        System.out.println(new BufferedReader(new StringReader("no pipe")).readLine());
    }

    public static void main(String[] args) throws Exception {
        echoBytes();
        echoLines();
        echoRecords();
        failures();
    }
}
