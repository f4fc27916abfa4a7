package poche.model.format.dxf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.sheet.Layers;
import poche.model.sheet.Pen;

/** The frame of an R2010 file: its tables, blocks and objects, and the handles that tie them together. */
final class DxfFile {
    static final String MODEL = "*Model_Space";
    static final String STYLE = "Poche";
    static final String DASHED = "DASHED";

    private static final List<Integer> WEIGHTS =
            List.of(5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211);

    /** A block's record, and its entities. */
    record Block(String name, String handle, Groups entities) {}

    private final double scale;
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, String> layerNames = new HashMap<>();
    private final Map<String, Pen> layers = new LinkedHashMap<>(Map.of("0", Pen.SEEN));
    private long lastHandle = 0x20;

    DxfFile(double scale) {
        this.scale = scale;
        block(MODEL);
        block("*Paper_Space");
    }

    /** The nearest line weight that DXF has, in hundredths of a millimetre. */
    static int weight(Pen pen) {
        return Collections.min(WEIGHTS, Comparator.comparingDouble(weight -> Math.abs(weight - 100 * pen.width())));
    }

    /** A name that a table can hold. */
    static String legal(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
        return plain.substring(0, Math.min(200, plain.length()));
    }

    String handle() {
        return Long.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
    }

    Block block(String name) {
        return blocks.computeIfAbsent(name, key -> new Block(name, handle(), new Groups()));
    }

    int blockCount() {
        return blocks.size();
    }

