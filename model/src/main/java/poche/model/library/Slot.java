package poche.model.library;

/** The kind of place in a sketch that a detail is for. */
public enum Slot {
    SPACE("space"),
    WALL("wall"),
    DOOR("door"),
    WINDOW("window"),
    JOINT("joint"),
    COLUMN("column"),
    SLAB("slab"),
    ITEM("item");

    private final String noun;

    Slot(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }
}
