package own;

import lombok.Getter;

// Data and NonNull are the package's own.
@Data @Getter
public class Plain {
    int n = 1;

    public static boolean accepts(@NonNull String text) { return true; }
}
