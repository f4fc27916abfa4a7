package poche.model.format.project;

import static poche.model.format.json.JsonOutput.object;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Mark;
import poche.model.building.Paper;
import poche.model.building.SheetSetup;
import poche.model.building.Tie;
import poche.model.format.json.Json;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;
import poche.model.library.Item;
import poche.model.sketch.Alignment;
import poche.model.sketch.Ids;

/** Reads and lays out what a project has for its sheets: their setup, and each storey's marks. */
final class SheetJson {
    private SheetJson() {}

    static @Nullable Object write(SheetSetup setup) {
        Map<String, Object> json = new LinkedHashMap<>();
        Stream.of(SheetSetup.Field.values())
                .filter(setup.title()::containsKey)
                .forEach(field -> json.put(LibraryReader.key(field), setup.get(field)));
        json.putAll(object(
                "paper",
                setup.paper() == null ? null : setup.paper().name(),
                "scale",
                setup.scale(),
                "north",
                setup.north() == 0 ? null : setup.north(),
                "imperial",
                setup.imperial() ? true : null));
        return json.isEmpty() ? null : json;
    }

    static SheetSetup setup(Json json) {
        Map<SheetSetup.Field, String> title = new EnumMap<>(SheetSetup.Field.class);
        Stream.of(SheetSetup.Field.values())
                .forEach(field -> json.find(LibraryReader.key(field)).ifPresent(text -> title.put(field, text.text())));
        return new SheetSetup(
                title,
                json.find("paper")
                        .map(name -> Paper.named(name.text())
                                .orElseThrow(() -> name.error(
                                        "\"" + name.text() + "\" is not a size of paper, such as A3 or ARCH D")))
                        .orElse(null),
                json.find("scale")
                        .map(scale -> scale.number(1, SheetSetup.SMALLEST_SCALE))
                        .orElse(null),
                json.find("north").map(angle -> angle.number(-360, 360)).orElse(0.0),
                json.find("imperial").map(Json::bool).orElse(false));
    }

    static Object write(Mark mark) {
        if (mark instanceof Mark.Note note) {
            return object("id", mark.id(), "kind", "note", "at", write(note.at()), "text", note.text());
        }
        if (mark instanceof Mark.Chain chain) {
            return object("id", mark.id(), "kind", "chain", "from", write(chain.from()), "to", write(chain.to()));
        }
        if (mark instanceof Mark.Cut cut) {
            return object("id", mark.id(), "kind", "section", "from", write(cut.from()), "to", write(cut.to()));
        }
        if (mark instanceof Mark.Placed item) {
            return object(
                    "id",
                    mark.id(),
                    "kind",
                    "item",
                    "uses",
                    item.uses(),
                    "at",
                    write(item.at()),
                    "angle",
                    item.degrees());
        }
        if (mark instanceof Mark.NoZone none) {
            return object(
                    "id", mark.id(), "kind", "no-zone", "of", none.element(), "side", LibraryReader.key(none.side()));
        }
        Mark.Distance distance = (Mark.Distance) mark;
        return object(
                "id",
                mark.id(),
                "kind",
                "dimension",
                "from",
                write(distance.from()),
                "to",
                write(distance.to()),
                "offset",
                distance.offset());
    }

    /** The id of a cell that is gone is not handed out again, or its dimension would come back on a stranger. */
    static Mark mark(Json json, Ids ids) {
        String id = LibraryReader.id(json);
        Json kind = json.get("kind");
        return switch (kind.text().toLowerCase(Locale.ROOT)) {
            case "note" ->
                new Mark.Note(
                        id,
                        ProjectReader.point(json.get("at")),
                        json.get("text").text());
            case "chain", "section" -> {
                Point from = ProjectReader.point(json.get("from"));
                Point to = ProjectReader.point(json.get("to"));
                if (from.distance(to) < 1) {
                    throw json.error("a " + kind.text() + " must be at least 1 mm long");
                }
                yield kind.text().equalsIgnoreCase("chain") ? new Mark.Chain(id, from, to) : new Mark.Cut(id, from, to);
            }
            case "item" ->
                new Mark.Placed(
                        id,
                        json.get("uses").text(),
                        ProjectReader.point(json.get("at")),
                        json.find("angle").map(angle -> angle.number(-360, 360)).orElse(0.0));
            case "no-zone" -> {
                ids.reserve(json.get("of").text());
                yield new Mark.NoZone(
                        id, json.get("of").text(), LibraryReader.constant(json.get("side"), Item.Side.values()));
            }
            case "dimension" ->
                new Mark.Distance(
                        id,
                        tie(json.get("from"), ids),
                        tie(json.get("to"), ids),
                        json.get("offset").number(-Tolerance.LONGEST, Tolerance.LONGEST));
            default ->
                throw kind.error("\"" + kind.text()
                        + "\" is not a kind of mark; use note, chain, dimension, section, item or no-zone");
        };
    }

    private static Tie tie(Json json, Ids ids) {
        ids.reserve(json.get("cell").text());
        return new Tie(
                json.get("cell").text(),
                json.find("share").map(share -> share.number(0, 1)).orElse(0.0),
                json.find("side")
                        .map(side -> LibraryReader.constant(side, Alignment.values()))
                        .orElse(Alignment.CORE));
    }

    private static Object write(Tie tie) {
        return object(
                "cell",
                tie.cell(),
                "share",
                tie.share() == 0 ? null : tie.share(),
                "side",
                tie.side() == Alignment.CORE ? null : LibraryReader.key(tie.side()));
    }

    private static Object write(Point point) {
        return List.of(point.x(), point.y());
    }
}
