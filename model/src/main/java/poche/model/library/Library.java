package poche.model.library;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import poche.model.topology.Incidence;

/** Materials and details, in the order that automatic labels try them. Immutable. */
public final class Library {
    private final String name;
    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, Detail> details = new LinkedHashMap<>();
    private final Map<String, Profile> profiles = new HashMap<>();
    private final List<Space> spaces;
    private final List<Wall> walls;
    private final List<JointRule> rules;
    private final IndexSpace index;

    /** The ids must be unique, and every id that a detail names must be among them. */
    public Library(String name, List<Material> materials, List<? extends Detail> details) {
        this.name = name;
        materials.forEach(material -> this.materials.put(material.id(), material));
        details.forEach(detail -> this.details.put(detail.id(), detail));
        spaces = all(Space.class);
        walls = all(Wall.class);
        rules = all(JointRule.class);
        walls.forEach(wall -> profiles.put(wall.id(), Profile.of(wall)));
        index = new IndexSpace(this);
    }

    public String name() {
        return name;
    }

    public List<Material> materials() {
        return List.copyOf(materials.values());
    }

    public Optional<Material> material(String id) {
        return Optional.ofNullable(materials.get(id));
    }

    public List<Detail> details() {
        return List.copyOf(details.values());
    }

    public Optional<Detail> detail(String id) {
        return Optional.ofNullable(details.get(id));
    }

    public List<Space> spaces() {
        return spaces;
    }

    public List<Wall> walls() {
        return walls;
    }

    public List<JointRule> rules() {
        return rules;
    }

    /** One of this library's walls as it lies along an edge. */
    public Profile profile(Wall wall, boolean flipped) {
        Profile profile = requireNonNull(profiles.get(wall.id()));
        return flipped ? profile.reversed() : profile;
    }

    public IndexSpace index() {
        return index;
    }

    public <T extends Detail> List<T> all(Class<T> kind) {
        return details.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The details for a kind of place. */
    public List<Detail> suiting(Slot slot) {
        return details.values().stream().filter(detail -> detail.slot() == slot).toList();
    }

    /** Links from every cell of some details to one cell. */
    List<Incidence<DetailCell>> linksFrom(List<String> ids, DetailCell boundary) {
        return ids.stream()
                .flatMap(id -> detail(id).stream())
                .flatMap(detail -> detail.cells().cells().stream())
                .map(cell -> new Incidence<>(cell, boundary))
                .toList();
    }
}
