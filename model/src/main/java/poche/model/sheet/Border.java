package poche.model.sheet;

import java.util.List;
import java.util.stream.IntStream;
import poche.model.building.Paper;
import poche.model.building.SheetSetup;
import poche.model.geometry.Box;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Hatch;
import poche.model.library.Material;

/** A sheet's frame, and the strip down its right side: north arrow, scale bar, legend and title block. */
final class Border {
    private static final double BINDING = 20;
    private static final double MARGIN = 10;
    private static final double STRIP = 58;
    private static final double INSET = 3;

    private final Plotter paper;
    private final double left;
    private double top;
    private double bottom;

    Border(Plotter paper, Paper size) {
        this.paper = paper;
        left = size.width() - MARGIN - STRIP;
        top = size.height() - MARGIN;
        bottom = MARGIN;
        paper.layer(Layers.FRAME);
        paper.stroke(
                List.of(
                        new Box(BINDING, bottom, left + STRIP, top).ring().closed(),
                        List.of(new Point(left, bottom), new Point(left, top))),
                new Pen(0.5, Pen.INK, false));
        top -= INSET;
    }

    /** What the frame leaves for drawings. */
    static Box area(Paper size) {
        return new Box(BINDING, MARGIN, size.width() - MARGIN - STRIP, size.height() - MARGIN).grown(-INSET);
    }

    /** The paper that leaves just so much. */
    static Paper around(double width, double height) {
        Paper least = Paper.SIZES.get(0);
        return new Paper(
                "Custom",
                Math.ceil(Math.max(
                        least.width(), width + least.width() - area(least).width())),
                Math.ceil(Math.max(
                        least.height(), height + least.height() - area(least).height())));
    }

    /** Drawn first, from the bottom up. */
    void titleBlock(SheetSetup setup, String number, String title, String scale) {
        row(List.of("Sheet", "Revision"), List.of(number, setup.get(SheetSetup.Field.REVISION)), 4.5);
        row(List.of("Scale", "Date"), List.of(scale, setup.get(SheetSetup.Field.DATE)), 2.6);
        row(List.of("Drawing"), List.of(title), 3.8);
        row(List.of("Status"), List.of(setup.get(SheetSetup.Field.STATUS)), 2.6);
        row(List.of("Architect"), List.of(setup.get(SheetSetup.Field.ARCHITECT)), 2.6);
        row(List.of("Client"), List.of(setup.get(SheetSetup.Field.CLIENT)), 2.6);
        row(List.of("Address"), List.of(setup.get(SheetSetup.Field.ADDRESS)), 2.6);
        row(List.of("Project"), List.of(setup.get(SheetSetup.Field.PROJECT)), 3.8);
    }

    void north(double degrees) {
        Point centre = new Point(left + STRIP / 2, top - 11);
        Point turn = Point.unit(Math.toRadians(degrees));
        Ring arrow = Ring.of(new Point(0, 7), new Point(-3, -5.5), new Point(0, -3), new Point(3, -5.5))
                .map(point -> point.turned(turn).plus(centre));
        paper.stroke(List.of(Paths.circle(centre, 7, 64), arrow.closed()), Pen.SEEN);
        paper.fill(List.of(new Region(List.of(new Ring(arrow.points().subList(0, 3))))), Pen.INK);
        paper.text(Lettering.centred(centre.plus(turn.left(), 9.5), "N", 3));
        top -= 24;
    }

    void scaleBar(double scale, Units units) {
        double unit = units == Units.IMPERIAL ? 304.8 : 1000;
        double step = IntStream.range(0, 30)
                .mapToDouble(i -> new double[] {5, 2, 1}[i % 3] * Math.pow(10, 4 - Math.floorDiv(i, 3)))
                .filter(each -> each * unit / scale <= 20)
                .findFirst()
                .orElseThrow();
        double length = step * unit / scale;
        int count = (int) Math.min(5, 44 / length);
        double start = left + (STRIP - count * length) / 2 - 1;
        for (int i = 0; i <= count; i++) {
            paper.text(Lettering.centred(
                    new Point(start + i * length, top - 6),
                    Units.plain(i * step, 3) + (i < count ? "" : units == Units.IMPERIAL ? " ft" : " m"),
                    2.2));
            Ring bar = new Box(start + i * length, top - 3.5, start + (i + 1) * length, top - 2).ring();
            if (i < count) {
                paper.fill(List.of(new Region(List.of(bar))), i % 2 == 0 ? Pen.INK : 0xffffff);
                paper.stroke(List.of(bar.closed()), Pen.SEEN);
            }
        }
        top -= 11;
    }

    /** The rows close up as far as the title block makes them. */
    void legend(List<Material> materials, boolean hatched) {
        if (materials.isEmpty()) {
            return;
        }
        paper.text(Lettering.from(new Point(left + INSET, top - 5), "Materials", 3));
        double pitch = Math.min(7, (top - 10 - bottom) / Math.max(1, materials.size()));
        for (int i = 0; i < materials.size() && pitch > 1; i++) {
            Material material = materials.get(i);
            double y = top - 9 - (i + 0.5) * pitch;
            Box box = new Box(left + INSET, y - 0.36 * pitch, left + INSET + 11, y + 0.36 * pitch);
            List<Region> swatch = List.of(new Region(List.of(box.ring())));
            if (material.hatch() == Hatch.MEMBRANE) {
                paper.stroke(
                        List.of(List.of(new Point(box.minX(), y), new Point(box.maxX(), y))),
                        new Pen(material.weight(), material.colour(), false));
            } else {
                paper.fill(swatch, material.colour());
                if (hatched && material.hatch() == Hatch.INSULATION) {
                    paper.stroke(
                            List.of(Batting.wave(5, 11 / 5.0, box.height()).stream()
                                    .map(point -> point.plus(new Point(box.minX(), y)))
                                    .toList()),
                            Pen.HATCH);
                } else if (hatched) {
                    paper.hatch(swatch, material.hatch(), 1);
                }
                paper.stroke(List.of(box.ring().closed()), Pen.FINE);
            }
            paper.text(Lettering.from(
                    new Point(box.maxX() + 2, y),
                    material.name(),
                    Math.min(Math.min(2.5, 0.8 * pitch), (STRIP - 18) / Lettering.width(material.name() + " ", 1))));
        }
    }

    private void row(List<String> names, List<String> values, double size) {
        double width = STRIP / names.size();
        List<List<String>> texts = values.stream()
                .map(value -> Lettering.wrapped(value, size, width - 4))
                .toList();
        double height = 4.4
                + Lettering.LEADING
                        * size
                        * texts.stream().mapToInt(List::size).max().orElseThrow();
        for (int i = 0; i < names.size(); i++) {
            double x = left + i * width;
            paper.stroke(
                    List.of(new Box(x, bottom, x + width, bottom + height)
                            .ring()
                            .closed()),
                    Pen.SEEN);
            paper.text(Lettering.from(new Point(x + 2, bottom + height - 2), names.get(i), 1.8)
                    .coloured(Pen.NOTIONAL.colour()));
            for (int line = 0; line < texts.get(i).size(); line++) {
                paper.text(Lettering.from(
                        new Point(x + 2, bottom + height - 3.6 - (line + 0.5) * Lettering.LEADING * size),
                        texts.get(i).get(line),
                        size));
            }
        }
        bottom += height;
    }
}
