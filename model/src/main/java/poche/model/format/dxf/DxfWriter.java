package poche.model.format.dxf;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import poche.model.geometry.Box;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Polygons;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.library.Hatch;
import poche.model.sheet.AnnotatedPlan;
import poche.model.sheet.Dimension;
import poche.model.sheet.Hatching;
import poche.model.sheet.Layers;
import poche.model.sheet.Lettering;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.sheet.Symbol;
import poche.model.sheet.Units;

/** Writes plans in model space, in millimetres at 1:1. The first keeps its coordinates, and the others and the sections stand to its right. */
public final class DxfWriter implements Plotter {
    /** A capital's height, which is what DXF means by that of a text, over the font's size. */
    private static final double CAPITAL = 0.716;

    private static final double ANSI31_SPACING = 3.175;

    private final DxfFile file;
    private final double scale;
    private final Units units;
    private final Map<String, String> symbols = new HashMap<>();
    private DxfFile.Block block;
    private String layer = "0";
    private String suffix = "";
    private Point shift = Point.ORIGIN;

    private DxfWriter(double scale, Units units) {
        this.scale = scale;
        this.units = units;
        file = new DxfFile(scale);
        block = file.block(DxfFile.MODEL);
    }

    public static void write(List<AnnotatedPlan> plans, Writer out) throws IOException {
        DxfWriter writer = new DxfWriter(plans.get(0).scale(), plans.get(0).units());
        Box extent = Box.EMPTY;
        for (AnnotatedPlan plan : plans) {
            Box box = plan.bounds().grown(15 * plan.scale());
            writer.shift = new Point(extent.isEmpty() ? 0 : Math.ceil((extent.maxX() - box.minX()) / 1000) * 1000, 0);
            writer.suffix = plan.isSection() ? "-SECT" : "";
            plan.plot(writer);
            writer.layer(Layers.FRAME);
            writer.text(Lettering.from(
                    new Point(plan.bounds().minX(), box.minY() + 6 * plan.scale()),
                    plan.plan().name(),
                    5));
            extent = extent.union(box.ring().map(writer.shift::plus).box());
        }
        writer.file.write(extent, out);
    }

    @Override
    public double scale() {
        return scale;
    }

    @Override
    public Units units() {
        return units;
    }

    @Override
    public void layer(String name) {
        layer = name + suffix;
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        List<Region> pieces = separate(regions);
        // LibreCAD fills between the loops of a solid hatch that has more than two, so such a fill goes cell by cell.
        for (Region piece : pieces.stream().allMatch(each -> each.rings().size() <= 2) ? pieces : regions) {
            hatch(piece, new Pen(Pen.HATCH.width(), colour, false), "SOLID").add("75=0 76=1 98=0");
        }
    }

    /**
     * Each family of lines is a hatch that defines its own pattern, so no reader needs a pattern file. LibreCAD goes by the
     * name alone and drops what it does not know, so each is named as a turned and scaled ANSI31.
     */
    @Override
    public void hatch(List<Region> regions, Hatch hatch, double spacing) {
        List<Hatching.Family> families = Hatching.families(hatch);
        for (Region piece : families.isEmpty() ? List.<Region>of() : separate(regions)) {
            for (Hatching.Family family : families) {
                Point along = Point.unit(Math.toRadians(family.degrees()));
                boolean dashed = family.dash() != family.period();
                Point base = along.left().times(family.shift() * spacing);
                Point step = along.left()
                        .times(family.spacing() * spacing)
                        .plus(along, dashed ? family.period() * spacing / 2 : 0);
                Groups entity = hatch(piece, Pen.HATCH, "ANSI31")
                        .add("75=0 76=1 52=? 41=?", family.degrees() - 45, family.spacing() * spacing / ANSI31_SPACING)
                        .add("77=0 78=1 53=? 43=? 44=?", family.degrees(), base.x(), base.y())
                        .add("45=? 46=? 79=?", step.x(), step.y(), dashed ? 2 : 0);
                if (dashed) {
                    entity.add("49=? 49=?", family.dash() * spacing, (family.dash() - family.period()) * spacing);
                }
                entity.add("98=0");
            }
        }
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        (pen.equals(Pen.HATCH) || pen.equals(Pen.DIMENSION) ? paths : Paths.joined(paths))
                .forEach(path -> polyline(path, pen));
    }

    @Override
    public void area(Region room) {
        room.rings().forEach(ring -> polyline(Paths.straightened(ring.closed()), Pen.FINE));
    }

    /** Single-line TEXT has no formatting codes but those that start with %%, ^ and \\U+ or \\M+. */
    @Override
    public void text(Lettering lettering) {
        Point at = lettering.baseline(scale).plus(shift);
        String text = lettering
                .text()
                .replaceAll("\\p{Cntrl}", " ")
                .replace("^", "^ ")
                .replaceAll("%(?=%)|(?<=%)%", "%%%")
                .replaceAll("\\\\(?=[UM]\\+)", "\\\\U+005C");
        entity("TEXT", new Pen(Pen.SEEN.width(), lettering.colour(), false))
                .add("100=AcDbText")
                .add(
                        "10=?",
                        at.plus(
                                lettering.direction(),
                                lettering.centred()
                                        ? -Lettering.width(lettering.text(), lettering.height()) * scale / 2
                                        : 0))
                .add("30=0 40=? 1=?", CAPITAL * lettering.height() * scale, text)
                .add("50=?", Math.toDegrees(lettering.direction().angle()))
                .add("72=? 11=? 31=0 100=AcDbText", lettering.centred() ? 1 : 0, at);
    }