    /** A layer takes the weight of the first pen that is used on it. Names differ by more than letter case. */
    String layer(String name, Pen pen) {
        return layerNames.computeIfAbsent(name, key -> {
            String free = Stream.iterate(legal(name), each -> each + "_")
                    .filter(each -> layers.keySet().stream().noneMatch(each::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow();
            layers.put(free, pen);
            return free;
        });
    }

    boolean hasWeight(String layer, Pen pen) {
        return weight(requireNonNull(layers.get(layer))) == weight(pen);
    }

    void write(Box extent, Writer out) throws IOException {
        Groups tables = tables(extent);
        Groups definitions = new Groups();
        for (Block block : blocks.values()) {
            definitions
                    .add("0=BLOCK 5=? 330=? 100=AcDbEntity 8=0", handle(), block.handle())
                    .add(
                            "100=AcDbBlockBegin 2=? 70=?",
                            block.name(),
                            block.name().startsWith("*D") ? 1 : 0)
                    .add("10=? 30=0 3=? 1=", Point.ORIGIN, block.name());
            definitions.append(block.name().equals(MODEL) ? new Groups() : block.entities());
            definitions
                    .add("0=ENDBLK 5=? 330=? 100=AcDbEntity 8=0", handle(), block.handle())
                    .add("100=AcDbBlockEnd");
        }
        Groups header = header(extent);
        for (Map.Entry<String, Groups> section : List.of(
                Map.entry("HEADER", header),
                Map.entry("CLASSES", new Groups()),
                Map.entry("TABLES", tables),
                Map.entry("BLOCKS", definitions),
                Map.entry("ENTITIES", block(MODEL).entities()),
                Map.entry("OBJECTS", objects()))) {
            out.append(new Groups().add("0=SECTION 2=?", section.getKey()).toString())
                    .append(section.getValue().toString())
                    .append("  0\nENDSEC\n");
        }
        out.write("  0\nEOF\n");
    }

    /** Must be made last, since it holds the next free handle. */
    private Groups header(Box extent) {
        return new Groups()
                .add("9=$ACADVER 1=AC1024 9=$DWGCODEPAGE 3=ANSI_1252")
                .add("9=$INSUNITS 70=4 9=$MEASUREMENT 70=1 9=$LUNITS 70=2")
                .add("9=$EXTMIN 10=? 20=? 30=0", extent.minX(), extent.minY())
                .add("9=$EXTMAX 10=? 20=? 30=0", extent.maxX(), extent.maxY())
                .add("9=$LTSCALE 40=? 9=$DIMSTYLE 2=? 9=$DIMSCALE 40=?", scale, STYLE, scale)
                .add("9=$DIMTXT 40=1.6 9=$DIMTSZ 40=0.7 9=$DIMDEC 70=1 9=$DIMZIN 70=8")
                .add("9=$HANDSEED 5=?", handle());
    }

    private Groups tables(Box extent) {
        Groups all = new Groups();
        String font = "11";
        double height = 1.1 * Math.max(1000, Math.max(extent.height(), extent.width() / 1.5));
        Groups view =
                new Groups().add("70=0 10=0 20=0 11=1 21=1 12=? 16=0 26=0 36=1 40=? 41=1.5", extent.centre(), height);
        table(all, "VPORT", "Viewport", Map.of("*Active", view), Map.of());
        Map<String, Groups> types = new LinkedHashMap<>();
        Stream.of("ByBlock", "ByLayer", "Continuous")
                .forEach(name -> types.put(name, new Groups().add("70=0 3= 72=65 73=0 40=0")));
        types.put(
                DASHED,
                new Groups()
                        .add("70=0 3=Dashed 72=65 73=2 40=? 49=? 74=0 49=?", 2 * Pen.DASH, Pen.DASH, -Pen.DASH)
                        .add("74=0"));
        table(all, "LTYPE", "Linetype", types, Map.of());
        Map<String, Groups> entries = new LinkedHashMap<>();
        layers.forEach((name, pen) -> entries.put(
                name,
                new Groups()
                        .add("70=0 62=?", name.startsWith(Layers.CUTS) ? 8 : name.equals(Layers.AREAS) ? -4 : 7)
                        .add("6=Continuous 290=? 370=? 390=F", name.equals(Layers.AREAS) ? 0 : 1, weight(pen))));
        table(all, "LAYER", "Layer", entries, Map.of());
        Groups lettering = new Groups().add("70=0 40=0 41=1 50=0 71=0 42=2.5 3=arial.ttf 4=");
        table(all, "STYLE", "TextStyle", Map.of("Standard", lettering), Map.of("Standard", font));
        table(all, "VIEW", "View", Map.of(), Map.of());
        table(all, "UCS", "UCS", Map.of(), Map.of());
        table(all, "APPID", "RegApp", Map.of("ACAD", new Groups().add("70=0")), Map.of());
        Groups own = new Groups()
                .add("70=0 40=? 41=0.7 42=0 44=1.2 140=1.6 142=0.7 147=0.7", scale)
                .add("73=0 74=0 77=1 78=8 271=1 278=46 279=2 340=?", font);
        Map<String, Groups> styles =
                new TreeMap<>(Map.of("Standard", new Groups().add("70=0 340=?", font), STYLE, own));
        table(all, "DIMSTYLE", "DimStyle", styles, Map.of());
        Map<String, Groups> records = new LinkedHashMap<>();
        blocks.keySet()
                .forEach(name -> records.put(
                        name,
                        new Groups()
                                .add("340=?", name.equals(MODEL) ? "1A" : name.equals("*Paper_Space") ? "1B" : "0")
                                .add("70=4 280=1 281=0")));
        table(
                all,
                "BLOCK_RECORD",
                "Block",
                records,
                blocks.values().stream().collect(Collectors.toMap(Block::name, Block::handle)));
        return all;
    }

    private void table(
            Groups all, String type, String subclass, Map<String, Groups> entries, Map<String, String> handles) {
        String owner = handle();
        all.add("0=TABLE 2=? 5=? 330=0 100=AcDbSymbolTable 70=?", type, owner, entries.size());
        if (type.equals("DIMSTYLE")) {
            all.add("100=AcDbDimStyleTable");
        }
        entries.forEach((name, rest) -> all.add(
                        type.equals("DIMSTYLE") ? "0=? 105=?" : "0=? 5=?",
                        type,
                        Objects.requireNonNullElseGet(handles.get(name), this::handle))
                .add("330=? 100=AcDbSymbolTableRecord 100=?", owner, "AcDb" + subclass + "TableRecord")
                .add("2=?", name)
                .append(rest));
        all.add("0=ENDTAB");
    }

    /** These have fixed handles, below those that are handed out. */
    private Groups objects() {
        Groups all = new Groups()
                .add("0=DICTIONARY 5=C 330=0 100=AcDbDictionary 281=1 3=ACAD_GROUP 350=D")
                .add("3=ACAD_LAYOUT 350=19 3=ACAD_PLOTSTYLENAME 350=E")
                .add("0=DICTIONARY 5=D 330=C 100=AcDbDictionary 281=1")
                .add("0=DICTIONARY 5=19 330=C 100=AcDbDictionary 281=1 3=Layout1 350=1B 3=Model")
                .add("350=1A")
                .add("0=ACDBDICTIONARYWDFLT 5=E 330=C 100=AcDbDictionary 281=1 3=Normal 350=F")
                .add("100=AcDbDictionaryWithDefault 340=F")
                .add("0=ACDBPLACEHOLDER 5=F 330=E");
        for (boolean model : new boolean[] {true, false}) {
            all.add("0=LAYOUT 5=? 330=19 100=AcDbPlotSettings 1= 4=A3 6=", model ? "1A" : "1B")
                    .add("44=420 45=297 142=1 143=1 70=? 72=1 74=5 100=AcDbLayout", model ? 1024 : 0)
                    .add("1=? 70=1 71=? 10=?", model ? "Model" : "Layout1", model ? 0 : 1, Point.ORIGIN)
                    .add(
                            "11=? 330=?",
                            new Point(420, 297),
                            block(model ? MODEL : "*Paper_Space").handle());
        }
        return all;
    }
}
