import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.ByteBuffer;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.*;

public class FileChannels {
    interface Step { Object run() throws Exception; }

    static void show(String label, Step step) {
        try {
            System.out.println(label + ": " + step.run());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static ByteBuffer bytes(String text) {
        return ByteBuffer.wrap(text.getBytes());
    }

    static String read(ReadableByteChannel channel, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        return channel.read(buffer) + " " + new String(buffer.array(), 0, buffer.position());
    }

    public static void main(String[] args) throws Exception {
        Path path = Path.of("data");
        show("absent", () -> FileChannel.open(path, CREATE));
        FileChannel channel = FileChannel.open(path, CREATE, READ, WRITE);
        show("write", () -> channel.write(bytes("hello ")) + " " + channel.write(new ByteBuffer[] {bytes("wide "), bytes("world")}) + " " + channel.position());
        show("write at", () -> channel.write(bytes("W"), 6) + " " + channel.position() + " " + channel.size());
        show("end", () -> read(channel, 3) + read(channel, 0));
        show("read", () -> read(channel.position(4), 5));
        show("read at", () -> channel.read(ByteBuffer.allocate(9), 12) + " " + channel.read(ByteBuffer.allocate(9), 99) + " " + channel.position());
        show("scatter", () -> channel.read(new ByteBuffer[] {ByteBuffer.allocate(2), ByteBuffer.allocate(0), ByteBuffer.allocate(20)}) + " " + channel.read(new ByteBuffer[] {ByteBuffer.allocate(2)}));
        show("truncate", () -> channel.truncate(99).size() + " " + channel.truncate(10).position());
        show("negative", () -> channel.position(-1));
        show("negative size", () -> channel.truncate(-1));
        show("negative read", () -> channel.read(ByteBuffer.allocate(1), -1));
        show("read-only buffer", () -> channel.read(ByteBuffer.allocate(1).asReadOnlyBuffer()));
        show("range", () -> channel.write(new ByteBuffer[1], 1, 1));
        try (FileOutputStream out = new FileOutputStream("copy"); FileInputStream in = new FileInputStream("data")) {
            show("to", () -> channel.transferTo(2, 99, out.getChannel()) + " " + Files.readString(Path.of("copy")));
            show("shared", () -> in.read() + " " + read(in.getChannel(), 2) + " " + in.read() + " " + (in.getChannel() == in.getChannel()));
            show("from", () -> channel.transferFrom(in.getChannel(), 9, 3) + " " + channel.transferFrom(in.getChannel(), 12, 3) + " " + Files.readString(path));
            show("not writable", () -> in.getChannel().write(bytes("x")));
            show("not readable", () -> read(out.getChannel(), 1));
            in.getChannel().close();
            show("stream closed", in::read);
        }
        channel.force(true);
        channel.close();
        show("closed", () -> channel.isOpen() + " " + channel.size());
        try (SeekableByteChannel appending = Files.newByteChannel(path, APPEND)) {
            show("append", () -> appending.position() + " " + appending.position(0).write(bytes("!")) + " " + Files.readString(path));
        }
        show("read and append", () -> FileChannel.open(path, Set.of(READ, APPEND)));
        RandomAccessFile file = new RandomAccessFile("data", "r");
        show("random access", () -> read(file.getChannel().position(3), 4) + " " + file.getFilePointer());
        show("read-only file", () -> file.getChannel().truncate(1));
        file.close();
        show("open", () -> file.getChannel().isOpen());
    }
}
