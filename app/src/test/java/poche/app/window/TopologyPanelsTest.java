package poche.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Point;
import poche.views.viewport.Viewport;

class TopologyPanelsTest extends Drafter {
    @Test
    void thePaletteListsWhatFitsFirstAndPreviewsOnHover() {
        given();
        click(2000, 0);
        assertThat(texts(".detail .label").subList(0, 4))
                .containsExactly("Automatic", "Cavity wall 425", "In use, automatic", "Rendered wall 365");
        assertThat(texts(".objected .remark")).contains("It cannot face \"Open air\".");
        robot.moveTo("Rendered wall 365");
        assertThat(detailAt(2000, 0)).isEqualTo("rendered");
        point(2000, 2000);
        assertThat(detailAt(2000, 0)).isEqualTo("cavity");
        robot.clickOn("Rendered wall 365");
        point(2000, 2000);
        assertThat(texts(".detail .pinned")).containsExactly("Rendered wall 365", "In use, pinned");
    }

    @Test
    void aDetailIsFoundByItsMaterialAndDraggedOntoAWall() {
        given();
        robot.clickOn("#search").write("render", 0);
        assertThat(texts(".detail .label"))
                .contains("Rendered wall 365", "Garage separating wall 325")
                .doesNotContain("Cavity wall 425");
        robot.drag("Rendered wall 365").dropTo(screen(2000, 4000));
        assertThat(edgeAt(2000, 4000).uses()).isEqualTo("rendered");
    }

    @Test
    void sideBySideAClickInTheDrawingSelectsItsImageInTheSketch() {
        given(3000);
        robot.clickOn("#beside");
        Viewport drawing = window.plan().viewports().get(1);
        robot.clickOn(drawing.localToScreen(drawing.toLocal(new Point(6000, -270))));
        assertThat(document.selectedIds()).containsExactly(edgeAt(6000, 0).id());
    }

    @Test
    void aFaultIsZoomedToAndRepairedOnlyOnRequest() {
        given(3000);
        robot.interact(() -> document.edit(
                "Spoil",
                edit -> Stream.of(edgeAt(1000, 0), edgeAt(6000, 4000), edgeAt(8000, 2000))
                        .forEach(edge -> edit.use(edge.id(), "partition"))));
        robot.clickOn(".problem");
        assertThat(window.toolbox().bench().camera().centre()).isEqualTo(new Point(1500, 0));
        assertThat(document.settledFindings()).hasSize(3);
        robot.clickOn("Use \"Rendered wall 365\" instead of \"Partition 130\"");
        assertThat(detailAt(1000, 0)).isEqualTo("rendered");
        robot.clickOn("#repair-all");
        await(() -> document.settledFindings().isEmpty());
        assertThat(window.toolbox().status()).isEqualTo("Changed 2 labels. Every detail fits.");
    }
}
