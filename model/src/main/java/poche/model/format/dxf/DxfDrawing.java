package poche.model.format.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import poche.model.building.Underlay;
import poche.model.format.TextFile;
import poche.model.format.Unit;
import poche.model.geometry.Curve;
import poche.model.geometry.Point;
import poche.model.sketch.Cancellation;

/**
 * What a DXF file shows in model space, with its blocks expanded, in its own units.
 *
 * @param unit what its header says those are
 * @param hidden the layers that are off or frozen
 * @param skipped how many entities of each type were not read
 */
public record DxfDrawing(
        List<Trace> traces, List<Label> labels, @Nullable Unit unit, Set<String> hidden, Map<String, Integer> skipped) {
    private static final int LARGEST_FILE = 256;
    private static final Map<Integer, Unit> UNITS = Map.of(1, Unit.IN, 2, Unit.FT, 4, Unit.MM, 5, Unit.CM, 6, Unit.M);

    /**
     * A line or an arc. Its bulge is kept apart, since a curve takes a very flat arc for straight, whatever its unit.
     *
     * @param width that of a wide polyline, or 0
     * @param annotation whether it is part of a dimension, a leader or a fill, and so is never a wall
     */
    public record Trace(String layer, Point from, Point to, double bulge, double width, boolean annotation) {
        public Curve curve(double scale) {
            return new Curve(from.times(scale).tidied(), to.times(scale).tidied(), bulge);
        }
    }

    /** A line of text. */
    public record Label(String layer, Underlay.Words words) {}

    public static DxfDrawing read(Path file) {
        return read(file.toString(), TextFile.bytes(file, LARGEST_FILE));
    }

    public static DxfDrawing read(String name, byte[] bytes) {
        Tokens tokens = new Tokens(name, bytes);
        Map<String, Entity> blocks = new HashMap<>();
        List<Entity> entities = new ArrayList<>();
        Map<String, Entity> layers = new HashMap<>();
        Unit unit = null;

        for (tokens.advance(); !is(tokens, "EOF"); ) {
            if (!is(tokens, "SECTION")) {
                throw tokens.error("a SECTION must start here; this is not a sound DXF file");
            }
            tokens.advance();
            String section = tokens.text().strip().toUpperCase(Locale.ROOT);
            unit = section.equals("HEADER") ? header(tokens) : unit;
            while (tokens.code() != 0) {
                tokens.advance();
            }
            List<Entity> all =
                    section(tokens, List.of("TABLES", "BLOCKS", "ENTITIES").contains(section));
            switch (section) {
                case "TABLES" ->
                    all.stream()
                            .filter(entry -> entry.type.equals("LAYER"))
                            .forEach(layer -> layers.put(Expansion.key(layer.text(2)), layer));
                case "BLOCKS" -> gather(all, blocks);
                default -> entities.addAll(all);
            }
            // What follows the entities is not needed, but a file that is cut short there is not to be trusted either.
            tokens.advance();
        }
        Expansion expansion = new Expansion(blocks, layers);
        expansion.addAll(entities);
        return new DxfDrawing(
                expansion.traces,
                expansion.labels,
                unit,
                layers.values().stream()
                        .filter(Expansion::isHidden)
                        .map(layer -> layer.text(2))
                        .collect(Collectors.toSet()),
                expansion.skipped);
    }

    private static @Nullable Unit header(Tokens tokens) {
        Unit unit = null;
        String variable = "";
        for (; tokens.code() != 0; tokens.advance()) {
            if (tokens.code() == 9) {
                variable = tokens.text().strip().toUpperCase(Locale.ROOT);
            } else if (variable.equals("$DWGCODEPAGE")) {
                tokens.useCodePage(tokens.text().strip());
            } else if (variable.equals("$INSUNITS") && tokens.code() == 70) {
                unit = UNITS.get((int) tokens.number());
            }
        }
        return unit;
    }

    /** Reads up to the section's end. A polyline takes its vertices as parts. */
    private static List<Entity> section(Tokens tokens, boolean kept) {
        List<Entity> all = new ArrayList<>();
        while (!is(tokens, "ENDSEC")) {
            Cancellation.check();
            if (!kept) {
                tokens.advance();
                continue;
            }
            Entity entity = new Entity(tokens);
            if (entity.type.equals("VERTEX") && !all.isEmpty()) {
                all.get(all.size() - 1).parts.add(entity);
            } else if (!entity.type.equals("SEQEND")) {
                all.add(entity);
            }
        }
        return all;
    }

    private static void gather(List<Entity> all, Map<String, Entity> blocks) {
        Entity block = null;
        for (Entity entity : all) {
            if (entity.type.equals("BLOCK")) {
                block = entity;
                blocks.put(Expansion.key(entity.text(2)), entity);
            } else if (block != null && !entity.type.equals("ENDBLK")) {
                block.parts.add(entity);
            }
        }
    }

    private static boolean is(Tokens tokens, String keyword) {
        return tokens.code() == 0 && tokens.text().strip().equalsIgnoreCase(keyword);
    }
}
