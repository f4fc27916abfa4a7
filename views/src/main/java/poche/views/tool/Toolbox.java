package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sketch.EditException;
import poche.views.snap.Entry;
import poche.views.viewport.Easel;
import poche.views.viewport.Handler;
import poche.views.viewport.Pointer;
import poche.views.viewport.Showing;

/** Holds the tool in use, and stands between it and the viewports, so that a tool that fails harms nothing. */
public final class Toolbox implements Handler {
    private static final System.Logger LOG = System.getLogger(Toolbox.class.getName());

    private final Bench bench;
    private final Operations operations;
    private final List<Runnable> listeners = new ArrayList<>();
    private ToolKind kind = ToolKind.SELECT;
    private Tool tool;
    private Pointer pointer = new Pointer(Point.ORIGIN, 1, Box.EMPTY, Showing.BOTH, false, false, false, 0, "");
    private String typed = "";

    /** A notice stays until the next deed; a complaint about a preview only until the mouse moves. */
    private String notice = "";

    private boolean passing;

    public Toolbox(Bench bench) {
        this.bench = bench;
        this.operations = new Operations(bench);
        this.tool = kind.create(bench, operations);
    }

    /** Listeners are told after anything that the tool has handled. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Bench bench() {
        return bench;
    }

    public Operations operations() {
        return operations;
    }

    public ToolKind kind() {
        return kind;
    }

    /** Where the mouse last was. */
    public Pointer pointer() {
        return pointer;
    }

    public String typed() {
        return typed;
    }

    public void use(ToolKind next) {
        guarded(() -> {
            switchTo(next);
            if (next.makes().isPresent() || next == ToolKind.DIVIDER) {
                bench.document().select(List.of());
            }
        });
    }

    /** Backs out one stage: of the typing, of a gesture, of the tool, of the selection. */
    public void escape() {
        if (!typed.isEmpty()) {
            type("");
        } else if (!cancel()) {
            guarded(() -> bench.document()
                    .select(
                            kind == ToolKind.SELECT
                                    ? List.of()
                                    : bench.document().selectedIds()));
            use(ToolKind.SELECT);
        }
    }

    /** Gives up the gesture in hand. Returns whether there was one. */
    public boolean cancel() {
        AtomicBoolean had = new AtomicBoolean();
        typed = "";
        guarded(() -> had.set(tool.cancel()));
        return had.get();
    }

    public void undo() {
        guarded(() -> {
            bench.document().undo();
            tool.undone();
        });
    }

    public void redo() {
        cancel();
        guarded(bench.document()::redo);
    }

    /** Flips what is being drawn, or else the selection. */
    public void flip() {
        guarded(() -> {
            if (tool.flip()) {
                tool.move(pointer.typing(typed));
            } else {
                operations.flip();
            }
        });
    }

    /** Sets the text that is being typed, and lets the tool show what it would mean. */
    public void type(String text) {
        typed = text;
        move(pointer);
    }

    /** Hands the typed text to the tool. With none, ends the gesture. */
    public void enter() {
        if (typed.isBlank()) {
            cancel();
        } else if (Entry.parse(typed, bench.units()).isEmpty()) {
            say("\"" + typed + "\" is not a length. Type it like 3600, 3.6m, 11'10\", 3600<30 or 4000x3000.");
        } else {
            deed(tool::enter);
        }
    }

    /** The last notice, or else what the tool expects. */
    public String status() {
        return notice.isEmpty() ? tool.prompt() : notice;
    }

    public boolean hasNotice() {
        return !notice.isEmpty();
    }

    public void say(String message) {
        notice = message;
        passing = false;
        listeners.forEach(Runnable::run);
    }

    /** Runs an action on the plan. If it fails the plan stays as it was, and the status says why. */
    public void guarded(Runnable action) {
        notice = "";
        attempt(action, false);
    }

    @Override
    public void move(Pointer moved) {
        pointer = moved;
        notice = passing ? "" : notice;
        attempt(() -> tool.move(moved.typing(typed)), true);
    }

    @Override
    public void press(Pointer pressed) {
        pointer = pressed;
        deed(tool::press);
    }

    @Override
    public void release(Pointer released) {
        attempt(() -> tool.release(released.typing(typed)), false);
    }

    @Override
    public void leave() {
        attempt(tool::leave, true);
    }

    @Override
    public void paint(Easel easel) {
        tool.paint(easel);
        if (!typed.isEmpty()) {
            Box window = easel.window().grown(-60 * easel.pixel());
            Point at = pointer.at().plus(new Point(18, 26), easel.pixel());
            easel.tag(
                    new Point(
                            Math.max(window.minX(), Math.min(window.maxX() - 60 * easel.pixel(), at.x())),
                            Math.max(window.minY(), Math.min(window.maxY(), at.y()))),
                    typed);
        }
    }

    @Override
    public List<String> hovered() {
        return tool.hovered();
    }

    private void deed(Consumer<Pointer> act) {
        Pointer with = pointer.typing(typed);
        typed = "";
        guarded(() -> {
            tool.move(with);
            bench.document().endPreview();
            act.accept(with);
        });
    }

    private void switchTo(ToolKind next) {
        tool = next.create(bench, operations);
        kind = next;
        typed = "";
    }

    private void attempt(Runnable action, boolean inPassing) {
        try {
            bench.document().gesture(action);
        } catch (EditException refused) {
            notice = String.valueOf(refused.getMessage());
            passing = inPassing;
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.ERROR, "A tool failed", failure);
            notice = "That could not be done, and the plan is as it was. Please report this: " + failure;
            passing = false;
            tool.cancel();
        }
        if (tool.isDone()) {
            switchTo(ToolKind.SELECT);
        }
        listeners.forEach(Runnable::run);
    }
}
