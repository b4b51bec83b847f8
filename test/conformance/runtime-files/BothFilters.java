import java.io.File;
import java.io.FileFilter;
import java.io.FilenameFilter;
import java.io.IOException;
import java.util.Arrays;

public class BothFilters {
    interface Filter extends FileFilter, FilenameFilter {}

    static class Suffixes implements Filter {
        public boolean accept(File file) { return file.getName().endsWith(".a"); }
        public boolean accept(File folder, String name) { return name.endsWith(".b"); }
    }

    public static void main(String[] args) throws IOException {
        File folder = new File("both");
        folder.mkdir();
        new File(folder, "x.a").createNewFile();
        new File(folder, "y.b").createNewFile();
        Filter filter = new Suffixes();
        System.out.println(folder.listFiles((FileFilter) filter)[0].getName());
        System.out.println(folder.listFiles((FilenameFilter) filter)[0].getName());
        System.out.println(Arrays.toString(folder.list(filter)));
        System.out.println(filter.accept(new File("z.a")) + " " + filter.accept(folder, "z.a"));
        FilenameFilter named = (parent, name) -> name.startsWith("x");
        System.out.println(Arrays.toString(folder.list(named)) + " " + named.accept(folder, "y"));
    }
}
