package poche.views.panel;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.controlsfx.tools.Duplicatable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A small picture that can stand in a menu and on a button at once: one of Feather's, or a path in its style. */
public final class Icon extends StackPane implements Duplicatable<Icon> {
    private final Supplier<Node> picture;

    private Icon(Supplier<Node> picture) {
        this.picture = picture;
        getChildren().add(picture.get());
        setMinSize(18, 18);
        setPrefSize(18, 18);
        setMaxSize(18, 18);
    }

    public static Icon of(Feather glyph) {
        return new Icon(() -> new FontIcon(glyph));
    }

    /** The path is stroked, on a square of 16. */
    public static Icon of(String path) {
        return new Icon(() -> {
            SVGPath shape = new SVGPath();
            shape.setContent(path);
            shape.getStyleClass().add("stroked-icon");
            return shape;
        });
    }

    @Override
    public Icon duplicate() {
        return new Icon(picture);
    }
}
