package poche.views.tool;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import poche.model.library.Slot;

/** The tools. */
public enum ToolKind {
    SELECT("Select", null),
    WALL("Wall", Slot.WALL),
    RECTANGLE("Rectangle", Slot.WALL),
    ARC("Arc wall", Slot.WALL),
    DIVIDER("Room divider", null),
    DOOR("Door", Slot.DOOR),
    WINDOW("Window", Slot.WINDOW),
    COLUMN("Column", Slot.COLUMN),
    ITEM("Furniture", Slot.ITEM),
    NAME("Room name", null),
    DIMENSION("Dimension", null),
    CHAIN("Dimension chain", null),
    NOTE("Note", null),
    SECTION("Section line", null),
    SPLIT("Split wall", null),
    MOVE("Move", null),
    ROTATE("Rotate", null),
    MIRROR("Mirror", null),
    PASTE("Paste", null),
    SCALE_UNDERLAY("Scale underlay", null),
    MOVE_UNDERLAY("Move underlay", null);

    private final String title;
    private final @Nullable Slot makes;

    ToolKind(String title, @Nullable Slot makes) {
        this.title = title;
        this.makes = makes;
    }

    public String title() {
        return title;
    }

    /** The kind of cell that the tool draws with a detail from the palette. */
    public Optional<Slot> makes() {
        return Optional.ofNullable(makes);
    }

    /** @throws EditException if the tool has nothing to work on */
    Tool create(Bench bench, Operations operations) {
        return switch (this) {
            case SELECT -> new SelectTool(bench, operations);
            case WALL -> new WallTool(bench, "Draw wall", bench.fresh()::wall);
            case RECTANGLE -> new RectangleTool(bench);
            case ARC -> new ArcTool(bench);
            case DIVIDER -> WallTool.forDividers(bench);
            case DOOR -> new OpeningTool(bench, Slot.DOOR);
            case WINDOW -> new OpeningTool(bench, Slot.WINDOW);
            case COLUMN -> new ColumnTool(bench);
            case ITEM -> new ItemTool(bench);
            case NAME -> new NameTool(bench, operations);
            case DIMENSION -> new DimensionTool(bench);
            case CHAIN, SECTION -> new LineTool(bench, this == SECTION);
            case NOTE -> new NoteTool(bench);
            case SPLIT -> new SplitTool(bench);
            case MOVE -> new MoveTool(bench);
            case ROTATE -> new RotateTool(bench);
            case MIRROR -> new MirrorTool(bench, Copy.ofSelection(bench));
            case SCALE_UNDERLAY, MOVE_UNDERLAY -> new UnderlayTool(bench, this == SCALE_UNDERLAY);
            case PASTE -> new PasteTool(bench, operations.copied());
        };
    }
}
