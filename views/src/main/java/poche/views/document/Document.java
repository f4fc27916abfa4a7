package poche.views.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.building.Project;
import poche.model.building.Storey;
import poche.model.building.Underlay;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Library;
import poche.model.sheet.DisplayList;
import poche.model.sketch.Cell;
import poche.model.sketch.Change;
import poche.model.sketch.Edit;
import poche.model.sketch.Ids;
import poche.model.sketch.Sketch;
import poche.model.topology.Pair;
import poche.model.usage.Finding;

/**
 * An open project. Every change goes through here, as one undo step or as a preview that the next gesture takes back.
 * A change that throws, or that cannot be drawn, is not made.
 */
public final class Document {
    /** What listeners are told of. */
    public enum News {
        /** The plan looks different, perhaps only on trial. */
        DRAWING,
        /** A step was made, undone or saved, or another storey or project is shown. */
        HISTORY,
        SELECTION
    }

    private record Trial(List<Finding> before, Change change, Runnable releaseIds) {}

    private final List<Consumer<Set<News>>> listeners = new ArrayList<>();
    private final Set<News> news = new HashSet<>();
    private Prepared content;
    private History history = new History();
    private int storey;
    private List<String> selection = List.of();
    private @Nullable Trial trial;
    private int depth;

    public Document(Project project) {
        content = new Prepared(project);
    }

    /** Shows another project in place of this one. */
    public void load(Prepared prepared, boolean saved) {
        gesture(() -> {
            content = prepared;
            history = new History();
            if (!saved) {
                history.markUnsaved();
            }
            storey = 0;
            selection = List.of();
            news.addAll(List.of(News.values()));
        });
    }

    public void listen(Consumer<Set<News>> listener) {
        listeners.add(listener);
    }

    /** Listens for all news but that of a preview. */
    public void listenToDeeds(Runnable listener) {
        listen(told -> {
            if (told.contains(News.HISTORY) || told.contains(News.SELECTION)) {
                listener.run();
            }
        });
    }

    public Project project() {
        return content.project;
    }

    public Library library() {
        return project().library();
    }

    public int storey() {
        return storey;
    }

    public void showStorey(int index) {
        if (index != storey) {
            gesture(() -> {
                storey = index;
                selection = List.of();
                news.addAll(List.of(News.values()));
            });
        }
    }

    public Sketch sketch() {
        return project().storeys().get(storey).sketch();
    }

    public WorkingDrawing drawing() {
        return live().current().drawing();
    }

    public DisplayList figures() {
        return live().current().figures();
    }

    public List<Finding> findings() {
        return live().findings();
    }

    public long errorsOn(int index) {
        return content.storeys.get(index).findings().stream()
                .filter(Finding::isError)
                .count();
    }

    /** Sets the findings of each storey that need the whole building, and so come some time after a step. */
    public void flagLate(List<List<Finding>> byStorey) {
        for (int i = 0; i < content.storeys.size(); i++) {
            if (content.storeys.get(i).flagLate(i < byStorey.size() ? byStorey.get(i) : List.of())) {
                gesture(() -> news.addAll(List.of(News.DRAWING, News.SELECTION)));
            }
        }
    }

    /** The figures of the storey under the one that is shown. */
    public Optional<DisplayList> figuresBelow() {
        return storey == 0
                ? Optional.empty()
                : Optional.of(content.storeys.get(storey - 1).current().figures());
    }

    /** The findings without any preview. */
    public List<Finding> settledFindings() {
        return trial == null ? findings() : trial.before();
    }

    public List<Plan> plans() {
        return IntStream.range(0, content.storeys.size())
                .mapToObj(i -> new Plan(
                        project().storeys().get(i),
                        content.storeys.get(i).current().drawing()))
                .toList();
    }

    /** The selected cells that exist, in the order in which they were picked. */
    public List<Cell> selection() {
        return selection.stream().flatMap(id -> sketch().cell(id).stream()).toList();
    }

    public boolean hasSelection() {
        return selection.stream().anyMatch(sketch()::has);
    }

    /** The selected cell, if there is just one. */
    public Optional<Cell> onlySelected() {
        return selection.size() == 1 ? sketch().cell(selection.get(0)) : Optional.empty();
    }

