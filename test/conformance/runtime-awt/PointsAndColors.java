import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.*;
import java.util.function.Supplier;

public class PointsAndColors {
    static void show(Supplier<Object> step) {
        try {
            Object value = step.get();
            System.out.println(value instanceof float[] floats ? Arrays.toString(floats) : value instanceof Color color ? color + " " + color.getAlpha() + " " + color.hashCode() : value);
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        for (double[] at : new double[][] {{0, 0}, {1, 0}, {0, 1}, {2.5, -2.5}, {0.1, 1e12}, {-0.0, Double.NaN}}) {
            for (Point2D point : List.of(new Point(), new Point2D.Double(), new Point2D.Float())) {
                point.setLocation(at[0], at[1]);
                System.out.println(point + " " + point.hashCode() + " " + point.distance(3, 4) + " " + point.distanceSq(new Point(1, 1)) + " " + point.equals(point.clone()));
            }
        }
        Point point = new Point(new Point(1, 2));
        point.translate(Integer.MAX_VALUE, 3);
        show(point::getLocation);
        point.move(4, 5);
        point.x++;
        show(() -> point.equals(new Point2D.Double(5, 5)) + " " + new Point2D.Float(5, 5).equals(point) + " " + Point2D.distance(0, 0, 3, 4));
        Set<Point> grid = new HashSet<>();
        for (int i = 0; i < 12; i++) grid.add(new Point(i % 4, i / 4));
        show(() -> grid);
        for (int[] size : new int[][] {{0, 1}, {1, 0}, {2, 0}, {0, 2}, {3, 4}, {-7, 100000}}) show(() -> new Dimension(size[0], size[1]) + " " + new Dimension(size[0], size[1]).hashCode());
        Dimension size = new Dimension();
        size.setSize(1.2, -1.2);
        show(() -> size.getSize() + " " + size.equals(size.clone()));

        for (Color color : List.of(Color.WHITE, Color.lightGray, Color.GRAY, Color.DARK_GRAY, Color.BLACK, Color.RED, Color.PINK, Color.ORANGE, Color.YELLOW, Color.GREEN, Color.MAGENTA, Color.CYAN, Color.BLUE,
                new Color(1, 2, 3, 4), new Color(0, 1, 100, 0), new Color(0x12345678), new Color(0x12345678, true), new Color(0.1f, 0.5f, 0.999f), new Color(0.3f, 0.7f, 0f, 0.25f))) {
            float[] hsb = Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
            System.out.println(color + " " + color.getRGB() + " " + color.brighter().getRGB() + " " + color.darker().getRGB() + " " + color.getTransparency() + " " + Arrays.toString(color.getRGBComponents(null)) + Arrays.toString(hsb));
        }
        Random random = new Random(1);
        int toRgb = 0, toHsb = 0;
        for (int i = 0; i < 20000; i++) {
            toRgb = toRgb * 31 + Color.HSBtoRGB(random.nextFloat() * 6 - 3, i % 9 == 0 ? 0 : random.nextFloat(), random.nextFloat());
            toHsb = toHsb * 31 + Arrays.hashCode(Color.RGBtoHSB(random.nextInt(256), random.nextInt(256), random.nextInt(256), new float[3]));
        }
        System.out.println(toRgb + "\n" + toHsb);
        show(() -> new Color(256, 0, -1, 300));
        show(() -> new Color(0f, 1.001f, 1.1f));
        show(() -> Color.decode("#ff8000"));
        show(() -> Color.decode("red"));
        show(() -> Color.getHSBColor(0.3f, 0.4f, 0.5f));
        show(() -> Color.PINK.getColorComponents(new float[4]));
        show(() -> Color.PINK.getComponents(new float[3]));
        System.setProperty("shade", "0x10");
        show(() -> Color.getColor("shade") + " " + Color.getColor("none") + " " + Color.getColor("none", 5) + " " + Color.getColor("none", Color.RED));
        show(() -> (Color.RED == Color.red) + " " + Color.RED.equals(new Color(255, 0, 0)));
    }
}
