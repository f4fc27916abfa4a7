package poche.views.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import poche.model.Doodle;
import poche.model.Soundness;
import poche.model.Walls;
import poche.model.building.Project;
import poche.model.drawing.Element;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.project.ProjectReader;
import poche.model.format.project.ProjectWriter;
import poche.model.sketch.Cell;

class LongUseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14})
    void afterThousandsOfEditsUndosAndRedosTheDrawingIsSoundAndReopensTheSame(long seed) {
        Document document = new Document(Project.empty(Walls.LIBRARY));
        Doodle doodle = new Doodle(seed, document.sketch(), 16_000, 12);
        Random random = new Random(seed);
        for (int step = 1; step <= 750; step++) {
            switch (random.nextInt(8)) {
                case 0, 1 -> document.undo();
                case 2 -> document.redo();
                case 3 -> document.preview(doodle::edit);
                default -> document.edit("Doodle", doodle::edit);
            }
            document.endPreview();
            if (step % 150 == 0) {
                Soundness.check(document.drawing());
                ProjectWriter.write(document.snapshot().get(), folder.resolve("plan.poche"));
                WorkingDrawing reopened = ProjectReader.read(folder.resolve("plan.poche"))
                        .plans()
                        .get(0)
                        .drawing();
                assertThat(reopened.sketch().all(Cell.class))
                        .isEqualTo(document.sketch().all(Cell.class));
                assertThat(reopened.findings()).isEqualTo(document.findings());
                assertThat(pieces(reopened)).isEqualTo(pieces(document.drawing()));
            }
        }
        while (document.nextStep(true).isPresent()) {
            document.undo();
        }
        assertThat(document.drawing().elements()).isEmpty();
    }

    private static Map<String, List<Element.Piece>> pieces(WorkingDrawing drawing) {
        return drawing.elements().stream().collect(Collectors.toMap(Element::id, Element::pieces));
    }
}
