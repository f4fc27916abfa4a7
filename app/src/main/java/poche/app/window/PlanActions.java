package poche.app.window;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.kordamp.ikonli.feather.Feather;
import poche.model.building.Underlay;
import poche.model.drawing.Joint;
import poche.model.drawing.WorkingDrawing;
import poche.model.geometry.Box;
import poche.model.sheet.Units;
import poche.views.building.SectionView;
import poche.views.building.SolidView;
import poche.views.document.Document;
import poche.views.panel.Icon;
import poche.views.tool.Operations;
import poche.views.tool.ToolKind;
import poche.views.tool.Toolbox;
import poche.views.viewport.Camera;
import poche.views.viewport.Look;
import poche.views.viewport.PlanView;
import poche.views.viewport.Settings;
import poche.views.viewport.Showing;

/** The actions that draw, edit and show the plan. */
final class PlanActions {
    /** The views in which one viewport has all the room. */
    private static final List<String> WHOLE = List.of("sketch", "drawing", "both");

    private final Actions actions;
    private final Toolbox toolbox;
    private final Document document;
    private final PlanView plan;
    private final BuildingActions building;
    private final BiConsumer<WorkingDrawing, Joint> editJoint;
    private String view = "both";

    private PlanActions(
            Actions actions,
            Toolbox toolbox,
            PlanView plan,
            BuildingActions building,
            BiConsumer<WorkingDrawing, Joint> editJoint) {
        this.editJoint = editJoint;
        this.building = building;
        this.actions = actions;
        this.toolbox = toolbox;
        this.document = toolbox.bench().document();
        this.plan = plan;
    }

    static void define(
            Actions actions,
            Toolbox toolbox,
            PlanView plan,
            BuildingActions building,
            BiConsumer<WorkingDrawing, Joint> editJoint) {
        PlanActions all = new PlanActions(actions, toolbox, plan, building, editJoint);
        all.editing();
        all.tools();
        all.views();
    }

    /** Shows all that is drawn. */
    static void fit(Document document, PlanView plan) {
        plan.frame(document.figures()
                .bounds()
                .union(document.sketch().bounds())
                .union(document.underlay().map(Underlay::box).orElse(Box.EMPTY)));
    }

    private void editing() {
        Operations operations = toolbox.operations();
        actions.add("undo", "Undo", toolbox::undo)
                .icon(Feather.CORNER_UP_LEFT)
                .key("Shortcut+Z")
                .when(() -> document.nextStep(true).isPresent())
                .named(() -> step("Undo", true));
        actions.add("redo", "Redo", toolbox::redo)
                .icon(Feather.CORNER_UP_RIGHT)
                .key(System.getProperty("os.name").startsWith("Windows") ? "Shortcut+Y" : "Shortcut+Shift+Z")
                .when(() -> document.nextStep(false).isPresent())
                .named(() -> step("Redo", false));
        actions.addEdit("cut", "Cut", operations::cut)
                .icon(Feather.SCISSORS)
                .key("Shortcut+X")
                .when(this::isAnythingSelected);
        actions.addEdit("copy", "Copy", operations::copy)
                .icon(Feather.COPY)
                .key("Shortcut+C")
                .when(this::isAnythingSelected);
        actions.add("paste", "Paste", () -> toolbox.use(ToolKind.PASTE))
                .icon(Feather.CLIPBOARD)
                .key("Shortcut+V");
        actions.addEdit("delete", "Delete", operations::delete)
                .icon(Feather.TRASH_2)
                .key("Delete")
                .when(this::isAnythingSelected);
        actions.add("scale-underlay", "Scale by two points", () -> toolbox.use(ToolKind.SCALE_UNDERLAY))
                .when(() -> document.underlay().isPresent());
        actions.add("move-underlay", "Move it", () -> toolbox.use(ToolKind.MOVE_UNDERLAY))
                .when(() -> document.underlay().isPresent());
        actions.addEdit("remove-underlay", "Remove it", () -> document.setUnderlay("Remove underlay", null))
                .when(() -> document.underlay().isPresent());
        actions.addEdit("all", "Select all", operations::selectAll).key("Shortcut+A");
        actions.addEdit("similar", "Select similar", operations::selectSimilar)
                .key("Shortcut+Shift+A")
                .when(document::hasSelection);
        actions.add("flip", "Flip", toolbox::flip).icon(Feather.REPEAT).key("F");
        actions.addEdit("hand", "Change hand", operations::changeHand).key("H").when(document::hasSelection);
        actions.addEdit(
                        "automatic",
                        "Make label automatic",
                        () -> document.edit("Make automatic", operations.using(document.selection(), null)))
                .icon(Feather.ZAP)
                .when(document::hasSelection);
    }

    private boolean isAnythingSelected() {
        return document.hasSelection() || !document.selectedMarks().isEmpty();
    }

