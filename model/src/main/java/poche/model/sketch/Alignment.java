package poche.model.sketch;

import poche.model.library.Profile;

/** Which line of a wall lies on its edge. Left and right are those of the edge. */
public enum Alignment {
    CORE,
    LEFT,
    RIGHT;

    public Alignment reversed() {
        return this == CORE ? CORE : this == LEFT ? RIGHT : LEFT;
    }

    /** How far the middle of the wall's core lies to the left of the edge. */
    public double shift(Profile profile) {
        return this == CORE
                ? 0
                : this == LEFT ? -profile.left().reach() : profile.right().reach();
    }
}
