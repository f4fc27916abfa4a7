package poche.model.format.project;

import static poche.model.format.json.JsonOutput.object;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import poche.model.building.Underlay;
import poche.model.format.json.Json;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.geometry.Tolerance;

/** Reads and lays out a storey's underlay. */
final class UnderlayJson {
    private UnderlayJson() {}

    static Object write(Underlay underlay) {
        Map<String, Object> json = object(
                "name",
                underlay.name(),
                "origin",
                List.of(underlay.origin().x(), underlay.origin().y()),
                "scale",
                underlay.scale());
        if (underlay.content() instanceof Underlay.Picture picture) {
            json.putAll(object("width", picture.width(), "height", picture.height(), "picture", picture.data()));
        } else if (underlay.content() instanceof Underlay.Lines lines) {
            json.putAll(object(
                    "lines",
                    lines.curves().stream()
                            .map(curve -> List.of(
                                    curve.from().x(),
                                    curve.from().y(),
                                    curve.to().x(),
                                    curve.to().y(),
                                    curve.bulge())),
                    "texts",
                    lines.words().stream()
                            .map(words -> object(
                                    "at",
                                    List.of(words.at().x(), words.at().y()),
                                    "text",
                                    words.text(),
                                    "height",
                                    words.height(),
                                    "angle",
                                    words.degrees()))));
        }
        return json;
    }

    static Underlay read(Json json) {
        Underlay.Content content = json.find("picture")
                .<Underlay.Content>map(data -> new Underlay.Picture(
                        base64(data),
                        json.get("width").whole(1, 1_000_000),
                        json.get("height").whole(1, 1_000_000)))
                .orElseGet(() -> new Underlay.Lines(
                        json.get("lines").items().stream()
                                .map(UnderlayJson::curve)
                                .toList(),
                        json.items("texts").stream()
                                .map(words -> new Underlay.Words(
                                        ProjectReader.point(words.get("at")),
                                        words.get("text").text(),
                                        words.get("height").number(0, Tolerance.FARTHEST),
                                        words.get("angle").number(-360, 360)))
                                .toList()));
        return new Underlay(
                json.get("name").text(),
                content,
                ProjectReader.point(json.get("origin")),
                json.get("scale").number(Underlay.LEAST_SCALE, Underlay.MOST_SCALE));
    }

    private static String base64(Json data) {
        try {
            Base64.getDecoder().decode(data.text());
            return data.text();
        } catch (IllegalArgumentException damaged) {
            throw data.error("the picture is not Base64; it may have been damaged");
        }
    }

    private static Curve curve(Json json) {
        double[] numbers = json.items().stream()
                .mapToDouble(number -> number.number(-Tolerance.FARTHEST, Tolerance.FARTHEST))
                .toArray();
        if (numbers.length != 5 || (numbers[0] == numbers[2] && numbers[1] == numbers[3])) {
            throw json.error("a line is written [x1, y1, x2, y2, bulge], with two different points");
        }
        return new Curve(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]), numbers[4]);
    }
}
