package poche.app.window;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import poche.model.format.FileException;
import poche.model.sketch.Cancellation;
import poche.model.sketch.EditException;
import poche.views.panel.Background;

/**
 * Runs long work on another thread. Meanwhile this pane covers the window, so that nothing edits what the work reads,
 * and after a moment shows what is going on, with a way to cancel.
 */
final class Chores extends StackPane implements Background {
    private static final System.Logger LOG = System.getLogger(Chores.class.getName());

    private final Dialogs dialogs;
    private final Label title = new Label();
    private final Button cancel = new Button("Cancel");
    private final VBox card = new VBox(12, title, new ProgressBar(), cancel);
    private final PauseTransition patience = new PauseTransition(Duration.millis(250));

    Chores(Dialogs dialogs) {
        this.dialogs = dialogs;
        card.getStyleClass().add("chore");
        card.setAlignment(Pos.CENTER);
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().add(card);
        setVisible(false);
        patience.setOnFinished(event -> card.setVisible(true));
        addEventFilter(KeyEvent.ANY, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                cancel.fire();
            }
        });
        addEventHandler(KeyEvent.ANY, Event::consume);
    }

    boolean isBusy() {
        return isVisible();
    }

    @Override
    public <T> void run(String doing, Supplier<T> work, Consumer<T> then) {
        title.setText(doing + "…");
        card.setVisible(false);
        setVisible(true);
        requestFocus();
        patience.playFromStart();
        Thread thread = new Thread(
                () -> {
                    Runnable outcome = attempt(doing, work, then);
                    Platform.runLater(() -> {
                        patience.stop();
                        setVisible(false);
                        outcome.run();
                    });
                },
                doing);
        cancel.setOnAction(event -> thread.interrupt());
        thread.setDaemon(true);
        thread.start();
    }

    private <T> Runnable attempt(String doing, Supplier<T> work, Consumer<T> then) {
        try {
            T result = work.get();
            Cancellation.check();
            return () -> then.accept(result);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (failure instanceof CancellationException || Thread.interrupted()) {
                return () -> {};
            }
            boolean expected = failure instanceof FileException || failure instanceof EditException;
            if (!expected) {
                LOG.log(System.Logger.Level.ERROR, doing + " failed", failure);
            }
            return () -> dialogs.tell(
                    doing + " failed",
                    expected ? String.valueOf(failure.getMessage()) : "Please report this: " + failure);
        }
    }
}
