package poche.views.tool;

import java.util.ArrayList;
import java.util.List;
import poche.model.sketch.EditException;
import poche.views.viewport.Easel;
import poche.views.viewport.Handler;
import poche.views.viewport.Pointer;

/** Holds the tool in use, and stands between it and the viewports, so that a tool that fails harms nothing. */
public final class Toolbox implements Handler {
    private static final System.Logger LOG = System.getLogger(Toolbox.class.getName());

    private final Bench bench;
    private final List<Runnable> listeners = new ArrayList<>();
    private Tool tool;
    private String complaint = "";

    public Toolbox(Bench bench) {
        this.bench = bench;
        this.tool = new SelectTool(bench);
    }

    /** Listeners are told after anything that the tool has handled. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Tool tool() {
        return tool;
    }

    public void use(Tool next) {
        guarded(() -> {
            tool.cancel();
            tool = next;
        });
    }

    /** Backs out one stage: of a gesture, then of the tool, then of the selection. */
    public void escape() {
        guarded(() -> {
            if (tool.cancel()) {
                return;
            }
            if (tool instanceof SelectTool) {
                bench.document().select(List.of());
            }
            tool = new SelectTool(bench);
        });
    }

    /** What went wrong last, or else what the tool expects. */
    public String status() {
        return complaint.isEmpty() ? tool.prompt() : complaint;
    }

    /** Runs an action on the plan. If it fails the plan stays as it was, and the status says why. */
    public void guarded(Runnable action) {
        complaint = "";
        try {
            bench.document().gesture(action);
        } catch (EditException refused) {
            complaint = String.valueOf(refused.getMessage());
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.ERROR, "A tool failed", failure);
            complaint = "That could not be done, and the plan is as it was. Please report this: " + failure;
            tool.cancel();
        }
        listeners.forEach(Runnable::run);
    }

    @Override
    public void move(Pointer pointer) {
        guarded(() -> tool.move(pointer));
    }

    @Override
    public void press(Pointer pointer) {
        guarded(() -> {
            tool.move(pointer);
            bench.document().endPreview();
            tool.press(pointer);
        });
    }

    @Override
    public void release(Pointer pointer) {
        String before = complaint;
        guarded(() -> {
            tool.release(pointer);
            complaint = before;
        });
    }

    @Override
    public void leave() {
        guarded(tool::leave);
    }

    @Override
    public void paint(Easel easel) {
        tool.paint(easel);
    }

    @Override
    public List<String> hovered() {
        return tool.hovered();
    }
}
