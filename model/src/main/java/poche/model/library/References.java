package poche.model.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rewrites the ids that a detail names. The one place that knows where each kind of detail keeps them. */
public final class References {
    private final Function<String, List<String>> details;
    private final UnaryOperator<String> materials;

    /** The first function gives what a detail's id becomes in a list: nothing, another id, or several. */
    public References(Function<String, List<String>> details, UnaryOperator<String> materials) {
        this.details = details;
        this.materials = materials;
    }

    public static Set<String> detailsOf(Detail detail) {
        Set<String> found = new LinkedHashSet<>();
        new References(
                        id -> {
                            found.add(id);
                            return List.of(id);
                        },
                        id -> id)
                .rewrite(detail);
        return found;
    }

    public static Set<String> materialsOf(Detail detail) {
        Set<String> found = new LinkedHashSet<>();
        new References(List::of, id -> {
                    found.add(id);
                    return id;
                })
                .rewrite(detail);
        return found;
    }

    public static Detail named(Detail detail, String id, String name) {
        return new References(List::of, same -> same).rewrite(detail, id, name).orElseThrow();
    }

    /** Empty for a drawn joint that is left with nothing for one of its arms. */
    public Optional<Detail> rewrite(Detail detail) {
        return rewrite(detail, detail.id(), detail.name());
    }

    private Optional<Detail> rewrite(Detail detail, String id, String name) {
        if (detail instanceof Space space) {
            return Optional.of(new Space(id, name, space.exterior(), space.earth(), space.heated()));
        }
        if (detail instanceof Wall wall) {
            return Optional.of(
                    new Wall(id, name, layers(wall.layers()), list(wall.left()), list(wall.right()), wall.slab()));
        }
        if (detail instanceof JointRule rule) {
            return Optional.of(new JointRule(id, name, list(rule.accepts()), rule.minAngle()));
        }
        if (detail instanceof Joinery old) {
            Joinery.Frame frame = old.frame();
            return Optional.of(new Joinery(
                    id,
                    name,
                    old.slot(),
                    list(old.walls()),
                    list(old.left()),
                    list(old.right()),
                    old.size(),
                    new Joinery.Frame(material(frame.material()), frame.width(), frame.depth(), frame.setback()),
                    old.symbol()));
        }
        if (detail instanceof Column old) {
            return Optional.of(new Column(
                    id,
                    name,
                    old.round(),
                    old.width(),
                    old.depth(),
                    materials.apply(old.material()),
                    old.priority(),
                    layers(old.casing()),
                    list(old.accepts()),
                    list(old.spaces())));
        }
        if (detail instanceof Item old) {
            return Optional.of(new Item(
                    id, name, old.category(), old.symbol(), old.width(), old.depth(), old.height(), old.zones()));
        }
        DrawnJoint joint = (DrawnJoint) detail;
        List<DrawnJoint.Leg> legs = joint.legs().stream()
                .map(leg -> leg.accepting(list(leg.accepts())))
                .toList();
        List<DrawnJoint.Area> areas = joint.areas().stream()
                .map(area -> new DrawnJoint.Area(material(area.material()), area.corners()))
                .toList();
        return legs.stream().anyMatch(leg -> leg.accepts().isEmpty())
                ? Optional.empty()
                : Optional.of(new DrawnJoint(id, name, legs, areas, joint.notes(), joint.pinnedOnly(), joint.part()));
    }

    private List<String> list(List<String> ids) {
        return ids.stream().flatMap(id -> details.apply(id).stream()).distinct().toList();
    }

    private @Nullable String material(@Nullable String id) {
        return id == null ? null : materials.apply(id);
    }

    private List<Layer> layers(List<Layer> layers) {
        return layers.stream()
                .map(layer -> layer.of(
                        materials.apply(layer.material()),
                        layer.studs() == null
                                ? null
                                : new Layer.Studs(
                                        materials.apply(layer.studs().material()),
                                        layer.studs().percent())))
                .toList();
    }
}
