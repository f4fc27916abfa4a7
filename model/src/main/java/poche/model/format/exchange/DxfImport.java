package poche.model.format.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.building.Underlay;
import poche.model.format.FileException;
import poche.model.format.Floor;
import poche.model.format.Unit;
import poche.model.format.dxf.DxfDrawing;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Joinery;
import poche.model.library.Library;
import poche.model.library.Slot;
import poche.model.sheet.Units;
import poche.model.sketch.Abutting;
import poche.model.sketch.Centring;
import poche.model.sketch.Stroke;
import poche.model.sketch.WallLabel;

/** Makes walls, or an underlay, of some layers of a DXF drawing. */
public final class DxfImport {
    private static final int MOST_WALL_LINES = 200_000;
    private static final Pattern WALLS = Pattern.compile(
            "wall|wand|waende|wände|mauer|\\bmurs?\\b|muro|pared|parete|cloison|стен|墙",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    /** Notes on walls, and the walls under the floor. */
    private static final Pattern NOT_WALLS = Pattern.compile(
            "patt|hatch|schraff|fine|iden|text|dim|\\bstem|found|fndn|foot|fundament", Pattern.CASE_INSENSITIVE);

    private final String file;
    private final DxfDrawing drawing;
    private final Map<String, Long> layers;

    public DxfImport(String file, DxfDrawing drawing) {
        this.file = file;
        this.drawing = drawing;
        layers = Stream.concat(
                        drawing.traces().stream().map(DxfDrawing.Trace::layer),
                        drawing.labels().stream().map(DxfDrawing.Label::layer))
                .collect(Collectors.groupingBy(layer -> layer, TreeMap::new, Collectors.counting()));
    }

    /** How many lines and texts each layer has. */
    public Map<String, Long> layers() {
        return layers;
    }

    public List<String> visibleLayers() {
        return layers.keySet().stream()
                .filter(layer -> !drawing.hidden().contains(layer))
                .toList();
    }

    /** The visible layers that are named for walls, or else all that are visible. */
    public List<String> wallLayers() {
        List<String> named = visibleLayers().stream()
                .filter(layer -> WALLS.matcher(local(layer)).find()
                        && !NOT_WALLS.matcher(local(layer)).find())
                .toList();
        return named.isEmpty() ? visibleLayers() : named;
    }

    /** What the header says, or else millimetres. */
    public Unit statedUnit() {
        return Objects.requireNonNullElse(drawing.unit(), Unit.MM);
    }

    /** The header's unit, unless the layers are only plausible in another. */
    public Unit likelyUnit(Collection<String> chosen) {
        return Extent.of(curves(chosen, 1000, false)).best(statedUnit()).orElse(statedUnit());
    }

    /** The size that some layers come to in a unit, with a warning if no building is like that. */
    public List<String> size(Collection<String> chosen, Unit unit) {
        Extent extent = Extent.of(curves(chosen, 1000, false));
        if (extent.box().isEmpty()) {
            return List.of("Those layers have no lines.");
        }
        String said = "In " + unit.plural()
                + (drawing.unit() == null
                        ? ""
                        : unit == drawing.unit()
                                ? ", as the file says,"
                                : ", though the file says " + statedUnit().plural() + ",")
                + " the drawing is " + extent.size(unit) + ".";
        Optional<Unit> better = extent.best(unit);
        return better.equals(Optional.of(unit))
                ? List.of(said)
                : List.of(
                        said,
                        "Warning: " + unit.plural() + " are not plausible"
                                + (extent.isBuilding(unit)
                                        ? ", as the walls would be "
                                                + Units.plain(extent.gap().orElseThrow() * unit.millimetres() / 1000, 0)
                                                + " mm thick."
                                        : " for a building.")
                                + better.map(each -> " In " + each.plural() + " it would be " + extent.size(each) + ".")
                                        .orElse("")
                                + " Check the units.");
    }

    public Underlay underlay(Collection<String> chosen, Unit unit) {
        double scale = unit.millimetres();
        return new Underlay(
                String.valueOf(Path.of(file).getFileName()),
                new Underlay.Lines(
                        curves(chosen, scale, true),
                        drawing.labels().stream()
                                .filter(label -> chosen.contains(label.layer()))
                                .map(DxfDrawing.Label::words)
                                .map(words -> new Underlay.Words(
                                        words.at().times(scale).tidied(),
                                        words.text(),
                                        words.height() * scale,
                                        words.degrees()))
                                .toList()),
                Point.ORIGIN,
                1);
    }

    public Import make(Library library, Import.Options options) {
        List<String> chosen = options.layers().isEmpty()
                ? wallLayers()
                : options.layers().stream()
                        .flatMap(name -> find(name).stream())
                        .distinct()
                        .toList();
        Unit unit = Objects.requireNonNullElse(options.unit(), statedUnit());
        List<Curve> lines = curves(chosen, unit.millimetres(), false);
        if (lines.isEmpty() || lines.size() > MOST_WALL_LINES) {
            throw new FileException(
                    file,
                    (lines.isEmpty() ? "has no lines, arcs or polylines" : "has more lines than the limit of 200,000")
                            + (chosen.isEmpty() ? "" : " on " + quoted(chosen))
                            + skipped().map(what -> ". " + what).orElse(""));
        }
        List<String> summary = new ArrayList<>(List.of("Read " + quoted(chosen)
                + (chosen.size() < layers.size()
                        ? ", and left " + (layers.size() - chosen.size()) + " other layers out."
                        : ".")));
        summary.addAll(size(chosen, unit));
        skipped().ifPresent(summary::add);
        Centring centring = options.lines() == Import.Lines.CENTRES ? null : new Centring(lines);
        if (centring == null || (options.lines() == Import.Lines.AUTO && centring.paired() < 0.5)) {
            summary.add("Each line is taken as the centre of a wall.");
            Map<Curve, Double> widths = widths(chosen, unit.millimetres());
            return assemble(
                    lines.stream()
                            .map(line -> new Stroke(line, widths.getOrDefault(line, 0.0), WallLabel.AUTOMATIC))
                            .toList(),
                    List.of(),
                    library,
                    summary,
                    unit);
        }
        summary.add("Walls are recovered from pairs of faces. " + Math.round(100 * (1 - centring.paired()))
                + "% of the lines' length has no partner 50 to 650 mm away, and is dropped.");
        Import made = assemble(
                centring.walls(),
                centring.gaps().stream()
                        .map(gap -> new Floor.Hole(
                                gap.from().towards(gap.to(), 0.5),
                                gap.to().minus(gap.from()).normalised(),
                                Slot.DOOR,
                                new Joinery.Size(Math.rint(gap.length()), 2100, 0),
                                true,
                                true,
                                true))
                        .toList(),
                library,
                summary,
                unit);
        // Each recovered wall ends at a face, so that it has to be run on is no news.
        return new Import(
                made.project(),
                made.summary(),
                Stream.concat(
                                centring.gaps().stream()
                                        .map(gap -> new Import.Place(
                                                0,
                                                "Bridged a gap of " + Math.round(gap.length()) + " mm with an opening",
                                                gap.from().towards(gap.to(), 0.5))),
                                made.places().stream()
                                        .filter(place -> !place.what().startsWith(Abutting.JOINED)))
                        .toList());
    }

    public Optional<String> skipped() {
        return Optional.of(drawing.skipped().entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", ")))
                .filter(list -> !list.isEmpty())
                .map(list -> "Skipped: " + list + ".");
    }

    private Import assemble(
            List<Stroke> walls, List<Floor.Hole> holes, Library library, List<String> summary, Unit unit) {
        if (walls.isEmpty()) {
            throw new FileException(
                    file,
                    "no two lines are parallel and 50 to 650 mm apart. Check the units, or take the lines as centres");
        }
        return Assembly.of(
                file,
                List.of(new Floor(Project.FIRST_STOREY, Storey.USUAL_HEIGHT, walls, holes, Map.of())),
                library,
                summary,
                unit);
    }

    /** The polylines that are as wide as a wall. A lesser width is a line weight. */
    private Map<Curve, Double> widths(Collection<String> chosen, double scale) {
        return traces(chosen, scale, false)
                .filter(trace ->
                        trace.width() * scale >= Centring.THINNEST && trace.width() * scale <= Tolerance.THICKEST_LAYER)
                .collect(Collectors.toMap(
                        trace -> trace.curve(scale), trace -> Math.rint(trace.width() * scale), Math::max));
    }

    private List<Curve> curves(Collection<String> chosen, double scale, boolean annotated) {
        return traces(chosen, scale, annotated)
                .map(trace -> trace.curve(scale))
                .distinct()
                .toList();
    }

    private Stream<DxfDrawing.Trace> traces(Collection<String> chosen, double scale, boolean annotated) {
        Set<String> wanted = Set.copyOf(chosen);
        return drawing.traces().stream()
                .filter(trace -> wanted.contains(trace.layer()) && (annotated || !trace.annotation()))
                .filter(trace -> Math.max(trace.from().length(), trace.to().length()) * scale < Tolerance.FARTHEST
                        || scale == 1000);
    }

    /** A layer goes by its name in any letter case, or by what follows the name of the drawing that it came from. */
    private List<String> find(String name) {
        List<String> exact =
                layers.keySet().stream().filter(name::equalsIgnoreCase).toList();
        List<String> found = exact.isEmpty()
                ? layers.keySet().stream()
                        .filter(layer -> local(layer).equalsIgnoreCase(name))
                        .toList()
                : exact;
        if (found.isEmpty()) {
            throw new FileException(
                    file, "has nothing on a layer \"" + name + "\", only on " + quoted(layers.keySet()));
        }
        return found;
    }

    private static String local(String layer) {
        return layer.replaceFirst("^.*(\\$\\d+\\$|\\|)", "");
    }

    private static String quoted(Collection<String> names) {
        return (names.size() == 1 ? "the layer " : "the layers ")
                + names.stream().limit(40).map(name -> '"' + name + '"').collect(Collectors.joining(", "))
                + (names.size() > 40 ? " and more" : "");
    }
}