    public List<String> selectedIds() {
        return selection().stream().map(Cell::id).toList();
    }

    public void select(Collection<String> cells) {
        List<String> chosen = cells.stream().distinct().toList();
        if (!chosen.equals(selection)) {
            gesture(() -> {
                selection = chosen;
                news.add(News.SELECTION);
            });
        }
    }

    /** Takes back any preview, runs the body on the plan as it really is, and then tells the listeners once. */
    public void gesture(Runnable body) {
        depth++;
        try {
            if (depth == 1) {
                dropPreview();
            }
            body.run();
        } finally {
            if (--depth == 0 && !news.isEmpty()) {
                Set<News> told = Set.copyOf(news);
                news.clear();
                listeners.forEach(listener -> listener.accept(told));
            }
        }
    }

    /** Makes one undo step, unless the steps change nothing. */
    public Change edit(String name, Consumer<Edit> steps) {
        return edit(name, steps, marks -> marks);
    }

    /** The same, for a step that changes the storey's marks too. */
    public Change edit(String name, Consumer<Edit> steps, UnaryOperator<List<Mark>> marking) {
        AtomicReference<Change> made = new AtomicReference<>(Change.NONE);
        gesture(() -> {
            dropPreview();
            Change change = attempt(steps);
            made.set(change);
            Project before = project();
            List<Mark> marks = marking.apply(marks());
            boolean marked = !marks.equals(marks());
            if (marked) {
                use(before.with(storey, before.storeys().get(storey).marked(marks)));
            }
            if (marked || !change.isEmpty()) {
                history.add(new History.Step(
                        name, storey, Map.of(storey, change), marked ? new Pair<>(before, project()) : null));
                selection = Stream.concat(
                                selectedIds().stream(), selectedMarks().stream().map(Mark::id))
                        .toList();
                news.add(News.HISTORY);
            }
        });
        return requireNonNull(made.get());
    }

    /** Makes one undo step of a project that has the same library, and sketches that are unchanged or new. */
    public void change(String name, Project changed) {
        gesture(() -> {
            if (!changed.equals(project())) {
                history.add(new History.Step(name, storey, Map.of(), new Pair<>(project(), changed)));
                use(changed);
                news.add(News.HISTORY);
            }
        });
    }

    /** Adds a mark to the storey, in place of any of its id. */
    public void putMark(String name, Mark mark) {
        boolean known = marks().stream().anyMatch(each -> each.id().equals(mark.id()));
        mark(
                name,
                Stream.concat(
                        marks().stream().map(each -> each.id().equals(mark.id()) ? mark : each),
                        known ? Stream.empty() : Stream.of(mark)));
    }

    public Optional<Underlay> underlay() {
        return Optional.ofNullable(project().storeys().get(storey).underlay());
    }

    public void setUnderlay(String name, @Nullable Underlay underlay) {
        change(name, project().with(storey, project().storeys().get(storey).over(underlay)));
    }

    public void removeMarks(List<String> ids) {
        mark("Delete", marks().stream().filter(mark -> !ids.contains(mark.id())));
    }

    public List<Mark> marks() {
        return project().storeys().get(storey).marks();
    }

    public List<Mark> selectedMarks() {
        return marks().stream().filter(mark -> selection.contains(mark.id())).toList();
    }

    private void mark(String name, Stream<Mark> marks) {
        change(name, project().with(storey, project().storeys().get(storey).marked(marks.toList())));
    }

    /** Makes one undo step of a new library, and of changing each pin by a function that gives null to free it. */
    public void changeLibrary(String name, Library library, Function<String, @Nullable String> repin) {
        Library old = library();
        if (old.name().equals(library.name())
                && old.materials().equals(library.materials())
                && old.details().equals(library.details())) {
            return;
        }
        gesture(() -> {
            dropPreview();
            Project before = project();
            List<Storey> storeys = before.storeys();
            Map<Integer, Change> changes = new HashMap<>();
            IntStream.range(0, storeys.size())
                    .forEach(i -> changes.put(i, storeys.get(i).sketch().edit(edit -> edit.repin(repin))));
            try {
                use(before.with(library).withItems(repin));
            } catch (RuntimeException failure) {
                changes.forEach((index, change) -> storeys.get(index).sketch().apply(change.inverse()));
                throw failure;
            }
            history.add(new History.Step(name, storey, changes, new Pair<>(before, project())));
            news.add(News.HISTORY);
        });
    }

