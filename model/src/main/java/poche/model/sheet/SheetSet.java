package poche.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import poche.model.building.Building;
import poche.model.building.Paper;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.building.SheetSetup;
import poche.model.drawing.Element;
import poche.model.drawing.Joint;
import poche.model.geometry.Box;
import poche.model.geometry.Placement;
import poche.model.geometry.Point;
import poche.model.library.Hatch;
import poche.model.library.Material;

/** A project's drawings: a sheet for each plan and each section, then the details, then the schedules. */
public final class SheetSet {
    private static final double USUAL_SCALE = 50;
    private static final List<Double> METRIC =
            List.of(1.0, 2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 2000.0, 5000.0);
    private static final List<Double> IMPERIAL =
            List.of(4.0, 8.0, 12.0, 24.0, 48.0, 96.0, 192.0, 384.0, 1200.0, 2400.0, 4800.0);

    private final Building building;
    private final List<Integer> storeys;
    private final List<Plan> plans;
    private final SheetSetup setup;
    private final Units units;
    private final Numbering numbering;

    /** The plans, and then the sections. */
    private List<Plan> views = List.of();

    private List<DisplayList> figures = List.of();
    private List<List<JointKinds.Sample>> kinds = List.of();

    /** The set of some storeys, by index. It has the sections only if it has all storeys. */
    public SheetSet(Building building, List<Integer> storeys, SheetSetup setup) {
        this.building = building;
        this.storeys = storeys;
        this.plans = storeys.stream().map(building.plans()::get).toList();
        this.numbering = new Numbering(building.plans());
        this.setup = setup;
        units = setup.imperial() ? Units.IMPERIAL : Units.METRIC;
    }

    /** The scales that are offered, from the largest. */
    public static List<Double> scales(SheetSetup setup) {
        return setup.imperial() ? IMPERIAL : METRIC;
    }

    public Building building() {
        return building;
    }

    public List<Integer> storeys() {
        return storeys;
    }

    public List<Plan> plans() {
        return plans;
    }

    public List<Schedule> schedules() {
        return Schedules.of(building, storeys, numbering, units);
    }

    /** The plans and sections by themselves, on no paper, and so with no callouts. */
    public List<AnnotatedPlan> unframed() {
        prepare();
        double scale = Objects.requireNonNullElse(setup.scale(), usual());
        return IntStream.range(0, views.size())
                .mapToObj(view -> annotated(view, List.of(), scale))
                .toList();
    }

    /**
     * Whichever of paper and scale the setup leaves open is chosen to fit.
     *
     * @param anySize whether the paper may be larger than any standard size, if none is asked for
     * @throws DoesNotFit if the plans do not
     */
    public List<Sheet> sheets(boolean anySize) {
        prepare();
        List<Paper> papers = setup.paper() != null
                ? List.of(setup.paper())
                : Paper.named(setup.imperial() ? "ARCH A" : "A4").orElseThrow().series().stream()
                        .skip(1)
                        .toList();
        List<Double> scales = setup.scale() != null
                ? List.of(setup.scale())
                : scales(setup).stream().filter(scale -> scale >= usual()).toList();
        for (double scale : scales) {
            for (Paper paper : papers) {
                Optional<List<Sheet>> sheets = on(paper, scale);
                if (sheets.isPresent()) {
                    return sheets.get();
                }
            }
        }
        Paper largest = papers.get(papers.size() - 1);
        double scale = scales.get(0);
        if (anySize && setup.paper() == null) {
            List<AnnotatedPlan> annotated = annotated(largest, scale);
            return assemble(
                    annotated, Border.around(size(annotated, Box::width), size(annotated, Box::height)), largest);
        }
        Stream<SheetSetup> larger = largest.series().stream()
                .filter(paper ->
                        paper.width() > largest.width() && on(paper, scale).isPresent())
                .limit(1)
                .map(paper -> setup.on(paper, scale));
        Stream<SheetSetup> smaller = scales(setup).stream()
                .filter(each -> each > scale && on(largest, each).isPresent())
                .limit(1)
                .map(each -> setup.on(largest, each));
        throw new DoesNotFit(
                "At 1:" + Units.plain(scale, 2) + " the plan with its dimensions does not fit on " + largest.name()
                        + ".",
                Stream.concat(larger, smaller).toList());
    }

    /** Schedules need none of this. */
    private void prepare() {
        if (figures.isEmpty()) {
            views = Stream.concat(
                            plans.stream(),
                            plans.size() == building.plans().size() ? Section.all(building).stream() : Stream.empty())
                    .toList();
            figures = views.stream().map(plan -> DisplayList.of(plan.drawing())).toList();
            kinds = JointKinds.of(views);
        }
    }

    private double usual() {
        return setup.imperial() ? 48 : USUAL_SCALE;
    }

    private Optional<List<Sheet>> on(Paper paper, double scale) {
        if (plans.stream()
                .map(plan -> plan.drawing().sketch().bounds())
                .anyMatch(box -> !box.isEmpty()
                        && (Math.min(box.width(), box.height()) / scale > paper.height()
                                || Math.max(box.width(), box.height()) / scale > paper.width()))) {
            return Optional.empty();
        }
        List<AnnotatedPlan> annotated = annotated(paper, scale);
        return Stream.of(paper, paper.turned())
                .filter(way -> size(annotated, Box::width) <= Border.area(way).width()
                        && size(annotated, Box::height) <= Border.area(way).height())
                .findFirst()
                .map(way -> assemble(annotated, way, paper));
    }