    /** Symbols that are alike in their own coordinates share a block. */
    @Override
    public void symbol(Symbol symbol) {
        Map<Pen, List<List<Point>>> local = new LinkedHashMap<>();
        symbol.lines()
                .forEach((pen, paths) -> local.put(
                        pen,
                        paths.stream()
                                .map(path -> path.stream()
                                        .map(symbol.placement()::local)
                                        .toList())
                                .toList()));
        String key = symbol.name()
                + local.values().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .map(point -> Math.round(point.x() * 7) + "," + Math.round(point.y() * 7))
                        .toList();
        String name = symbols.computeIfAbsent(
                key,
                unknown -> inBlock(
                        DxfFile.legal(symbol.name()) + "_" + (symbols.size() + 1),
                        Point.ORIGIN,
                        () -> local.forEach((pen, paths) -> stroke(paths, pen))));
        entity("INSERT", Pen.SEEN)
                .add(
                        "100=AcDbBlockReference 2=? 10=?",
                        name,
                        symbol.placement().origin().plus(shift))
                .add("30=0 50=?", Math.toDegrees(symbol.placement().axis().angle()));
    }

    @Override
    public void dimension(Dimension dimension) {
        String picture = inBlock("*D" + file.blockCount(), shift, () -> Plotter.super.dimension(dimension));
        entity("DIMENSION", Pen.DIMENSION)
                .add("100=AcDbDimension 280=0 2=?", picture)
                .add("10=? 30=0", dimension.foot(dimension.to()).plus(shift))
                .add("11=? 31=0 70=160 71=5", dimension.figure().at().plus(shift))
                .add("42=?", dimension.length())
                .add("1=? 3=?", units == Units.METRIC ? "" : dimension.figure().text(), DxfFile.STYLE)
                .add(
                        "100=AcDbAlignedDimension 13=?",
                        dimension.lines(scale).get(1).get(1).plus(shift))
                .add("33=0 14=? 34=0", dimension.lines(scale).get(2).get(1).plus(shift))
                .add(
                        "50=? 100=AcDbRotatedDimension",
                        Math.toDegrees(dimension.direction().angle()));
    }

    private String inBlock(String name, Point ownShift, Runnable draw) {
        DxfFile.Block outer = block;
        Point outerShift = shift;
        block = file.block(name);
        shift = ownShift;
        draw.run();
        block = outer;
        shift = outerShift;
        return name;
    }

    private void polyline(List<Point> path, Pen pen) {
        boolean closed = path.size() > 3 && path.get(0).equals(path.get(path.size() - 1));
        List<Bulges.Corner> corners = Bulges.of(path);
        Groups entity = entity("LWPOLYLINE", pen)
                .add("100=AcDbPolyline 90=? 70=?", corners.size() - (closed ? 1 : 0), closed ? 1 : 0);
        for (Bulges.Corner corner : corners.subList(0, corners.size() - (closed ? 1 : 0))) {
            entity.add("10=?", corner.at().plus(shift));
            if (corner.bulge() != 0) {
                entity.add("42=?", corner.bulge());
            }
        }
    }

    private static List<Region> separate(List<Region> regions) {
        return Polygons.pieces(Region.dissolved(regions));
    }

    private Groups hatch(Region region, Pen pen, String pattern) {
        List<Ring> rings = region.rings();
        Groups entity = entity("HATCH", pen)
                .add("100=AcDbHatch 10=? 30=0 210=? 230=1 2=?", Point.ORIGIN, Point.ORIGIN, pattern)
                .add("70=? 71=0 91=?", pattern.equals("SOLID") ? 1 : 0, rings.size());
        for (Ring ring : rings) {
            List<Bulges.Corner> corners = Bulges.of(Paths.straightened(ring.closed()));
            entity.add("92=? 72=1 73=1 93=?", ring.signedArea() > 0 ? 3 : 2, corners.size() - 1);
            corners.subList(0, corners.size() - 1)
                    .forEach(corner -> entity.add("10=? 42=?", corner.at().plus(shift), corner.bulge()));
            entity.add("97=0");
        }
        return entity;
    }

    /** Starts an entity. What its pen has in common with its layer is left to the layer. */
    private Groups entity(String type, Pen pen) {
        String name = file.layer(layer, pen);
        Groups entities =
                block.entities().add("0=? 5=? 330=? 100=AcDbEntity 8=?", type, file.handle(), block.handle(), name);
        if (pen.dashed()) {
            entities.add("6=?", DxfFile.DASHED);
        }
        if (!file.hasWeight(name, pen)) {
            entities.add("370=?", DxfFile.weight(pen));
        }
        return pen.colour() == Pen.INK || pen.equals(Pen.HATCH) ? entities : entities.add("420=?", pen.colour());
    }
}
