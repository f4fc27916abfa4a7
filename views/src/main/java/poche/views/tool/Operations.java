package poche.views.tool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.geometry.Curve;
import poche.model.geometry.Motion;
import poche.model.geometry.Point;
import poche.model.library.Joinery;
import poche.model.library.Slot;
import poche.model.library.Wall;
import poche.model.sketch.Cell;
import poche.model.sketch.Edge;
import poche.model.sketch.Edit;
import poche.model.sketch.EditException;
import poche.model.sketch.Face;
import poche.model.sketch.Fragment;
import poche.model.sketch.Opening;
import poche.model.sketch.Side;
import poche.model.sketch.Sliding;
import poche.model.usage.Usage;
import poche.views.document.Document;

/** What can be done to the selection in one go, from a menu, a key or a panel. Each change is one undo step. */
public final class Operations {
    private final Bench bench;
    private final Document document;
    private @Nullable Copy copied;

    Operations(Bench bench) {
        this.bench = bench;
        this.document = bench.document();
    }

    public void selectAll() {
        document.select(bench.sketch().all(Cell.class).stream()
                .filter(cell -> cell.slot() != Slot.SPACE && cell.slot() != Slot.JOINT)
                .map(Cell::id)
                .toList());
    }

    /** Selects the cells that use the same details as the selected ones. */
    public void selectSimilar() {
        Set<List<Object>> kinds = document.selection().stream().map(this::kind).collect(Collectors.toSet());
        document.select(bench.sketch().all(Cell.class).stream()
                .filter(cell -> !cell.id().equals(Face.OUTSIDE) && kinds.contains(kind(cell)))
                .map(Cell::id)
                .toList());
    }

    public void delete() {
        document.removeMarks(document.selectedMarks().stream().map(Mark::id).toList());
        if (!document.selection().isEmpty() && document.selection().stream().allMatch(Face.class::isInstance)) {
            throw new EditException("A room follows from its walls. Delete one of them to open it.");
        }
        document.edit("Delete", edit -> edit.delete(document.selectedIds()));
    }

    public void copy() {
        copied = Copy.ofSelection(bench);
    }

    public void cut() {
        copy();
        document.edit("Cut", edit -> remove(edit, document.selectedIds()), copied().luggage()::removed);
    }

    /** Turns walls round, and makes doors and windows open the other way. */
    public void flip() {
        document.selectedMarks().stream()
                .filter(Mark.Placed.class::isInstance)
                .forEach(mark -> document.putMark("Turn item", ((Mark.Placed) mark).turned(90, document.library())));
        change("Flip", cell -> {
            if (cell instanceof Edge edge) {
                return edge.labelled(edge.label()
                        .flipped(!document.drawing().usage().label(edge.id()).flipped()));
            }
            return cell instanceof Opening opening ? opening.hung(!opening.opensLeft(), !opening.leftHand()) : cell;
        });
    }

    public void changeHand() {
        change(
                "Change hand",
                cell -> cell instanceof Opening opening
                        ? opening.hung(opening.opensLeft(), !opening.leftHand())
                        : cell);
    }

    /** Changes each selected cell. */
    public void change(String name, UnaryOperator<Cell> change) {
        List<Cell> changed = document.selection().stream().map(change).toList();
        document.edit(name, edit -> changed.forEach(edit::replace));
    }

    /** Moves the selection. Openings alone slide along their walls. */
    public void nudge(Point by) {
        Set<String> vertices = Fragment.verticesOf(bench.sketch(), document.selectedIds());
        Luggage luggage = Luggage.moving(bench, vertices);
        if (!vertices.isEmpty() || !luggage.items().isEmpty()) {
            Motion motion = Motion.shift(Point.ORIGIN, by);
            document.edit("Move", edit -> edit.move(vertices, motion), marks -> luggage.moved(marks, motion));
        } else {
            change(
                    "Slide",
                    cell -> cell instanceof Opening opening
                            ? opening.placed(
                                    opening.edge(),
                                    opening.at()
                                            + bench.sketch()
                                                    .curve(opening.edge())
                                                    .tangent(opening.at())
                                                    .dot(by))
                            : cell);
        }
    }

