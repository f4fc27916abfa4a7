package poche.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;

/** Dresses all windows in the light or the dark theme. */
final class Theme {
    static final String STYLES =
            requireNonNull(Theme.class.getResource("poche.css")).toExternalForm();

    private Theme() {}

    static void follow(Settings settings) {
        Runnable apply = () -> {
            String sheet =
                    (settings.look() == Look.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
            if (!sheet.equals(Application.getUserAgentStylesheet())) {
                Application.setUserAgentStylesheet(sheet);
            }
        };
        apply.run();
        settings.listen(apply);
    }
}
