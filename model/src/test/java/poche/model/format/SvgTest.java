package poche.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static poche.model.Draft.plan;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import poche.model.Walls;
import poche.model.building.Plan;
import poche.model.drawing.WorkingDrawing;
import poche.model.format.svg.SvgWriter;
import poche.model.geometry.Point;
import poche.model.sketch.Face;
import poche.model.sketch.Sketch;

class SvgTest {
    private final Sketch sketch =
            plan().loop("c200", 0, 0, 4000, 0, 4000, 3000, 0, 3000).sketch();

    @Test
    void aWallIsOneOutlineAtTrueScaleWithRealHatchLines() throws Exception {
        assertThat(query("/svg/@width")).as("4200 at 1:20, and margins").isEqualTo("250mm");
        assertThat(query("//g[@class='material-concrete']/path[1]/@d").split("Z"))
                .filteredOn(ring -> !ring.isBlank())
                .hasSize(2);
        assertThat(query("//g[@class='material-concrete']/path[2]/@d").split("M"))
                .hasSizeGreaterThan(200);
        assertThat(query("count(//pattern | //image)")).isEqualTo("0");
    }

    @Test
    void aRoomsNameStaysText() throws Exception {
        Face room = sketch.faceAt(new Point(1, 1));
        sketch.edit(edit -> edit.relabel(room.id(), room.named("Küche <1> & \"Ω\" ]]>\u0007")));
        assertThat(query("//g[@class='rooms']/text[1]")).isEqualTo("Küche <1> & \"Ω\" ]]>\uFFFD");
        assertThat(query("//g[@class='rooms']/text[2]")).isEqualTo("10.64 m²");
    }

    @Test
    void aFaultIsMarkedAndExplained() throws Exception {
        assertThat(query("count(//g[@class='faults'])")).isEqualTo("0");
        sketch.edit(edit -> edit.use("e1", "partition"));
        assertThat(query("//g[@class='faults']/text[2]")).startsWith("1. \"Partition\" cannot face");
    }

    private String query(String path) throws Exception {
        StringWriter svg = new StringWriter();
        SvgWriter.write(List.of(new Plan("Ground", WorkingDrawing.of(sketch, Walls.LIBRARY))), 20, svg);
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg.toString())));
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }
}
