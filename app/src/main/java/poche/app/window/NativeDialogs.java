package poche.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import poche.model.format.FileName;
import poche.views.panel.Form;

/** Asks with the platform's file chooser and with modal alerts. */
final class NativeDialogs implements Dialogs {
    private final Stage owner;

    NativeDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(Map<String, List<String>> filters, @Nullable Path near) {
        return Optional.ofNullable(chooser("Open", filters, near).showOpenDialog(front()))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> fileToWrite(
            String title, Map<String, List<String>> filters, String name, @Nullable Path near) {
        FileChooser chooser = chooser(title, filters, near);
        chooser.setInitialFileName(
                name + "." + filters.values().iterator().next().get(0));
        return Optional.ofNullable(chooser.showSaveDialog(front()))
                .map(File::toPath)
                .flatMap(file -> {
                    if (filters.values().stream()
                            .anyMatch(extensions -> extensions.contains(FileName.extension(file)))) {
                        return Optional.of(file);
                    }
                    // Some platforms add no extension, and so have not asked about the file that gets one.
                    FileChooser.ExtensionFilter filter = Objects.requireNonNullElse(
                            chooser.getSelectedExtensionFilter(),
                            chooser.getExtensionFilters().get(0));
                    return Optional.of(
                                    Path.of(file + filter.getExtensions().get(0).substring(1)))
                            .filter(named -> !Files.exists(named)
                                    || ask(
                                                    "Replace " + named.getFileName() + "?",
                                                    "A file of that name is there already.",
                                                    "Replace",
                                                    "Cancel")
                                            == 0);
                });
    }

    @Override
    public int ask(String question, String detail, String... answers) {
        List<ButtonType> buttons = IntStream.range(0, answers.length)
                .mapToObj(i -> new ButtonType(
                        answers[i],
                        i == 0
                                ? ButtonBar.ButtonData.OK_DONE
                                : i == answers.length - 1
                                        ? ButtonBar.ButtonData.CANCEL_CLOSE
                                        : ButtonBar.ButtonData.NO))
                .toList();
        Alert alert = alert(question, detail);
        alert.getButtonTypes().setAll(buttons);
        buttons.forEach(button ->
                ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), answers.length < 4));
        alert.getDialogPane().setPrefWidth(Math.max(520, 125 * answers.length));
        return alert.showAndWait().map(buttons::indexOf).orElse(answers.length - 1);
    }

    @Override
    public void tell(String heading, String detail) {
        Alert alert = alert(heading, detail);
        alert.getButtonTypes().setAll(ButtonType.OK);
        if (detail.lines().count() > 8) {
            TextArea text = new TextArea(detail);
            text.setEditable(false);
            alert.getDialogPane().setContent(text);
        }
        alert.show();
    }

    @Override
    public boolean confirm(String heading, Node content, String answer) {
        return show(heading, content, answer, ButtonType.CANCEL);
    }

    @Override
    public boolean offer(String heading, Node content, String answer) {
        return show(heading, content, answer, ButtonType.CLOSE);
    }

    private boolean show(String heading, Node content, String answer, ButtonType no) {
        ButtonType yes = new ButtonType(answer, ButtonBar.ButtonData.OK_DONE);
        Alert alert = alert(heading, "");
        StackPane padded = new StackPane(content);
        padded.setStyle("-fx-padding: 14 14 0 14;");
        alert.getDialogPane().setContent(padded);
        alert.getDialogPane().setPrefWidth(content.prefWidth(-1) + 40);
        alert.getButtonTypes().setAll(yes, no);
        alert.getDialogPane().setHeaderText(null);
        alert.setTitle(heading);
        alert.setResizable(true);
        alert.setOnCloseRequest(event -> Form.commitTyping());
        return alert.showAndWait().equals(Optional.of(yes));
    }

    @Override
    public void list(String heading, Map<String, String> rows) {
        Form form = new Form(Runnable::run);
        rows.forEach((name, value) -> form.fact(name, () -> value));
        form.refresh();
        ScrollPane scroll = new ScrollPane(form);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportHeight(420);
        Alert alert = alert(heading, "");
        alert.getDialogPane().setContent(scroll);
        alert.getDialogPane().setPrefWidth(600);
        alert.getButtonTypes().setAll(ButtonType.CLOSE);
        alert.show();
    }

    /** The window that is being worked in: the plan's or the library's. */
    private Window front() {
        return Window.getWindows().stream()
                .filter(window -> window.isFocused() && window instanceof Stage)
                .findFirst()
                .orElse(owner);
    }

    private Alert alert(String heading, String detail) {
        Alert alert = new Alert(Alert.AlertType.NONE, detail);
        alert.initOwner(front());
        alert.setTitle("Poche");
        alert.setHeaderText(heading);
        // The theme allows a dialog no more than 600 pixels.
        alert.getDialogPane().setStyle("-fx-max-width: 10000;");
        alert.getDialogPane().setPrefWidth(520);
        alert.getDialogPane().setMinHeight(Pane.USE_PREF_SIZE);
        return alert;
    }

    private static FileChooser chooser(String title, Map<String, List<String>> filters, @Nullable Path near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        filters.forEach((name, extensions) -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        name,
                        extensions.stream().map(extension -> "*." + extension).toList())));
        Optional.ofNullable(near)
                .map(file -> file.toAbsolutePath().getParent())
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
