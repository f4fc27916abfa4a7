package poche.views.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.Item;
import poche.model.sheet.Annotation;
import poche.model.sheet.DisplayList;
import poche.model.sheet.FaultMarks;
import poche.model.sheet.Grain;
import poche.model.sheet.ItemSymbol;
import poche.model.sheet.Lettering;
import poche.model.sheet.Markings;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.sheet.SectionMarks;
import poche.model.sheet.Units;
import poche.views.document.Document;

/** Draws in plan coordinates on a canvas. As a plotter it takes the screen for paper at 96 pixels an inch. */
public final class Easel implements Plotter {
    private static final double PIXELS_PER_MM = 96 / 25.4;

    /** The scales at which hatches are spaced. Beyond the last there are none. */
    private static final double[] HATCH_SCALES = {1, 2, 5, 10, 20, 50};

    private final GraphicsContext graphics;
    private final Look look;
    private final Units units;
    private final boolean showsBelow;
    private final Point centre;
    private final double pixel;

    /** Clears the canvas. */
    public Easel(Canvas canvas, Point centre, double pixel, Settings settings) {
        this.units = settings.units();
        this.graphics = canvas.getGraphicsContext2D();
        this.look = settings.look();
        this.showsBelow = settings.showsBelow();
        this.centre = centre;
        this.pixel = pixel;
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextBaseline(VPos.CENTER);
    }

    /** The scale of a screen whose pixel is so wide on the plan. */
    public static double scaleOf(double pixel) {
        return pixel * PIXELS_PER_MM;
    }

    boolean showsBelow() {
        return showsBelow;
    }

    /** Draws as much of a plan or a section as suits the scale. */
    public void drawing(DisplayList figures) {
        double hatchScale = Arrays.stream(HATCH_SCALES)
                .filter(scale -> scale >= 0.6 * scale())
                .findFirst()
                .orElse(0);
        figures.plot(
                this,
                window(),
                hatchScale > 0 ? Grain.at(hatchScale) : scale() < 250 ? Grain.TINTED : Grain.SOLID,
                hatchScale);
    }

    /** Draws notes, dimensions and the lines of sections. */
    public void marks(List<Mark> marks, List<Mark.Cut> cuts, Document document) {
        Annotation annotation = new Annotation(scale(), units);
        marks.forEach(mark -> Markings.add(mark, document.drawing(), document.figures(), annotation));
        SectionMarks.lines(cuts, annotation);
        annotation.plot(this);
    }

    /** Draws an item with its use zones. */
    public void item(Furnishing furnishing) {
        Item item = furnishing.item();
        areas(
                item.zones().keySet().stream()
                        .map(side -> new Region(List.of(
                                item.zone(side).ring().map(furnishing.mark().placement()::apply))))
                        .toList(),
                colour(Look.Role.GUIDE).deriveColor(0, 1, 1, 0.15));
        ItemSymbol.of(furnishing)
                .lines()
                .values()
                .forEach(paths -> lines(paths, look.print(Pen.INK, false), 0.7, false));
    }

    public double pixel() {
        return pixel;
    }

    public Color colour(Look.Role role) {
        return look.of(role);
    }

    /** The part of the plan that the canvas shows. */
    public Box window() {
        double across = graphics.getCanvas().getWidth() / 2 * pixel;
        double up = graphics.getCanvas().getHeight() / 2 * pixel;
        return new Box(centre.x() - across, centre.y() - up, centre.x() + across, centre.y() + up);
    }

