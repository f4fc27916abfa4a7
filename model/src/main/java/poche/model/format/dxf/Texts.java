package poche.model.format.dxf;

import java.util.List;
import java.util.stream.IntStream;
import poche.model.building.Underlay;
import poche.model.geometry.Point;
import poche.model.sheet.Lettering;

/** Reads TEXT and MTEXT as plain lines, placed about where their own fonts would put them. */
final class Texts {
    private Texts() {}

    static List<Underlay.Words> single(Entity entity, Affine place) {
        int across = (int) entity.number(72, 0);
        int up = (int) entity.number(entity.type.equals("ATTRIB") ? 74 : 73, 0);
        boolean aligned = (across != 0 || up != 0) && across != 3 && across != 5 && entity.has(11);
        Point at = entity.point(aligned ? 11 : 10);
        return List.of(words(
                plain(entity.text(1)),
                entity.number(40, 1),
                place.shifted(at.x(), at.y(), 0).turned(entity.number(50, 0)),
                !aligned ? 0 : across == 2 ? 1 : across == 0 ? 0 : 0.5,
                !aligned ? 0 : up == 3 ? 1 : up == 2 || across == 4 ? 0.5 : 0));
    }

    static List<Underlay.Words> paragraph(Entity entity, Affine place) {
        String text = plain(entity.text(1)
                .replace("\\\\", "\0")
                .replaceAll("\\\\[PX]", "\n")
                .replaceAll("\\\\S([^;^#/]{0,20})[#^/]([^;]{0,20});", " $1/$2")
                .replaceAll("\\\\[ACFHQTWcfp][^;]{0,200};|\\\\[LlOoKk]|[{}]", "")
                .replace("\\~", " ")
                .replace('\0', '\\'));
        double height = entity.number(40, 1);
        double width = entity.number(41, 0);
        List<String> lines =
                Lettering.wrapped(text, 1.3 * height, width > 2 * height ? 1.05 * width : Double.MAX_VALUE);
        int attachment = Math.floorMod((int) entity.number(71, 1) - 1, 9);
        Affine turned = place.shifted(entity.number(10, 0), entity.number(20, 0), 0)
                .turned(entity.has(11) ? Math.toDegrees(entity.point(11).angle()) : entity.number(50, 0));
        double lift = Math.floorDiv(attachment, 3) / 2.0 * (1 + 1.667 * (lines.size() - 1));
        return IntStream.range(0, lines.size())
                .mapToObj(i -> words(lines.get(i), height, turned, attachment % 3 / 2.0, 1 + 1.667 * i - lift))
                .toList();
    }

    /** The text is moved back by a share of its width, and down by so many heights. */
    private static Underlay.Words words(String text, double height, Affine place, double back, double down) {
        Point at = place.apply(new Point(-back * Lettering.width(text, 1.3 * height), -down * height), 0);
        return new Underlay.Words(
                at,
                text,
                Math.abs(height) * place.y().flat().length(),
                Math.toDegrees(place.x().flat().angle()));
    }

    private static String plain(String text) {
        return text.replaceAll("%%[cC]", "Ø")
                .replaceAll("%%[dD]", "°")
                .replaceAll("%%[pP]", "±")
                .replaceAll("%%[uUoO]", "")
                .replace("%%%", "%");
    }
}