    /** Makes one undo step of an edit to each storey. The steps are given the storey's drawing as it was before. */
    public void editAll(String name, BiConsumer<WorkingDrawing, Edit> steps) {
        gesture(() -> {
            Map<Integer, Change> changes = new HashMap<>();
            for (int i = 0; i < content.storeys.size(); i++) {
                WorkingDrawing drawing = content.storeys.get(i).current().drawing();
                changes.put(i, drawing.sketch().edit(edit -> steps.accept(drawing, edit)));
                content.storeys.get(i).touch(changes.get(i));
            }
            if (!changes.values().stream().allMatch(Change::isEmpty)) {
                history.add(new History.Step(name, storey, changes, null));
                news.addAll(List.of(News.DRAWING, News.HISTORY));
            }
        });
    }

    /** Shows what the steps would do, until the next gesture. */
    public void preview(Consumer<Edit> steps) {
        gesture(() -> {
            dropPreview();
            Runnable releaseIds = project().ids().checkpoint();
            trial = new Trial(findings(), attempt(steps), releaseIds);
        });
    }

    public void endPreview() {
        gesture(this::dropPreview);
    }

    /** The name of the step that undo, or else redo, would take. */
    public Optional<String> nextStep(boolean backwards) {
        return history.next(backwards).map(step -> step.name);
    }

    public void undo() {
        travel(true);
    }

    public void redo() {
        travel(false);
    }

    /** Takes a copy of the project as it is without any preview. Any thread may then ask for the copy. */
    public Supplier<Project> snapshot() {
        Project now = project();
        List<Supplier<Storey>> copies = new ArrayList<>();
        Ids ids = new Ids();
        for (int i = 0; i < now.storeys().size(); i++) {
            Storey each = now.storeys().get(i);
            Collection<Cell> cells =
                    each.sketch().snapshot(trial != null && i == storey ? trial.change() : Change.NONE);
            copies.add(() -> each.with(Sketch.of(ids, cells)));
        }
        return () ->
                new Project(now.library(), copies.stream().map(Supplier::get).toList(), ids, now.setup(), now.guid());
    }

    public boolean isDirty() {
        return history.isDirty();
    }

    public void markSaved() {
        gesture(() -> {
            history.markSaved();
            news.add(News.HISTORY);
        });
    }

    private void travel(boolean backwards) {
        gesture(() -> history.next(backwards).ifPresent(step -> {
            showStorey(Math.min(step.storey, content.storeys.size() - 1));
            step.changes.forEach((index, change) -> {
                project().storeys().get(index).sketch().apply(backwards ? change.inverse() : change);
                content.storeys.get(index).touch(change);
            });
            if (step.projects != null) {
                use(backwards ? step.projects.left() : step.projects.right());
            }
            news.add(News.DRAWING);
            history.advance(backwards);
            news.add(News.HISTORY);
        }));
    }

    /** Storeys are drawn anew only if the library is another. */
    private void use(Project project) {
        Sketch shown = sketch();
        content = new Prepared(project, project.library().equals(library()) ? content.storeys : List.of());
        int place = project.storeys().stream().map(Storey::sketch).toList().indexOf(shown);
        storey = place >= 0 ? place : Math.min(storey, project.storeys().size() - 1);
        news.add(News.DRAWING);
    }

    private Change attempt(Consumer<Edit> steps) {
        Change change = sketch().edit(steps);
        live().touch(change);
        news.add(News.DRAWING);
        try {
            live().current();
        } catch (RuntimeException failure) {
            apply(change.inverse());
            throw failure;
        }
        return change;
    }

    private void dropPreview() {
        if (trial != null) {
            apply(trial.change().inverse());
            trial.releaseIds().run();
            trial = null;
        }
    }

    private void apply(Change change) {
        sketch().apply(change);
        live().touch(change);
        news.add(News.DRAWING);
    }

    private LiveStorey live() {
        return content.storeys.get(storey);
    }
}