    /** Widths are in pixels. */
    public void lines(List<List<Point>> paths, Color colour, double width, boolean dashed) {
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashed ? new double[] {5, 5} : new double[0]);
        graphics.beginPath();
        paths.forEach(this::trace);
        graphics.stroke();
    }

    public void areas(List<Region> regions, Color colour) {
        graphics.setFill(colour);
        graphics.beginPath();
        regions.forEach(region -> region.rings().forEach(ring -> trace(ring.closed())));
        graphics.fill();
    }

    public void picture(Image image, Box box, double opacity) {
        graphics.setGlobalAlpha(opacity);
        graphics.drawImage(
                image,
                x(new Point(box.minX(), 0)),
                y(new Point(0, box.maxY())),
                box.width() / pixel,
                box.height() / pixel);
        graphics.setGlobalAlpha(1);
    }

    /** A small sign that keeps its size on screen. Its points are x and y in turn, in pixels from a point. */
    public List<Point> sign(Point at, double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> at.plus(new Point(xy[2 * i], xy[2 * i + 1]), pixel))
                .toList();
    }

    public void dot(Point at, double radius, Color inside, Color rim) {
        graphics.setFill(inside);
        graphics.setStroke(rim);
        graphics.setLineWidth(1.3);
        graphics.setLineDashes();
        graphics.fillOval(x(at) - radius, y(at) - radius, 2 * radius, 2 * radius);
        graphics.strokeOval(x(at) - radius, y(at) - radius, 2 * radius, 2 * radius);
    }

    /** Centred text along a direction, never upside down, with a halo of paper. */
    public void caption(Point at, Point direction, String text, Font font, Color colour) {
        double degrees = -Math.toDegrees(Lettering.readable(direction).angle());
        graphics.save();
        graphics.translate(x(at), y(at));
        graphics.rotate(degrees);
        graphics.setFont(font);
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.setStroke(colour(Look.Role.PAPER));
        graphics.setLineDashes();
        graphics.setLineWidth(4);
        graphics.strokeText(text, 0, 0);
        graphics.setFill(colour);
        graphics.fillText(text, 0, 0);
        graphics.restore();
    }

    /** Text in a box, as in a field, from a point to the right. */
    public void tag(Point at, String text) {
        Text measured = new Text(text);
        measured.setFont(Font.font(14));
        double width = measured.getLayoutBounds().getWidth() + 18;
        graphics.setFill(colour(Look.Role.PAPER));
        graphics.fillRoundRect(x(at), y(at) - 13, width, 26, 8, 8);
        graphics.setStroke(colour(Look.Role.AUTOMATIC));
        graphics.setLineWidth(1.5);
        graphics.setLineDashes();
        graphics.strokeRoundRect(x(at), y(at) - 13, width, 26, 8, 8);
        graphics.strokeLine(x(at) + width - 8, y(at) - 8, x(at) + width - 8, y(at) + 8);
        graphics.setFont(measured.getFont());
        graphics.setFill(look.print(Pen.INK, false));
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.fillText(text, x(at) + 8, y(at));
    }

    @Override
    public Units units() {
        return units;
    }

    @Override
    public double scale() {
        return scaleOf(pixel);
    }

    @Override
    public void layer(String name) {
        // The screen has no layers.
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        areas(regions, look.print(colour, true));
    }

    /** From afar the drawing's pens thin out, or they would be all that shows of a wall. */
    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        double thinning = pen.colour() == FaultMarks.ERROR ? 1 : Math.max(0.4, Math.min(1, 50 / scale()));
        lines(paths, look.print(pen.colour(), false), pen.width() * PIXELS_PER_MM * thinning, pen.dashed());
    }

    @Override
    public void text(Lettering lettering) {
        graphics.save();
        graphics.translate(x(lettering.at()), y(lettering.at()));
        graphics.rotate(-Math.toDegrees(lettering.direction().angle()));
        graphics.setFont(Font.font(lettering.height() * PIXELS_PER_MM));
        graphics.setFill(look.print(lettering.colour(), false));
        graphics.setTextAlign(lettering.centred() ? TextAlignment.CENTER : TextAlignment.LEFT);
        graphics.fillText(lettering.text(), 0, 0);
        graphics.restore();
    }

    private void trace(List<Point> path) {
        graphics.moveTo(x(path.get(0)), y(path.get(0)));
        for (int i = 1; i < path.size(); i++) {
            graphics.lineTo(x(path.get(i)), y(path.get(i)));
        }
    }

    private double x(Point point) {
        return graphics.getCanvas().getWidth() / 2 + (point.x() - centre.x()) / pixel;
    }

    private double y(Point point) {
        return graphics.getCanvas().getHeight() / 2 - (point.y() - centre.y()) / pixel;
    }
}
