package poche.views.viewport;

import java.util.ArrayList;
import java.util.List;
import poche.model.sheet.Units;

/** How the user likes plans shown. */
public final class Settings {
    private final List<Runnable> listeners = new ArrayList<>();
    private Look look = Look.LIGHT;
    private Units units = Units.METRIC;
    private boolean showsBelow = true;

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Look look() {
        return look;
    }

    public void setLook(Look newLook) {
        look = newLook;
        listeners.forEach(Runnable::run);
    }

    public Units units() {
        return units;
    }

    public void setUnits(Units newUnits) {
        units = newUnits;
        listeners.forEach(Runnable::run);
    }

    /** Whether the storey below shows through, and can be snapped to. */
    public boolean showsBelow() {
        return showsBelow;
    }

    public void setShowsBelow(boolean shows) {
        showsBelow = shows;
        listeners.forEach(Runnable::run);
    }
}
