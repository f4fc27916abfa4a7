package poche.app.window;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import poche.model.geometry.Point;
import poche.views.tool.Bench;
import poche.views.tool.Toolbox;

/** Says what the tool expects or what has just happened, and where the mouse is. */
final class StatusLine {
    private static final PseudoClass NOTICE = PseudoClass.getPseudoClass("notice");

    private StatusLine() {}

    static StatusBar of(Toolbox toolbox) {
        StatusBar bar = new StatusBar();
        Label place = new Label();
        place.getStyleClass().add("remark");
        place.setMinWidth(Label.USE_PREF_SIZE);
        place.setMaxHeight(Double.MAX_VALUE);
        bar.getRightItems().add(place);
        Bench bench = toolbox.bench();
        Runnable refresh = () -> {
            Point at = toolbox.pointer().at();
            bar.setText(toolbox.status());
            bar.pseudoClassStateChanged(NOTICE, toolbox.hasNotice());
            place.setText(bench.units().length(Math.rint(at.x())) + ",  "
                    + bench.units().length(Math.rint(at.y())) + "     Grid "
                    + bench.units().length(bench.gridStep()));
        };
        toolbox.listen(refresh);
        bench.camera().listen(refresh);
        bench.settings().listen(refresh);
        bench.document().listenToDeeds(refresh);
        refresh.run();
        return bar;
    }
}
