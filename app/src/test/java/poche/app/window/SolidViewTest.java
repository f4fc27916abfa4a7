package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.testfx.util.WaitForAsyncUtils;
import poche.model.geometry.Point;
import poche.model.sketch.WallLabel;

/** Needs a display with OpenGL, which .ci/run gives it. */
@EnabledIfSystemProperty(named = "testfx.headless", matches = "false")
class SolidViewTest extends Drafter {
    @Test
    void theViewDrawsSharesTheSelectionPeelsAndKeepsTheMeshesThatAnEditLeavesAlone() {
        given();
        robot.interact(() -> document.edit(
                "Far away", edit -> edit.wall(new Point(20_000, 0), new Point(20_000, 4000), 0, WallLabel.AUTOMATIC)));
        robot.clickOn("#solids");
        SubScene scene = robot.lookup("#scene").query();
        await(() -> brickPixels(scene) > 1000);

        Set<Node> before = meshes(scene);
        robot.interact(() -> document.edit(
                "Longer", edit -> edit.wall(new Point(20_000, 4000), new Point(20_000, 5000), 0, WallLabel.AUTOMATIC)));
        await(() -> !meshes(scene).equals(before));
        assertThat(before).filteredOn(mesh -> !meshes(scene).contains(mesh)).hasSize(1);

        Point2D wall =
                WaitForAsyncUtils.waitForAsyncFx(5000, () -> scene.getRoot().localToScreen(4, -1.5, -0.33));
        robot.clickOn(wall);
        assertThat(document.selection()).containsExactly(edgeAt(4000, 0));

        robot.clickOn("#materials").clickOn("Facing brick").type(KeyCode.ESCAPE);
        await(() -> brickPixels(scene) < 100);
    }

    private static Set<Node> meshes(SubScene scene) {
        return Set.copyOf(((Parent) scene.getRoot().getChildrenUnmodifiable().get(0)).getChildrenUnmodifiable());
    }

    private static long brickPixels(SubScene scene) {
        Image image = scene.snapshot(null, null);
        int width = (int) image.getWidth();
        Color brick = Color.web("#e3a78f");
        return IntStream.range(0, width * (int) image.getHeight())
                .mapToObj(i -> image.getPixelReader().getColor(i % width, i / width))
                .filter(colour -> Math.abs(colour.getHue() - brick.getHue()) < 4 && colour.getSaturation() > 0.3)
                .count();
    }
}
