package poche.model.format.svg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import poche.model.building.Plan;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sheet.PlanSheet;

/** Writes plans one below the other on a single page. A unit is a millimetre on paper. */
public final class SvgWriter {
    private SvgWriter() {}

    public static void write(List<Plan> plans, double scale, Writer out) throws IOException {
        List<PlanSheet> sheets =
                plans.stream().map(plan -> new PlanSheet(plan, scale)).toList();
        String width = SvgPlotter.number(Math.ceil(sheets.stream()
                        .mapToDouble(sheet -> sheet.window().width())
                        .max()
                        .orElse(0)
                / scale));
        String height = SvgPlotter.number(Math.ceil(
                sheets.stream().mapToDouble(sheet -> sheet.window().height()).sum() / scale));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "mm\" height=\"" + height
                        + "mm\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        out.write("<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"#ffffff\"/>\n");
        double top = 0;
        for (PlanSheet sheet : sheets) {
            Box window = sheet.window();
            SvgPlotter plotter = new SvgPlotter(new Point(window.minX(), window.maxY() + top), scale);
            sheet.plot(plotter);
            out.write("<g class=\"storey\"><title>" + SvgPlotter.escaped(sheet.name()) + "</title>\n");
            out.write(plotter.finish());
            out.write("</g>\n");
            top += window.height();
        }
        out.write("</svg>\n");
    }
}
