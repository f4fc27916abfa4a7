package poche.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import poche.model.geometry.Box;

class TableFlowTest {
    @Test
    void aShortTableMovesOnWholeAndALongOneRepeatsItsTitle() {
        assertThat(texts(table("Rooms", 14), table("Doors", 5))).containsOnlyOnce("Rooms", "Doors");
        assertThat(texts(table("Rooms", 14), table("Doors", 12)))
                .filteredOn("Doors"::equals)
                .hasSize(2);
    }

    private static Schedule table(String title, int rows) {
        return new Schedule(title, List.of("Name"), Collections.nCopies(rows, List.of("row")));
    }

    private static List<String> texts(Schedule... tables) {
        List<String> texts = new ArrayList<>();
        Plotter reader = (Plotter) Proxy.newProxyInstance(
                Plotter.class.getClassLoader(), new Class<?>[] {Plotter.class}, (self, method, arguments) -> {
                    if (arguments[0] instanceof Lettering lettering) {
                        texts.add(lettering.text());
                    }
                    return null;
                });
        TableFlow.pages(List.of(tables), new Box(0, 0, 200, 110)).forEach(page -> page.accept(reader));
        return texts;
    }
}
