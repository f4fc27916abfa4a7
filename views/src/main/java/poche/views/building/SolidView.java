package poche.views.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Point3D;
import javafx.geometry.Pos;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Sphere;
import javafx.scene.transform.Translate;
import org.jspecify.annotations.Nullable;
import poche.model.analysis.Analysis;
import poche.model.building.Building;
import poche.model.building.Furnishing;
import poche.model.building.Mark;
import poche.model.building.Plan;
import poche.model.building.Solid;
import poche.model.building.Solids;
import poche.model.geometry.Box;
import poche.model.geometry.Point;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.sheet.FaultMarks;
import poche.model.sketch.Ids;
import poche.model.usage.Finding;
import poche.views.document.Document;
import poche.views.panel.Form;
import poche.views.panel.Later;
import poche.views.viewport.Look;
import poche.views.viewport.Settings;

/** The building in three dimensions. A click selects as it does on the plan; what is selected is orange, and what is at fault red. */
public final class SolidView extends VBox implements LiveBuilding.View {
    private static final Color FAULT = Color.web("#d1242f");

    /** Where a fault is flagged. */
    private record Flag(int storey, String cell, Point at, double height) {}

    private record Built(List<Solid> solids, Library library, List<Flag> flags, Box box, double height) {
        /** It seldom changes, so that meshes last. */
        Point origin() {
            return box.isEmpty()
                    ? Point.ORIGIN
                    : new Point(
                            Math.rint(box.centre().x() / 1e6) * 1e6,
                            Math.rint(box.centre().y() / 1e6) * 1e6);
        }
    }

    private final Document document;
    private final Settings settings;
    private final Later meshing = new Later();
    private final Meshes meshes = new Meshes();
    private final Group flags = new Group();
    private final PeelingBar bar = new PeelingBar(this::refresh, this::fit);
    private @Nullable Orbit orbit;
    private @Nullable Built built;

    /** Each project has ids of its own. */
    private @Nullable Ids shown;

    private Map<Meshes.Key, Meshes.Batch> batches = Map.of();

    public SolidView(Document document, Settings settings) {
        this.document = document;
        this.settings = settings;
        getStyleClass().add("beside-plan");
        if (Platform.isSupported(ConditionalFeature.SCENE3D)) {
            getChildren().addAll(bar, stage());
            document.listenToDeeds(this::refresh);
        } else {
            Label sorry = Form.remark("This machine has no 3D graphics. Sections, IFC and glTF work without them.");
            sorry.setId("no-3d");
            setAlignment(Pos.CENTER);
            setPadding(new Insets(30));
            getChildren().add(sorry);
        }
    }

    @Override
    public Runnable prepare(Analysis analysis) {
        Building building = analysis.building();
        if (orbit == null) {
            return () -> {};
        }
        List<Solid> solids = new ArrayList<>(Solids.of(building));
        IntStream.range(0, building.plans().size())
                .forEach(storey -> Furnishing.on(building.plans().get(storey))
                        .forEach(item -> solids.addAll(item.solids(building, storey))));
        List<Flag> faults = IntStream.range(0, building.plans().size())
                .boxed()
                .flatMap(storey -> building.findings(storey).stream()
                        .filter(Finding::isError)
                        .limit(200)
                        .map(finding -> new Flag(
                                storey,
                                finding.cell(),
                                FaultMarks.place(
                                        finding,
                                        building.plans().get(storey).drawing().sketch()),
                                building.floor(storey) + 1500)))
                .toList();
        Built next = new Built(
                solids,
                building.library(),
                faults,
                solids.stream().map(solid -> solid.region().box()).reduce(Box.EMPTY, Box::union),
                building.floor(building.plans().size()));
        List<Material> used = solids.stream()
                .map(solid -> solid.look(next.library()))
                .distinct()
                .sorted(Comparator.comparing(Material::name))
                .toList();
        return () -> {
            boolean another = built == null
                    || !document.project().ids().equals(shown)
                    || !built.box().meets(next.box())
                    || next.box().width() > 2 * built.box().width()
                    || 2 * next.box().width() < built.box().width();
            built = next;
            shown = document.project().ids();
            bar.offer(building.plans().stream().map(Plan::name).toList(), used);
            if (another) {
                fit();
            }
            refresh();
        };
    }

