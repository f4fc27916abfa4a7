package poche.model.format.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import poche.model.geometry.Point;

/** An entity, a block or a table entry, with those of its groups that are of use. */
final class Entity {
    /** A polyline's vertex. */
    record Corner(double x, double y, double bulge) {}

    final String type;
    final String place;
    final List<Corner> corners = new ArrayList<>(0);
    final List<Entity> parts = new ArrayList<>(0);
    private final Map<Integer, Double> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>(4);

    /** Reads from a group 0 up to the next. */
    Entity(Tokens tokens) {
        type = tokens.text().strip().toUpperCase(Locale.ROOT);
        place = tokens.place();
        boolean listed = type.equals("LWPOLYLINE") || type.equals("LEADER");
        StringBuilder text = new StringBuilder();
        boolean embedded = false;
        for (tokens.advance(); tokens.code() != 0; tokens.advance()) {
            int code = tokens.code();
            int last = corners.size() - 1;
            embedded |= code == 101;
            if (embedded) {
                continue;
            }
            if (listed && code == 10) {
                corners.add(new Corner(tokens.number(), 0, 0));
            } else if (last >= 0 && (code == 20 || code == 42)) {
                Corner corner = corners.get(last);
                corners.set(
                        last,
                        new Corner(
                                corner.x(),
                                code == 20 ? tokens.number() : corner.y(),
                                code == 42 ? tokens.number() : corner.bulge()));
            } else if (code == 1 || (code == 3 && type.equals("MTEXT"))) {
                text.append(tokens.text());
            } else if (code == 2 || code == 8) {
                texts.putIfAbsent(code, tokens.text().strip());
            } else if ((code >= 10 && code < 80) || code == 210 || code == 220 || code == 230) {
                numbers.putIfAbsent(code, tokens.number());
            }
        }
        texts.put(1, text.toString());
    }

    double number(int code, double absent) {
        return numbers.getOrDefault(code, absent);
    }

    boolean flag(int code, int bit) {
        return ((int) number(code, 0) & bit) != 0;
    }

    boolean has(int code) {
        return numbers.containsKey(code);
    }

    String text(int code) {
        return texts.getOrDefault(code, "");
    }

    Point point(int code) {
        return new Point(number(code, 0), number(code + 10, 0));
    }
}
