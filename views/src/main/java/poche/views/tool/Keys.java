package poche.views.tool;

import java.util.Map;
import javafx.event.EventHandler;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import poche.model.geometry.Point;
import poche.views.viewport.Viewport;

/** Turns keys into typed entries, so that a length can be typed at any moment with no field to click first. */
public final class Keys implements EventHandler<KeyEvent> {
    private static final Map<KeyCode, Integer> ARROWS =
            Map.of(KeyCode.RIGHT, 0, KeyCode.UP, 90, KeyCode.LEFT, 180, KeyCode.DOWN, 270);
    private static final int LONGEST = 30;

    private final Toolbox toolbox;

    public Keys(Toolbox toolbox) {
        this.toolbox = toolbox;
    }

    @Override
    public void handle(KeyEvent event) {
        boolean command = event.isShortcutDown() && !event.isAltDown();
        if (command || event.getTarget() instanceof TextInputControl) {
            return;
        }
        String typed = toolbox.typed();
        if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
            if (event.getCharacter().matches(typed.isEmpty() ? "[-0-9.,<x]" : "\\P{Cntrl}")
                    && typed.length() < LONGEST) {
                toolbox.type(typed + event.getCharacter());
                event.consume();
            }
        } else if (event.getEventType().equals(KeyEvent.KEY_PRESSED)
                && pressed(event.getCode(), typed, event.getTarget() instanceof Viewport)) {
            event.consume();
        }
    }

    /** While something is typed, letters are units and not shortcuts. */
    private boolean pressed(KeyCode code, String typed, boolean onPlan) {
        Integer degrees = ARROWS.get(code);
        if (code == KeyCode.ESCAPE) {
            toolbox.escape();
        } else if (code == KeyCode.ENTER && (onPlan || !typed.isEmpty())) {
            toolbox.enter();
        } else if (code == KeyCode.BACK_SPACE && !typed.isEmpty()) {
            toolbox.type(typed.substring(0, typed.length() - 1));
        } else if (code == KeyCode.BACK_SPACE && onPlan) {
            toolbox.guarded(toolbox.operations()::delete);
        } else if (degrees != null && !typed.isEmpty()) {
            toolbox.type(typed + "<" + degrees);
            toolbox.enter();
        } else if (degrees != null && onPlan) {
            toolbox.guarded(() -> toolbox.operations()
                    .nudge(Point.unit(Math.toRadians(degrees))
                            .times(toolbox.bench().gridStep())));
        } else {
            return !typed.isEmpty();
        }
        return true;
    }
}
