package poche.views.viewport;

import java.util.ArrayList;
import java.util.List;

/** How the user likes plans shown. */
public final class Settings {
    private final List<Runnable> listeners = new ArrayList<>();
    private Look look = Look.LIGHT;
    private boolean imperial;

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

    public boolean isImperial() {
        return imperial;
    }

    public void setImperial(boolean feetAndInches) {
        imperial = feetAndInches;
        listeners.forEach(Runnable::run);
    }
}
