package poche.model.library;

/** A cell of the library's complex D: a part of the detail that it belongs to. */
public record DetailCell(String belongsTo, String part) {
    /** The one point of a space, or the point that stands for a rule's whole family of joints. */
    public static DetailCell only(String detail) {
        return new DetailCell(detail, "p");
    }

    /** A wall's point between layers, counted from the left. */
    public static DetailCell point(String wall, int index) {
        return new DetailCell(wall, "p" + index);
    }

    public static DetailCell layer(String wall, int index) {
        return new DetailCell(wall, "l" + index);
    }

    public static DetailCell vertex(String joint, int index) {
        return new DetailCell(joint, "v" + index);
    }

    public static DetailCell edge(String joint, int index) {
        return new DetailCell(joint, "e" + index);
    }

    public static DetailCell region(String joint, int index) {
        return new DetailCell(joint, "r" + index);
    }

    public String id() {
        return belongsTo + "/" + part;
    }
}
