package poche.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.drawing.Element;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.geometry.Box;
import poche.model.geometry.Paths;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Layer;
import poche.model.library.Library;
import poche.model.library.Material;

/** One joint of a plan at a large scale, with its walls' layers named and dimensioned, and its author's notes. */
final class DetailView {
    /** The place that each takes on a sheet, and the most that its drawing takes of that. */
    static final double WIDTH = 160;

    static final double HEIGHT = 130;
    private static final double MOST_WIDE = 100;
    private static final double MOST_HIGH = 100;

    /** How much of each wall is shown beyond the joint. */
    private static final double STUB = 110;

    private record Pointer(Point at, String text) {}

    private final JointKinds.Sample sample;
    private final Joint joint;
    private final DisplayList figures;
    private final Library library;
    private final Placement frame;
    private final Box window;
    private final double scale;

    DetailView(JointKinds.Sample sample, DisplayList figures, Library library) {
        this.sample = sample;
        this.joint = sample.joint();
        this.figures = figures;
        this.library = library;
        // The thickest wall runs to the right, where its labels are. In a section up stays up.
        frame = new Placement(
                joint.placement().origin(),
                library.isUpright()
                        ? Lettering.LEVEL
                        : walls().stream()
                                .findFirst()
                                .map(JointKinds::direction)
                                .orElse(joint.placement().axis()));
        Stream<Point> stubs = sample.arms().stream()
                .flatMap(end -> end.port().points().stream()
                        .map(point -> joint.at(point).plus(JointKinds.direction(end), STUB)));
        window = Box.of(Stream.concat(
                                IntStream.range(0, joint.patch().vertices().size())
                                        .mapToObj(joint::at),
                                stubs)
                        .map(frame::local)
                        .toList())
                .grown(10);
        scale = DoubleStream.concat(DoubleStream.of(5, 10, 20), DoubleStream.iterate(50, each -> 2 * each))
                .filter(each -> window.width() / each <= MOST_WIDE && window.height() / each <= MOST_HIGH)
                .findFirst()
                .orElseThrow();
    }

    /** The corner is the lower left one of its place. */
    void plot(Plotter paper, Point corner, String number, Units units) {
        Point middle = corner.plus(new Point(12 + MOST_WIDE / 2, 24 + MOST_HIGH / 2));
        Point origin = middle.plus(window.centre(), -1 / scale);
        Box clip =
                Box.of(window.ring().map(point -> origin.plus(point, 1 / scale)).points());
        figures.plot(
                new Inset(paper, frame, origin, scale, units, clip),
                window.ring().map(frame::apply).box(),
                Grain.FULL,
                scale);
        Inset whole = new Inset(paper, frame, origin, scale, units, null);
        Annotation annotation = new Annotation(scale, units);
        List<Pointer> pointers = new ArrayList<>();
        for (Run.End end : walls()) {
            Point out = JointKinds.direction(end);
            List<Point> lines = end.port().points().stream()
                    .map(point -> joint.at(point).plus(out, STUB))
                    .toList();
            List<Layer> layers = end.outward().wall().layers();
            boolean level = Math.abs(out.cross(frame.axis())) < 0.3;
            // The leaders of a level wall leave by its end, so its chain stands clear of them, at the joint's other
            // side if it can.
            double rightwards = out.dot(frame.axis());
            double toLeft =
                    window.minX() - 6 * scale - frame.local(lines.get(0)).x();
            annotation.chain(
                    level ? List.of(lines.get(0), lines.get(lines.size() - 1)) : lines,
                    out.left(),
                    lines.get(0).plus(out, level && rightwards > 0 ? toLeft / rightwards : 7 * scale));
            for (int i = 0; i < layers.size(); i++) {
                Layer layer = layers.get(end.outward().flipped() ? i : layers.size() - 1 - i);
                pointers.add(new Pointer(
                        lines.get(i)
                                .towards(lines.get(i + 1), 0.5)
                                .plus(out, -STUB * (level ? 0.3 : (i + 1.0) / (layers.size() + 1))),
                        units.fine(layer.thickness()) + "  " + name(layer.material())));
            }
        }
        pointers.addAll(extras());
        annotation.plot(whole);
        label(
                paper,
                pointers.stream()
                        .map(pointer -> new Pointer(whole.onPaper(pointer.at()), pointer.text()))
                        .toList(),
                clip.maxX() + 7,
                corner);
        paper.layer(Layers.TAGS);
        paper.stroke(List.of(Paths.circle(corner.plus(new Point(10, 10)), 4, 48)), Pen.SEEN);
        paper.text(Lettering.centred(corner.plus(new Point(10, 10)), number, 3.5));
        List<String> title = Lettering.wrapped(sample.title() + "   1:" + Units.plain(scale, 0), 3, WIDTH - 22);
        for (int i = 0; i < title.size(); i++) {
            paper.text(Lettering.from(
                    corner.plus(new Point(17, 10 + 2 * (title.size() - 1) - 4 * i)), title.get(i), 3));
        }
    }

