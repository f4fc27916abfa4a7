package poche.model.format.dxf;

import poche.model.geometry.Point;
import poche.model.sheet.Units;

/** A piece of DXF text: group codes and their values in turn. */
final class Groups {
    private final StringBuilder text = new StringBuilder();

    /**
     * Adds groups that are written as {@code code=value} with spaces between. Each value of {@code ?} stands for the
     * next of the given values. A point's code is that of its x.
     */
    Groups add(String groups, Object... values) {
        int next = 0;
        for (String group : groups.split(" ", -1)) {
            int sign = group.indexOf('=');
            int code = Integer.parseInt(group, 0, sign, 10);
            Object value = group.endsWith("?") ? values[next++] : group.substring(sign + 1);
            if (value instanceof Point point) {
                write(code, point.x());
                write(code + 10, point.y());
            } else {
                write(code, value);
            }
        }
        return this;
    }

    private void write(int code, Object value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append('\n')
                .append(value instanceof Double number ? Units.plain(number, 9) : value)
                .append('\n');
    }

    Groups append(Groups more) {
        text.append(more.text);
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