    private Pane stage() {
        DirectionalLight sun = new DirectionalLight(Color.gray(0.42));
        sun.setDirection(new Point3D(0.25, 0.75, 0.6));
        DirectionalLight sky = new DirectionalLight(Color.gray(0.17));
        sky.setDirection(new Point3D(-0.85, 0.1, -0.5));
        Group root = new Group(meshes, flags, sun, sky, new AmbientLight(Color.gray(0.58)));
        // A driver that JavaFX had to be forced to take renders in software, where smoothing costs most of a frame.
        SubScene scene = new SubScene(
                root,
                1,
                1,
                true,
                Boolean.getBoolean("prism.forceGPU") ? SceneAntialiasing.DISABLED : SceneAntialiasing.BALANCED);
        orbit = new Orbit(scene);
        root.getChildren().add(orbit.node());
        scene.setId("scene");
        scene.setManaged(false);
        scene.setOnMouseClicked(this::pick);
        Runnable fill = () -> scene.setFill(settings.look().of(Look.Role.GRID));
        settings.listen(fill);
        fill.run();
        Pane pane = new Pane(scene);
        scene.widthProperty().bind(pane.widthProperty());
        scene.heightProperty().bind(pane.heightProperty());
        setVgrow(pane, Priority.ALWAYS);
        return pane;
    }

    private void pick(MouseEvent event) {
        if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
            Node hit = event.getPickResult().getIntersectedNode();
            Optional<Flag> picked = hit != null && hit.getUserData() instanceof Flag flag
                    ? Optional.of(flag)
                    : Meshes.solidAt(event.getPickResult())
                            .map(solid -> new Flag(solid.storey(), solid.cell(), Point.ORIGIN, 0));
            picked.filter(each -> each.storey() < document.project().storeys().size())
                    .ifPresent(each -> document.showStorey(each.storey()));
            document.select(Stream.concat(
                            event.isShiftDown() ? document.selectedIds().stream() : Stream.empty(),
                            picked.stream().map(Flag::cell))
                    .toList());
        }
    }

    private void fit() {
        if (orbit != null && built != null && !built.box().isEmpty()) {
            orbit.frame(
                    Meshes.place(built.box().centre(), built.height() / 2, built.origin()),
                    Math.hypot(Math.hypot(built.box().width(), built.box().height()), built.height()) / 2000);
        }
    }

    private void refresh() {
        Built now = built;
        if (now == null || getScene() == null) {
            return;
        }
        Peeling peeling = bar.peeling();
        Set<String> selected = Stream.concat(
                        document.selectedIds().stream(),
                        document.selectedMarks().stream().map(Mark::id))
                .collect(Collectors.toSet());
        Set<String> faulty = now.flags().stream().map(Flag::cell).collect(Collectors.toSet());
        Color chosen = settings.look().of(Look.Role.SELECTED);
        Map<Meshes.Key, Meshes.Batch> before = batches;
        meshing.run(
                new Object(),
                () -> Meshes.batch(
                        peeling.apply(now.solids()),
                        solid -> {
                            int rgb = solid.look(now.library()).colour();
                            return selected.contains(solid.cell())
                                    ? chosen
                                    : faulty.contains(solid.cell())
                                            ? FAULT
                                            : Color.rgb(
                                                    rgb >> 16,
                                                    (rgb >> 8) & 255,
                                                    rgb & 255,
                                                    solid.material().equals(Solid.GLASS) ? 0.45 : 1);
                        },
                        now.origin(),
                        before),
                made -> {
                    batches = made;
                    meshes.show(made);
                    flags.getChildren()
                            .setAll(now.flags().stream()
                                    .filter(flag -> peeling.storey() < 0 || flag.storey() == peeling.storey())
                                    .map(flag -> ball(flag, now.origin()))
                                    .toList());
                });
    }

    /** It shows through the walls. */
    private static Node ball(Flag flag, Point origin) {
        Sphere ball = new Sphere(0.25, 16);
        Point3D at = Meshes.place(flag.at(), flag.height(), origin);
        ball.getTransforms().add(new Translate(at.getX(), at.getY(), at.getZ()));
        ball.setMaterial(new PhongMaterial(FAULT.darker()));
        ball.setDepthTest(DepthTest.DISABLE);
        ball.setUserData(flag);
        return ball;
    }
}
