package poche.views.viewport;

import java.util.Arrays;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import poche.model.geometry.Box;

/**
 * Paints a crowded plan as the outlines of its walls, pixel by pixel. A canvas takes seconds to stroke a hundred thousand
 * lines, and they are too short to show the difference.
 */
final class Overview {
    /** With more elements than this in view, a plan is shown in outline. */
    static final int CROWD = 2500;

    private int[] pixels = new int[0];

    /** The lines are the x and y of two points each. */
    void paint(double[] lines, Canvas canvas, Easel easel) {
        int width = (int) canvas.getWidth();
        int height = (int) canvas.getHeight();
        pixels = pixels.length == width * height ? pixels : new int[width * height];
        Arrays.fill(pixels, argb(easel.colour(Look.Role.PAPER)));
        // Where walls are only a few pixels apart, they would be all that shows.
        int ink = argb(easel.colour(Look.Role.TEXT)
                .interpolate(easel.colour(Look.Role.PAPER), Math.min(0.5, easel.pixel() / 3000)));
        Box window = easel.window();
        double scale = 1 / easel.pixel();
        for (int i = 0; i < lines.length; i += 4) {
            double x = (lines[i] - window.minX()) * scale;
            double y = (window.maxY() - lines[i + 1]) * scale;
            double dx = (lines[i + 2] - lines[i]) * scale;
            double dy = (lines[i + 1] - lines[i + 3]) * scale;
            if (Math.max(x, x + dx) >= 0
                    && Math.min(x, x + dx) < width
                    && Math.max(y, y + dy) >= 0
                    && Math.min(y, y + dy) < height) {
                int steps = 1 + (int) Math.max(Math.abs(dx), Math.abs(dy));
                dx /= steps;
                dy /= steps;
                for (int step = 0; step <= steps; step++, x += dx, y += dy) {
                    if (x >= 0 && x < width && y >= 0 && y < height) {
                        pixels[((int) y) * width + (int) x] = ink;
                    }
                }
            }
        }
        canvas.getGraphicsContext2D()
                .getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
    }

    private static int argb(Color colour) {
        return 0xff000000
                | (int) (255 * colour.getRed()) << 16
                | (int) (255 * colour.getGreen()) << 8
                | (int) (255 * colour.getBlue());
    }
}