    /** The steps that pin a detail, or with null free the label. An opening that had its detail's size takes the new one's. */
    public Consumer<Edit> using(List<Cell> cells, @Nullable String detail) {
        Usage usage = document.drawing().usage();
        List<Cell> changed = new ArrayList<>();
        for (Cell cell : cells) {
            Cell next = cell instanceof Edge edge && detail == null
                    ? edge.labelled(edge.label().using(null).flipped(null))
                    : cell.using(detail);
            if (cell instanceof Face face
                    && detail != null
                    && document.library().detail(detail).orElse(null) instanceof Wall slab
                    && slab.slab()) {
                next = document.library().isRoof(slab)
                        ? face.decked(face.floor(), detail)
                        : face.decked(detail, face.roof());
            }
            if (next instanceof Opening opening
                    && usage.label(cell.id()).detail() instanceof Joinery old
                    && old.size().equals(opening.size())
                    && usage.labelOf(next).detail() instanceof Joinery chosen) {
                next = opening.sized(chosen.size());
            }
            changed.add(next);
        }
        return edit -> changed.forEach(edit::replace);
    }

    /** Gives a wall a length by moving the end that is nearer to a point. */
    public void setLength(Edge edge, double length, Point near) {
        if (length < 1) {
            throw new EditException("A wall must be at least 1 mm long.");
        }
        Curve curve = bench.sketch().curve(edge.id());
        Side side = new Side(edge.id(), near.distance(curve.to()) <= near.distance(curve.from()));
        document.edit("Set length", edit -> edit.move(Sliding.toLength(bench.sketch(), side, length)));
    }

    public void name(String face, String name) {
        document.edit(
                "Name room",
                edit -> edit.replace(bench.sketch().face(face).named(name.isBlank() ? null : name.strip())));
    }

    /** Sets a wall's length or an opening's width. */
    void resize(Cell cell, double size, Point near) {
        if (cell instanceof Edge edge) {
            setLength(edge, size, near);
        } else if (cell instanceof Opening opening) {
            document.edit(
                    "Set width",
                    edit -> edit.replace(opening.sized(new Joinery.Size(
                            size, opening.size().height(), opening.size().sill()))));
        }
    }

    /** Asks on the plan for a room's name, a wall's length or an opening's width. */
    void editInPlace(Cell cell, Point at) {
        if (cell instanceof Face face && !face.isOutside()) {
            bench.asker().ask(at, Objects.requireNonNullElse(face.name(), ""), name -> name(face.id(), name));
        } else if (cell instanceof Edge || cell instanceof Opening) {
            String size = bench.units()
                    .length(
                            cell instanceof Opening opening
                                    ? opening.width()
                                    : bench.sketch().curve(cell.id()).length());
            bench.asker().ask(at, size, typed -> {
                if (!typed.equals(size)) {
                    resize(cell, bench.length(typed), at);
                }
            });
        }
    }

    Copy copied() {
        if (copied == null) {
            throw new EditException("Nothing has been copied yet.");
        }
        return copied;
    }

    /** Takes away what a fragment of some cells holds. */
    static void remove(Edit edit, List<String> cells) {
        Set<String> doomed = new HashSet<>(Fragment.edgesOf(edit.sketch(), cells));
        Fragment.verticesOf(edit.sketch(), cells).stream()
                .filter(id -> edit.sketch().vertex(id).column() != null)
                .forEach(doomed::add);
        edit.delete(doomed);
    }

    private List<Object> kind(Cell cell) {
        return List.of(
                cell.slot(),
                Optional.ofNullable(document.drawing().usage().label(cell.id()).detail()));
    }
}
