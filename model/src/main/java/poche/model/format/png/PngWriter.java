package poche.model.format.png;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import poche.model.format.pdf.PdfWriter;
import poche.model.sheet.Sheet;

/** Writes a sheet as a PNG that knows its resolution. */
public final class PngWriter {
    private static final double MOST_PIXELS = 150e6;
    private static final String METADATA = "javax_imageio_png_1.0";

    private PngWriter() {}

    /** Returns its warnings. */
    public static List<String> write(Sheet sheet, int dpi, OutputStream out) throws IOException {
        double squareInches = sheet.paper().width() * sheet.paper().height() / (25.4 * 25.4);
        if (squareInches * dpi * dpi > MOST_PIXELS) {
            throw new IOException("it would have more than the limit of 150 million pixels; use "
                    + (int) Math.sqrt(MOST_PIXELS / squareInches) + " dpi or less");
        }
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        List<String> warnings = PdfWriter.write(List.of(sheet), "", pdf);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray());
                ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            BufferedImage image = new PDFRenderer(document).renderImageWithDPI(0, dpi, ImageType.RGB);
            IIOMetadataNode size = new IIOMetadataNode("pHYs");
            Stream.of("X", "Y")
                    .forEach(axis -> size.setAttribute(
                            "pixelsPerUnit" + axis + "Axis", Long.toString(Math.round(dpi / 0.0254))));
            size.setAttribute("unitSpecifier", "meter");
            IIOMetadataNode root = new IIOMetadataNode(METADATA);
            root.appendChild(size);
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(METADATA, root);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return warnings;
    }
}
