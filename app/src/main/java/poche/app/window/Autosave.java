package poche.app.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import poche.model.building.Project;
import poche.model.format.FileException;
import poche.views.document.Document;

/** Writes unsaved work to the recovery folder soon after each change, on a thread of its own. */
final class Autosave {
    private static final Duration DELAY = Duration.seconds(2);

    private interface Job {
        void run() throws IOException;
    }

    private final Document document;
    private final Recovery recovery;
    private final Supplier<Optional<Path>> origin;
    private final Consumer<String> warn;
    private final PauseTransition soon = new PauseTransition(DELAY);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(job -> {
        Thread thread = new Thread(job, "Autosave");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicInteger waiting = new AtomicInteger();

    Autosave(Document document, Recovery recovery, Supplier<Optional<Path>> origin, Consumer<String> warn) {
        this.document = document;
        this.recovery = recovery;
        this.origin = origin;
        this.warn = warn;
        soon.setOnFinished(event -> {
            if (waiting.get() > 0) {
                soon.playFromStart();
            } else {
                keepNow(() -> {});
            }
        });
        document.listen(news -> {
            if (news.contains(Document.News.HISTORY) && document.isDirty()) {
                soon.play();
            } else if (news.contains(Document.News.HISTORY)) {
                soon.stop();
                submit(recovery::drop);
            }
        });
    }

    /** Takes over work that was recovered. The old copy goes only once the new one is written. */
    void adopt(Recovery.Orphan orphan) {
        keepNow(() -> recovery.discard(orphan));
    }

    void discard(Recovery.Orphan orphan) {
        submit(() -> recovery.discard(orphan));
    }

    /** Ends, and drops the copy unless it is to be offered at the next start. */
    void close(boolean dropping) {
        soon.stop();
        submit(dropping ? recovery::drop : recovery::release);
        writer.shutdown();
        try {
            writer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepNow(Job then) {
        Supplier<Project> copy = document.snapshot();
        Path from = origin.get().orElse(null);
        submit(() -> {
            recovery.keep(copy.get(), from);
            then.run();
        });
    }

    private void submit(Job job) {
        if (writer.isShutdown()) {
            return;
        }
        waiting.incrementAndGet();
        writer.execute(() -> {
            try {
                job.run();
            } catch (IOException | FileException failure) {
                Platform.runLater(() -> warn.accept("Autosave is not working, so save often. " + failure.getMessage()));
            } finally {
                waiting.decrementAndGet();
            }
        });
    }
}
