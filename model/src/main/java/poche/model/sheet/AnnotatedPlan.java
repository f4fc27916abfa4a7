package poche.model.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import poche.model.building.Building;
import poche.model.building.Plan;
import poche.model.building.Section;
import poche.model.drawing.Joint;
import poche.model.drawing.Run;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.geometry.Ring;
import poche.model.geometry.Segment;
import poche.model.usage.Finding;

/** A plan or a section at a scale, with all that is written on it. */
public final class AnnotatedPlan {
    /** Where a detail is called out. */
    record Callout(Joint joint, String number, String sheet) {}

    private final Plan plan;
    private final DisplayList figures;
    private final Annotation annotation;
    private final List<Finding> errors;

    private AnnotatedPlan(Plan plan, DisplayList figures, List<Finding> findings, Annotation annotation) {
        this.plan = plan;
        this.figures = figures;
        this.annotation = annotation;
        errors = findings.stream().filter(Finding::isError).toList();
        plan.drawing().runs().forEach(this::block);
        plan.drawing()
                .joints()
                .forEach(joint ->
                        annotation.block(Box.of(joint.patch().vertices()).ring().map(joint.placement()::apply)));
    }

    static AnnotatedPlan ofStorey(
            Building building,
            int storey,
            DisplayList figures,
            Numbering numbering,
            List<Callout> callouts,
            Annotation annotation) {
        Plan plan = building.plans().get(storey);
        WorkingDrawing drawing = plan.drawing();
        AnnotatedPlan made = new AnnotatedPlan(plan, figures, building.findings(storey), annotation);
        plan.storey().marks().forEach(mark -> Markings.add(mark, drawing, figures, annotation));
        Facades.add(drawing, annotation);
        SectionMarks.lines(
                Section.lines(building.plans().stream().map(Plan::storey).toList()), annotation);
        Tags tags = new Tags(annotation);
        drawing.rooms().forEach(room -> tags.stamp(room, numbering.of(room.id())));
        drawing.rooms().stream()
                .filter(room -> drawing.usage().voidUnder(room.face()).isPresent())
                .forEach(tags::hole);
        if (Grain.at(annotation.scale()) != Grain.SOLID) {
            drawing.runs()
                    .forEach(run -> Optional.ofNullable(run.fitting())
                            .ifPresent(fitting -> tags.tag(run, fitting, numbering.of(run.id()))));
        }
        made.finish(callouts);
        return made;
    }

    /** Its faults are those of the plans, and are marked there. */
    static AnnotatedPlan ofSection(
            Building building, Plan section, DisplayList figures, List<Callout> callouts, Annotation annotation) {
        AnnotatedPlan made = new AnnotatedPlan(section, figures, List.of(), annotation);
        SectionMarks.add(section, building, annotation);
        made.finish(callouts);
        return made;
    }

    public boolean isSection() {
        return plan.drawing().library().isUpright();
    }

    /** Adds the callouts, and under all else the errors. */
    private void finish(List<Callout> callouts) {
        if (Grain.at(annotation.scale()) != Grain.SOLID) {
            callouts.forEach(
                    callout -> new Tags(annotation).callout(callout.joint(), callout.number(), callout.sheet()));
        }
        Point below = new Point(bounds().minX(), bounds().minY());
        List<String> notes = IntStream.range(0, errors.size())
                .boxed()
                .flatMap(i -> Lettering.wrapped(
                        (i + 1) + ". " + errors.get(i).message(), 2.8, Math.max(150, bounds().width() / scale()))
                        .stream())
                .toList();
        for (int i = 0; i < notes.size(); i++) {
            annotation.write(
                    Layers.FAULTS,
                    Lettering.from(below.plus(new Point(0, -8 - 4.2 * i), scale()), notes.get(i), 2.8)
                            .coloured(FaultMarks.ERROR));
        }
    }

    public Plan plan() {
        return plan;
    }

    public double scale() {
        return annotation.scale();
    }

    public Units units() {
        return annotation.units();
    }

    public Box bounds() {
        return annotation.bounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : annotation.bounds();
    }

    public void plot(Plotter plotter) {
        if (!isSection()) {
            plotter.layer(Layers.AREAS);
            plan.drawing().rooms().forEach(room -> plotter.area(room.region()));
        }
        figures.plot(plotter, bounds(), Grain.at(scale()), scale());
        annotation.plot(plotter);
        if (!errors.isEmpty()) {
            FaultMarks.plot(errors, errors, plan.drawing().sketch(), plotter);
        }
    }

    /** The ground that each label covers. */
    List<Ring> labels() {
        return annotation.labels();
    }

    private void block(Run run) {
        List<Point> one = run.line(0);
        List<Point> other = run.line(run.profile().layerCount());
        for (int i = 1; i < one.size(); i++) {
            annotation.block(Ring.of(one.get(i - 1), one.get(i), other.get(i), other.get(i - 1)));
        }
        figures.symbol(run)
                .ifPresent(symbol -> symbol.lines()
                        .values()
                        .forEach(paths -> paths.stream()
                                .flatMap(path -> Segment.along(path).stream())
                                .forEach(side -> annotation.block(Ring.of(side.from(), side.to())))));
    }
}