    private List<AnnotatedPlan> annotated(Paper paper, double scale) {
        return IntStream.range(0, views.size())
                .mapToObj(plan -> annotated(
                        plan,
                        IntStream.range(0, kinds.size())
                                .boxed()
                                .flatMap(kind -> kinds.get(kind).stream()
                                        .filter(sample -> sample.plan() == plan)
                                        .map(sample -> new AnnotatedPlan.Callout(
                                                sample.joint(),
                                                Integer.toString(kind + 1),
                                                "A"
                                                        + (501
                                                                + kind
                                                                        / places(paper)
                                                                                .size()))))
                                .toList(),
                        scale))
                .toList();
    }

    private AnnotatedPlan annotated(int view, List<AnnotatedPlan.Callout> callouts, double scale) {
        Annotation annotation = new Annotation(scale, units);
        return view < plans.size()
                ? AnnotatedPlan.ofStorey(
                        building, storeys.get(view), figures.get(view), numbering, callouts, annotation)
                : AnnotatedPlan.ofSection(building, views.get(view), figures.get(view), callouts, annotation);
    }

    private static double size(List<AnnotatedPlan> annotated, ToDoubleFunction<Box> extent) {
        return annotated.stream()
                .mapToDouble(plan -> extent.applyAsDouble(plan.bounds()) / plan.scale())
                .max()
                .orElseThrow();
    }

    /** The lower left corner of each place for a detail. */
    private static List<Point> places(Paper paper) {
        Box area = Border.area(paper);
        int across = (int) (area.width() / DetailView.WIDTH);
        return IntStream.range(0, across * (int) (area.height() / DetailView.HEIGHT))
                .mapToObj(i -> new Point(
                        area.minX() + area.width() / across * (i % across),
                        area.maxY() - DetailView.HEIGHT * (Math.floorDiv(i, across) + 1)))
                .toList();
    }

    private List<Sheet> assemble(List<AnnotatedPlan> annotated, Paper forPlans, Paper paper) {
        List<Sheet> sheets = new ArrayList<>();
        annotated.forEach(plan -> sheets.add(
                planSheet("A" + ((plan.isSection() ? 301 - plans.size() : 101) + sheets.size()), plan, forPlans)));
        int each = places(paper).size();
        for (int first = 0; first < kinds.size(); first += each) {
            sheets.add(detailSheet("A" + (501 + first / each), first, paper));
        }
        List<Consumer<Plotter>> pages =
                TableFlow.pages(schedules(), Border.area(paper).grown(-4));
        for (int i = 0; i < pages.size(); i++) {
            String number = "A" + Math.max(601 + i, 502 + kinds.size() / each + i);
            sheets.add(new Sheet(
                    number,
                    "Schedules",
                    paper,
                    pages.get(i)
                            .andThen(plotter ->
                                    new Border(plotter, paper).titleBlock(setup, number, "Schedules", "None"))));
        }
        return sheets;
    }

    private Sheet planSheet(String number, AnnotatedPlan plan, Paper paper) {
        String title = plan.plan().name();
        return new Sheet(number, title, paper, plotter -> {
            plan.plot(new Inset(
                    plotter,
                    new Placement(plan.bounds().centre(), Lettering.LEVEL),
                    Border.area(paper).centre(),
                    plan.scale(),
                    units,
                    null));
            Border border = new Border(plotter, paper);
            border.titleBlock(setup, number, title, "1:" + Units.plain(plan.scale(), 2) + " on " + paper.name());
            if (!plan.isSection()) {
                border.north(setup.north());
            }
            border.scaleBar(plan.scale(), units);
            Grain grain = Grain.at(plan.scale());
            if (grain != Grain.SOLID) {
                border.legend(
                        materials(plan.plan().drawing().unsorted().stream())
                                .filter(material -> grain == Grain.FULL || material.hatch() != Hatch.MEMBRANE)
                                .toList(),
                        grain != Grain.TINTED);
            }
        });
    }

    private Sheet detailSheet(String number, int first, Paper paper) {
        List<Point> places = places(paper);
        List<JointKinds.Sample> samples = kinds.stream()
                .skip(first)
                .limit(places.size())
                .map(kind -> kind.get(0))
                .toList();
        return new Sheet(number, "Details", paper, plotter -> {
            for (int i = 0; i < samples.size(); i++) {
                int plan = samples.get(i).plan();
                new DetailView(
                                samples.get(i),
                                figures.get(plan),
                                views.get(plan).drawing().library())
                        .plot(plotter, places.get(i), Integer.toString(first + i + 1), units);
            }
            Border border = new Border(plotter, paper);
            border.titleBlock(setup, number, "Details", "As shown on " + paper.name());
            border.legend(
                    materials(samples.stream().map(JointKinds.Sample::joint)).toList(), true);
        });
    }

    private Stream<Material> materials(Stream<Element> elements) {
        Set<String> used = elements.flatMap(
                        element -> element instanceof Joint joint ? joint.patch().materials().stream() : Stream.empty())
                .collect(Collectors.toSet());
        return plans.get(0).drawing().library().materials().stream().filter(material -> used.contains(material.id()));
    }
}
