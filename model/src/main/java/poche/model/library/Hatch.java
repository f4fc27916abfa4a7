package poche.model.library;

/** The pattern that a material is cut with. */
public enum Hatch {
    NONE,
    DIAGONAL,
    DOUBLE,
    CROSS,
    DASHED,
    DOTS,
    INSULATION,
    GRAIN,

    /** Too thin for a pattern: the material is drawn as a line in its colour. */
    MEMBRANE
}
