import java.util.Random;

/** Two-dimensional arrays: a matrix product, and the table of a longest common subsequence. */
class Grids implements Kernel {
  private static final int SIZE = 240;
  private static final int LENGTH = 1_800;

  private final Random random = new Random(5);
  private final double[][] left = randomMatrix();
  private final double[][] right = randomMatrix();
  private final char[] first = randomBases();
  private final char[] second = randomBases();

  @Override
  public long run() {
    double[][] product = multiply(left, right);
    double trace = 0;
    for (int i = 0; i < SIZE; i++) {
      trace += product[i][i];
    }
    return Math.round(trace * 1_000) + longestCommonSubsequence(first, second);
  }

  @Override
  public long expected() {
    return 14419776L;
  }

  private static double[][] multiply(double[][] a, double[][] b) {
    double[][] product = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b[0].length; j++) {
        double sum = 0;
        for (int k = 0; k < b.length; k++) {
          sum += a[i][k] * b[k][j];
        }
        product[i][j] = sum;
      }
    }
    return product;
  }

  private static int longestCommonSubsequence(char[] a, char[] b) {
    int[][] lengths = new int[a.length + 1][b.length + 1];
    for (int i = 1; i <= a.length; i++) {
      for (int j = 1; j <= b.length; j++) {
        if (a[i - 1] == b[j - 1]) {
          lengths[i][j] = lengths[i - 1][j - 1] + 1;
        } else {
          lengths[i][j] = Math.max(lengths[i - 1][j], lengths[i][j - 1]);
        }
      }
    }
    return lengths[a.length][b.length];
  }

  private double[][] randomMatrix() {
    double[][] matrix = new double[SIZE][SIZE];
    for (double[] row : matrix) {
      for (int j = 0; j < SIZE; j++) {
        row[j] = random.nextDouble();
      }
    }
    return matrix;
  }

  private char[] randomBases() {
    char[] bases = new char[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      bases[i] = "ACGT".charAt(random.nextInt(4));
    }
    return bases;
  }
}
