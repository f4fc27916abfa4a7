package poche.views.viewport;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import poche.model.building.Underlay;
import poche.model.geometry.Point;
import poche.model.sheet.Lettering;

/** Paints an underlay, paler than the plan. */
public final class UnderlayPainter {
    private static final int MOST_LINES = 60_000;

    private Underlay.@Nullable Picture decoded;
    private @Nullable Image image;

    public void paint(Underlay underlay, Easel easel) {
        if (underlay.content() instanceof Underlay.Picture picture) {
            if (image == null || !picture.equals(decoded)) {
                decoded = picture;
                image = new Image(new ByteArrayInputStream(Base64.getDecoder().decode(picture.data())));
            }
            easel.picture(image, underlay.box(), 0.45);
        } else if (underlay.content() instanceof Underlay.Lines lines) {
            Color colour = easel.colour(Look.Role.TEXT).interpolate(easel.colour(Look.Role.PAPER), 0.3);
            underlay.curves(easel.window()).stream()
                    .filter(curve -> curve.length() > easel.pixel() / 2)
                    .limit(MOST_LINES)
                    .forEach(curve -> easel.lines(List.of(curve.points()), colour, 0.7, false));
            for (Underlay.Words words : lines.words()) {
                double pixels = 1.3 * words.height() * underlay.scale() / easel.pixel();
                Point along = Point.unit(Math.toRadians(words.degrees()));
                Point at = underlay.onPlan(words.at().plus(along.left(), words.height() / 2));
                if (pixels > 3
                        && pixels < 500
                        && easel.window().grown(easel.window().width() / 2).contains(at)) {
                    easel.text(new Lettering(
                            at, words.text(), 0.9 * pixels * easel.pixel() / easel.scale(), along, false, 0x808890));
                }
            }
        }
    }
}
