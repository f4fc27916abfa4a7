package poche.model.format.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;
import poche.model.geometry.Paths;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sheet.Lettering;
import poche.model.sheet.Pen;
import poche.model.sheet.Plotter;
import poche.model.sheet.Sheet;
import poche.model.sketch.Cancellation;

/** Writes a page for each sheet, all in vectors. It has no date, so the same sheets give the same bytes. */
public final class PdfWriter implements Plotter {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final float POINTS = 72 / 25.4f;

    private interface Steps {
        void run() throws IOException;
    }

    private final PDPageContentStream page;
    private final PDFont font;
    private final Set<Integer> lacking;

    private PdfWriter(PDPageContentStream page, PDFont font, Set<Integer> lacking) {
        this.page = page;
        this.font = font;
        this.lacking = lacking;
    }

    /** Returns its warnings. */
    public static List<String> write(List<Sheet> sheets, String title, OutputStream out) throws IOException {
        Set<Integer> lacking = new TreeSet<>();
        try (PDDocument document = new PDDocument();
                InputStream bytes = PDDocument.class.getResourceAsStream(FONT)) {
            PDFont font = PDType0Font.load(document, bytes);
            PDDocumentOutline contents = new PDDocumentOutline();
            for (Sheet sheet : sheets) {
                Cancellation.check();
                PDPage page = new PDPage(new PDRectangle(
                        (float) sheet.paper().width() * POINTS,
                        (float) sheet.paper().height() * POINTS));
                document.addPage(page);
                try (PDPageContentStream stream = new PDPageContentStream(document, page)) {
                    stream.setLineCapStyle(1);
                    stream.setLineJoinStyle(1);
                    sheet.content().accept(new PdfWriter(stream, font, lacking));
                }
                PDOutlineItem entry = new PDOutlineItem();
                entry.setTitle(sheet.number() + " " + sheet.title());
                entry.setDestination(page);
                contents.addLast(entry);
            }
            PDViewerPreferences preferences = new PDViewerPreferences();
            preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(preferences);
            document.getDocumentCatalog().setDocumentOutline(contents);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Poche");
            document.setDocumentId((long) title.hashCode());
            document.save(out);
        }
        return lacking.isEmpty()
                ? List.of()
                : List.of("The font has no "
                        + lacking.stream()
                                .limit(20)
                                .map(letter -> String.format(
                                        "%s (U+%04X)",
                                        Character.isISOControl(letter)
                                                ? "control character"
                                                : Character.toString(letter),
                                        letter))
                                .collect(Collectors.joining(", "))
                        + (lacking.size() > 20 ? " and more" : "") + ", so \"?\" stands for "
                        + (lacking.size() > 1 ? "each." : "it."));
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public void layer(String name) {
        // A printed page has no layers.
    }

    @Override
    public void fill(List<Region> regions, int colour) {
        List<Ring> rings =
                regions.stream().flatMap(region -> region.rings().stream()).toList();
        if (!rings.isEmpty()) {
            attempt(() -> {
                page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
                for (Ring ring : rings) {
                    path(Paths.straightened(ring.points()));
                    page.closePath();
                }
                page.fill();
            });
        }
    }

    @Override
    public void stroke(List<List<Point>> paths, Pen pen) {
        if (!paths.isEmpty()) {
            attempt(() -> {
                page.setStrokingColor(part(pen.colour(), 16), part(pen.colour(), 8), part(pen.colour(), 0));
                page.setLineWidth((float) pen.width() * POINTS);
                page.setLineDashPattern(pen.dashed() ? new float[] {(float) Pen.DASH * POINTS} : new float[0], 0);
                for (List<Point> path : pen.equals(Pen.HATCH) ? paths : Paths.joined(paths)) {
                    path(path);
                }
                page.stroke();
            });
        }
    }

    @Override
    public void text(Lettering lettering) {
        String text = lettering.text().codePoints().mapToObj(this::printable).collect(Collectors.joining());
        attempt(() -> {
            Point along = lettering.direction();
            Point at = lettering
                    .baseline(1)
                    .plus(along, lettering.centred() ? -font.getStringWidth(text) / 2000 * lettering.height() : 0);
            page.setNonStrokingColor(
                    part(lettering.colour(), 16), part(lettering.colour(), 8), part(lettering.colour(), 0));
            page.beginText();
            page.setFont(font, (float) lettering.height() * POINTS);
            page.setTextMatrix(new Matrix(
                    (float) along.x(),
                    (float) along.y(),
                    (float) -along.y(),
                    (float) along.x(),
                    (float) at.x() * POINTS,
                    (float) at.y() * POINTS));
            page.showText(text);
            page.endText();
        });
    }

    private String printable(int letter) {
        try {
            font.encode(Character.toString(letter));
            return Character.toString(letter);
        } catch (IllegalArgumentException | IOException noGlyph) {
            lacking.add(letter);
            return "?";
        }
    }

    private void path(List<Point> points) throws IOException {
        page.moveTo((float) points.get(0).x() * POINTS, (float) points.get(0).y() * POINTS);
        for (Point point : points.subList(1, points.size())) {
            page.lineTo((float) point.x() * POINTS, (float) point.y() * POINTS);
        }
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xff) / 255f;
    }

    private static void attempt(Steps steps) {
        try {
            steps.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
