package poche.model.format.project;

import static poche.model.format.json.JsonOutput.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import poche.model.format.json.Json;
import poche.model.geometry.Tolerance;
import poche.model.library.Anchor;
import poche.model.library.DrawnJoint;
import poche.model.library.Guide;
import poche.model.library.Layer;

/** Reads and lays out the keys of a drawn joint. */
final class DrawnJointJson {

    private DrawnJointJson() {}

    static Map<String, Object> write(DrawnJoint joint) {
        return object(
                "kind",
                "joint",
                "pinnedOnly",
                joint.pinnedOnly() ? true : null,
                "part",
                joint.part() == DrawnJoint.Part.JAMB ? null : LibraryReader.key(joint.part()),
                "arms",
                joint.legs().stream()
                        .map(leg -> object(
                                "accepts",
                                leg.accepts(),
                                "flip",
                                leg.flipped() ? true : null,
                                "angle",
                                leg.angle(),
                                "min",
                                leg.least() > 0 ? leg.least() : null,
                                "max",
                                leg.most() < 360 ? leg.most() : null)),
                "regions",
                joint.areas().stream()
                        .map(area -> object(
                                "material",
                                area.material(),
                                "points",
                                area.corners().stream()
                                        .map(DrawnJointJson::write)
                                        .toList())),
                "notes",
                joint.notes().isEmpty()
                        ? null
                        : joint.notes().stream().map(note -> object("text", note.text(), "at", write(note.at()))));
    }

    private static Object write(Anchor anchor) {
        return List.of(write(anchor.first()), write(anchor.second()));
    }

    private static Object write(Guide guide) {
        if (guide instanceof Guide.Along along) {
            return object(
                    "arm", guide.arm(), "line", along.line(), "offset", along.offset() == 0 ? null : along.offset());
        }
        if (guide instanceof Guide.Across across) {
            Guide.Datum datum = across.datum();
            return object(
                    "arm",
                    guide.arm(),
                    "out",
                    across.distance(),
                    "from",
                    datum == null ? null : List.of(datum.line(), datum.otherArm(), datum.otherLine()));
        }
        return object("arm", guide.arm(), "cut", true);
    }

    /**
     * @param accepts reads the list of an arm's details, given whether they may be openings
     * @param material reads a region's material
     */
    static DrawnJoint read(
            Json json,
            String id,
            String name,
            BiFunction<Json, Boolean, List<String>> accepts,
            Function<Json, String> material) {
        List<Json> arms = counted(json.get("arms"), 1, DrawnJoint.MOST_LEGS, "a joint", "arms");
        List<DrawnJoint.Leg> legs = new ArrayList<>();
        for (Json arm : arms) {
            double angle = arm.find("angle").map(value -> value.number(0, 359)).orElse(0.0);
            if (legs.isEmpty() ? angle != 0 : angle < legs.get(legs.size() - 1).angle() + 1) {
                throw arm.error(
                        "the first arm's \"angle\" is 0, and each other's is at least 1 more than the one before");
            }
            counted(arm.get("accepts"), 1, Integer.MAX_VALUE, "an arm", "details that it accepts");
            legs.add(new DrawnJoint.Leg(
                    accepts.apply(
                            arm.get("accepts"),
                            legs.isEmpty()
                                    && arms.size() == 2
                                    && arms.get(1).get("angle").number(0, 359) == 180),
                    arm.find("flip").map(Json::bool).orElse(false),
                    angle,
                    arm.find("min").map(value -> value.number(0, angle)).orElse(0.0),
                    arm.find("max").map(value -> value.number(angle, 360)).orElse(360.0)));
        }
        List<DrawnJoint.Area> areas =
                counted(json.get("regions"), 0, DrawnJoint.MOST_AREAS, "a joint", "regions").stream()
                        .map(region -> new DrawnJoint.Area(
                                region.find("material").isPresent() ? material.apply(region) : null,
                                counted(region.get("points"), 3, DrawnJoint.MOST_CORNERS, "a region", "points").stream()
                                        .map(point -> anchor(point, legs.size()))
                                        .toList()))
                        .toList();
        List<DrawnJoint.Note> notes = json.items("notes").stream()
                .map(note -> new DrawnJoint.Note(
                        anchor(note.get("at"), legs.size()), note.get("text").text()))
                .toList();
        return new DrawnJoint(
                id,
                name,
                legs,
                areas,
                notes,
                json.find("pinnedOnly").map(Json::bool).orElse(false),
                json.find("part")
                        .map(part -> LibraryReader.constant(part, DrawnJoint.Part.values()))
                        .orElse(DrawnJoint.Part.JAMB));
    }

    private static Anchor anchor(Json json, int arms) {
        List<Json> guides = counted(json, 2, 2, "a point", "guides");
        return new Anchor(guide(guides.get(0), arms), guide(guides.get(1), arms));
    }

    private static Guide guide(Json json, int arms) {
        int arm = json.get("arm").whole(0, arms - 1);
        if (json.find("line").isPresent()) {
            return new Guide.Along(
                    arm,
                    line(json.get("line")),
                    json.find("offset").map(DrawnJointJson::distance).orElse(0.0));
        }
        if (json.find("out").isPresent()) {
            return new Guide.Across(
                    arm,
                    distance(json.get("out")),
                    json.find("from")
                            .map(from -> counted(from, 3, 3, "\"from\"", "numbers"))
                            .map(from -> new Guide.Datum(
                                    line(from.get(0)), from.get(1).whole(0, arms - 1), line(from.get(2))))
                            .orElse(null));
        }
        if (json.find("cut").filter(Json::bool).isEmpty()) {
            throw json.error("a guide needs \"line\", \"out\" or \"cut\"");
        }
        return new Guide.Cut(arm);
    }

    private static int line(Json json) {
        return json.whole(0, Layer.MOST);
    }

    private static double distance(Json json) {
        return json.number(-Tolerance.LONGEST, Tolerance.LONGEST) + 0.0;
    }

    private static List<Json> counted(Json list, int least, int most, String owner, String things) {
        int count = list.items().size();
        if (count < least || count > most) {
            throw list.error(owner + " has " + (least == most ? "" : count < least ? "at least " : "at most ")
                    + (count < least ? least : most) + " " + things + ", not " + count);
        }
        return list.items();
    }
}
