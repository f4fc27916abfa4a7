package poche.model.format.dxf;

import poche.model.geometry.Point;
import poche.model.sheet.Units;

/** A piece of DXF text: group codes and their values in turn. */
final class Groups {
    private final StringBuilder text = new StringBuilder();

    /** A point's code is that of its x. */
    Groups add(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            int code = (Integer) pairs[i];
            if (pairs[i + 1] instanceof Point point) {
                add(code, point.x(), code + 10, point.y());
            } else {
                text.append(code < 10 ? "  " : code < 100 ? " " : "")
                        .append(code)
                        .append('\n')
                        .append(pairs[i + 1] instanceof Double number ? Units.plain(number, 9) : pairs[i + 1])
                        .append('\n');
            }
        }
        return this;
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
