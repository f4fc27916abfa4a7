package poche.app.window;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Gives the window its first size. */
final class Framing {
    private static final double NARROWEST = 900;
    private static final double LOWEST = 560;

    private Framing() {}

    /** Shows the window as large as suits the screen, and runs an action each time that size has been set. */
    static void show(Stage stage, Runnable sized) {
        stage.setMinWidth(NARROWEST);
        stage.setMinHeight(LOWEST);
        resize(stage);
        stage.show();
        sized.run();
        // Some X11 window managers answer JavaFX's first request too late, and the window falls to its least size.
        AtomicBoolean asked = new AtomicBoolean();
        PauseTransition settling = new PauseTransition(Duration.millis(300));
        settling.setOnFinished(event -> {
            // A window cannot be resized while a dialog is over it, so this asks until it has been heard.
            boolean fallen = stage.getWidth() <= NARROWEST + 2
                    && Screen.getPrimary().getVisualBounds().getWidth() > NARROWEST + 2;
            if (fallen && stage.isShowing()) {
                resize(stage);
                asked.set(true);
                settling.playFromStart();
            } else if (asked.get()) {
                sized.run();
            }
        });
        settling.play();
    }

    private static void resize(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(screen.getWidth(), Math.max(1280, 0.8 * screen.getWidth())));
        stage.setHeight(Math.min(screen.getHeight(), Math.max(720, 0.8 * screen.getHeight())));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    }
}