    private void tools() {
        tool(ToolKind.SELECT, Icon.of(Feather.MOUSE_POINTER), "V");
        tool(ToolKind.WALL, Icon.of("M1 15V1H15V5H5V15Z"), "W");
        tool(ToolKind.RECTANGLE, Icon.of("M1 2H15V14H1ZM4 5H12V11H4Z"), "R");
        tool(ToolKind.ARC, Icon.of("M1 15A14 14 0 0 1 15 1V5A10 10 0 0 0 5 15Z"), "A");
        tool(ToolKind.DIVIDER, Icon.of("M1 1H15M1 15H15M8 1V3M8 6.5V9.5M8 13V15"), "L");
        tool(ToolKind.DOOR, Icon.of("M0 14H3V3A11 11 0 0 1 14 14H16"), "D");
        tool(ToolKind.WINDOW, Icon.of("M0 5H16V11H0ZM3 5V11M13 5V11M3 8H13"), "I");
        tool(ToolKind.COLUMN, Icon.of("M3 3H13V13H3ZM3 13L13 3M3 8L8 3M8 13L13 8"), "C");
        tool(ToolKind.ITEM, Icon.of("M2 1H14V15H2ZM2 6H14M4.5 3.5H7M9 3.5H11.5"), "U");
        tool(ToolKind.NAME, Icon.of(Feather.TYPE), "N");
        tool(ToolKind.DIMENSION, Icon.of("M0 9H16M3 3V13M13 3V13M1 11L5 7M11 11L15 7"), "K");
        tool(ToolKind.CHAIN, Icon.of("M0 8H16M1 4V12M5 4V12M15 4V12M11 4V12"), "Shift+K");
        tool(ToolKind.NOTE, Icon.of(Feather.MESSAGE_SQUARE), "Shift+N");
        tool(
                ToolKind.SECTION,
                Icon.of("M0 11H4M6.5 11H9.5M12 11H16M2 11V3M0 6L2 3L4 6M14 11V3M12 6L14 3L16 6"),
                "Shift+S");
        tool(ToolKind.SPLIT, Icon.of("M0 5.5H5V10.5H0M16 5.5H11V10.5H16M8 1V15"), "S");
        tool(ToolKind.MOVE, Icon.of(Feather.MOVE), "M");
        tool(ToolKind.ROTATE, Icon.of(Feather.ROTATE_CCW), "T");
        tool(ToolKind.MIRROR, Icon.of("M8 0V16M5.5 3V13H0.5ZM10.5 3V13H15.5Z"), "Shift+M");
    }

    private void views() {
        Camera camera = toolbox.bench().camera();
        Settings settings = toolbox.bench().settings();
        view("sketch", "Sketch", 1, () -> plan.show(Showing.SKETCH));
        view("drawing", "Drawing", 2, () -> plan.show(Showing.DRAWING));
        view("both", "Both", 3, () -> plan.show(Showing.BOTH));
        view("beside", "Side by side", 4, plan::showSideBySide);
        view(
                "sections",
                "Section",
                5,
                () -> building.show(SectionView.class, () -> new SectionView(settings, editJoint)));
        view("solids", "3D", 6, () -> building.show(SolidView.class, () -> new SolidView(document, settings)));
        actions.add("fit", "Zoom to fit", () -> fit(document, plan))
                .icon(Feather.MAXIMIZE)
                .key("Z");
        actions.add("closer", "Zoom in", () -> camera.zoom(camera.centre(), 1.5))
                .icon(Feather.ZOOM_IN)
                .key("Shortcut+Equals");
        actions.add("farther", "Zoom out", () -> camera.zoom(camera.centre(), 1 / 1.5))
                .icon(Feather.ZOOM_OUT)
                .key("Shortcut+Minus");
        actions.addTicked(
                "dark",
                "Dark theme",
                () -> settings.look() == Look.DARK,
                () -> settings.setLook(settings.look() == Look.DARK ? Look.LIGHT : Look.DARK));
        actions.addTicked(
                "imperial",
                "Feet and inches",
                () -> settings.units() == Units.IMPERIAL,
                () -> settings.setUnits(settings.units() == Units.IMPERIAL ? Units.METRIC : Units.IMPERIAL));
    }

    private void tool(ToolKind kind, Icon icon, String key) {
        actions.addTicked(kind.name().toLowerCase(Locale.ROOT), kind.title(), () -> toolbox.kind() == kind, () -> {
                    toolbox.use(kind);
                    plan.focus();
                })
                .icon(icon)
                .key(key);
    }

    /** The plan is fitted again when a viewport comes or goes. */
    private void view(String id, String text, int digit, Runnable show) {
        actions.addTicked(id, text, () -> view.equals(id), () -> {
                    boolean resized = !WHOLE.contains(view) || !WHOLE.contains(id);
                    view = id;
                    building.hide();
                    show.run();
                    if (resized) {
                        fit(document, plan);
                    }
                    plan.focus();
                })
                .key("Shortcut+" + digit);
    }

    private String step(String verb, boolean backwards) {
        return verb
                + document.nextStep(backwards)
                        .map(name -> " " + Character.toLowerCase(name.charAt(0)) + name.substring(1))
                        .orElse("");
    }
}
