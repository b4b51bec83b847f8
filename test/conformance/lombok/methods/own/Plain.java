package own;

import lombok.*;

// The package's own Data and NonNull hide Lombok's.
@Data @Getter
public class Plain {
    int n = 1;

    public static boolean accepts(@NonNull String text) { return true; }
}