    /** One end of each distinct wall, the thickest first. */
    private List<Run.End> walls() {
        Set<String> seen = new HashSet<>();
        return sample.arms().stream()
                .skip(JointKinds.isJamb(sample.arms()) ? 1 : 0)
                .sorted(Comparator.comparingDouble(end -> -end.outward().wall().thickness()))
                .filter(end -> seen.add(end.outward().wall().id()))
                .toList();
    }

    /** The notes, and the materials that only the joint has and no note is about. */
    private List<Pointer> extras() {
        List<Pointer> notes = joint.stencil().stream()
                .flatMap(stencil -> stencil.joint().notes().stream()
                        .flatMap(note -> stencil.place(note.at()).stream()
                                .map(at -> new Pointer(joint.placement().apply(at), note.text()))))
                .toList();
        List<Element.Piece> pieces = joint.pieces();
        Set<String> named = sample.arms().stream()
                .flatMap(end -> end.outward().wall().layers().stream())
                .map(Layer::material)
                .collect(Collectors.toCollection(HashSet::new));
        pieces.stream()
                .filter(piece -> notes.stream().anyMatch(note -> piece.region().contains(note.at())))
                .forEach(piece -> named.add(piece.material()));
        return Stream.concat(
                        notes.stream(),
                        pieces.stream()
                                .filter(piece -> Material.isReal(piece.material()) && named.add(piece.material()))
                                .flatMap(piece -> piece.region().roomiest().stream()
                                        .map(box -> new Pointer(box.centre(), name(piece.material())))))
                .toList();
    }

    /** Each text is as near to the height of its point as the others let it be. */
    private static void label(Plotter paper, List<Pointer> pointers, double x, Point corner) {
        List<Pointer> rising = pointers.stream()
                .sorted(Comparator.comparingDouble(pointer -> pointer.at().y()))
                .toList();
        List<List<String>> texts = rising.stream()
                .map(pointer -> Lettering.wrapped(pointer.text(), Annotation.SMALL, corner.x() + WIDTH - x - 1))
                .toList();
        double[] tops = new double[rising.size()];
        for (int i = 0; i < tops.length; i++) {
            tops[i] = Math.max(
                    rising.get(i).at().y(),
                    (i == 0 ? corner.y() + 16 : tops[i - 1])
                            + 2.8 * texts.get(i).size()
                            + 0.6);
        }
        for (int i = tops.length - 1; i >= 0; i--) {
            tops[i] = Math.min(
                    tops[i],
                    i == tops.length - 1
                            ? corner.y() + HEIGHT - 4
                            : tops[i + 1] - 2.8 * texts.get(i + 1).size() - 0.6);
        }
        paper.layer(Layers.NOTES);
        for (int i = 0; i < tops.length; i++) {
            Point at = rising.get(i).at();
            paper.stroke(List.of(List.of(at, new Point(x - 6, at.y()), new Point(x - 1, tops[i]))), Pen.DIMENSION);
            paper.stroke(List.of(Paths.circle(at, 0.2, 8)), Pen.TICK);
            for (int line = 0; line < texts.get(i).size(); line++) {
                paper.text(Lettering.from(
                        new Point(x, tops[i] - 2.8 * line), texts.get(i).get(line), Annotation.SMALL));
            }
        }
    }

    private String name(String material) {
        return library.material(material).map(Material::name).orElse("No detail");
    }
}
