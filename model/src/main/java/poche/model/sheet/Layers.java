package poche.model.sheet;

import poche.model.library.Material;

/** The names of a drawing's layers, after the AIA's guidelines. */
public final class Layers {
    public static final String OUTLINES = "A-WALL";
    public static final String LAYER_LINES = "A-WALL-FINE";
    public static final String CUTS = "A-WALL-PATT";
    public static final String DOORS = "A-DOOR";
    public static final String WINDOWS = "A-GLAZ";
    public static final String FURNITURE = "A-FURN";
    public static final String AREAS = "A-AREA";
    public static final String STAMPS = "A-AREA-IDEN";
    public static final String DIMENSIONS = "A-ANNO-DIMS";
    public static final String NOTES = "A-ANNO-NOTE";
    public static final String TAGS = "A-ANNO-SYMB";
    public static final String FAULTS = "A-ANNO-REDL";
    public static final String FRAME = "A-ANNO-TTLB";

    private Layers() {}

    public static String of(Material material) {
        return CUTS + "-" + material.id();
    }
}
