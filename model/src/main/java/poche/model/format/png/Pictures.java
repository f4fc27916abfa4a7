package poche.model.format.png;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import poche.model.building.Underlay;
import poche.model.format.FileException;
import poche.model.format.TextFile;
import poche.model.geometry.Point;

/** Reads a PNG, a JPEG or a page of a PDF as an underlay, 20 m across until it is scaled. */
public final class Pictures {
    private static final int LARGEST_FILE = 64;
    private static final long MOST_PIXELS = 100_000_000;
    private static final int LARGEST_DATA = 14 << 20;

    /** The longer side that a page is rendered with, and a large picture reduced to. */
    private static final int SIDE = 4000;

    private static final double ACROSS = 20_000;

    private Pictures() {}

    /** How many pages there are to choose from. */
    public static int pages(Path file) {
        byte[] bytes = TextFile.bytes(file, LARGEST_FILE);
        try (PDDocument document = isPdf(bytes) ? Loader.loadPDF(bytes) : null) {
            return document == null ? 1 : document.getNumberOfPages();
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** Pages count from 1. */
    public static Underlay read(Path file, int page) {
        byte[] bytes = TextFile.bytes(file, LARGEST_FILE);
        try {
            BufferedImage image = isPdf(bytes) ? render(bytes, page) : decode(bytes);
            byte[] data = encode(image, bytes[0] == (byte) 0xff ? "jpeg" : "png");
            data = data.length > LARGEST_DATA ? encode(image, "jpeg") : data;
            return new Underlay(
                    String.valueOf(file.getFileName()),
                    new Underlay.Picture(Base64.getEncoder().encodeToString(data), image.getWidth(), image.getHeight()),
                    Point.ORIGIN,
                    ACROSS / Math.max(image.getWidth(), image.getHeight()));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException failure) {
            throw unreadable(file, failure);
        }
    }

    private static boolean isPdf(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1).contains("%PDF-");
    }

    private static BufferedImage render(byte[] bytes, int page) throws IOException {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (page < 1 || page > document.getNumberOfPages()) {
                throw new IOException("it has no page " + page);
            }
            PDRectangle box = document.getPage(page - 1).getCropBox();
            return new PDFRenderer(document)
                    .renderImage(
                            page - 1, SIDE / Math.max(1, Math.max(box.getWidth(), box.getHeight())), ImageType.RGB);
        }
    }

    private static BufferedImage decode(byte[] bytes) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException("it is not a PNG, a JPEG or a PDF");
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new IOException("it has more than the limit of 100 million pixels");
            }
            BufferedImage whole = reader.read(0);
            double scale = Math.min(1, (double) SIDE / Math.max(whole.getWidth(), whole.getHeight()));
            BufferedImage image = new BufferedImage(
                    (int) Math.ceil(whole.getWidth() * scale),
                    (int) Math.ceil(whole.getHeight() * scale),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(whole, 0, 0, image.getWidth(), image.getHeight(), Color.WHITE, null);
            graphics.dispose();
            return image;
        }
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    private static FileException unreadable(Path file, Exception failure) {
        return new FileException(
                file.toString(),
                "cannot be read as a picture: "
                        + Objects.requireNonNullElse(failure.getMessage(), "it is cut short or damaged"));
    }
}
