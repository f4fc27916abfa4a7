package poche.model.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import poche.model.library.joint.Stencils;
import poche.model.topology.Incidence;

/** Materials and details, in the order that automatic labels try them. Immutable. */
public final class Library {
    private final String name;
    private final Map<String, Material> materials = new LinkedHashMap<>();
    private final Map<String, Detail> details = new LinkedHashMap<>();
    private final Map<String, Profile> profiles = new HashMap<>();
    private final List<Space> spaces;
    private final List<Wall> walls;
    private final List<Wall> slabs;
    private final boolean upright;
    private final List<JointRule> rules;
    private final List<DrawnJoint> joints;
    private final Stencils stencils = new Stencils(this);
    private final IndexSpace index;

    /** The ids must be unique, and every id that a detail names must be among them. */
    public Library(String name, List<Material> materials, List<? extends Detail> details) {
        this(name, materials, details, false);
    }

    private Library(String name, List<Material> materials, List<? extends Detail> details, boolean upright) {
        this.name = name;
        this.upright = upright;
        materials.forEach(material -> this.materials.put(material.id(), material));
        details.forEach(detail -> this.details.put(detail.id(), detail));
        spaces = all(Space.class);
        walls = rows().stream().filter(row -> !row.slab()).toList();
        slabs = rows().stream().filter(Wall::slab).toList();
        rules = all(JointRule.class);
        joints = all(DrawnJoint.class);
        rows().forEach(wall -> profiles.put(wall.id(), Profile.of(wall)));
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

    /** The floors and roofs. */
    public List<Wall> slabs() {
        return slabs;
    }

    /** Whether a slab has nothing but open air above it. */
    public boolean isRoof(Wall slab) {
        return slab.left().stream().allMatch(id -> details.get(id) instanceof Space space && space.exterior());
    }

    /** The walls and the slabs. */
    public List<Wall> rows() {
        return all(Wall.class);
    }

    /** Whether it is one for sections. */
    public boolean isUpright() {
        return upright;
    }

    /** The edge of an opening that is met first, or else last, along a wall. In a section walls run upwards. */
    public DrawnJoint.Part part(boolean first) {
        return !upright ? DrawnJoint.Part.JAMB : first ? DrawnJoint.Part.SILL : DrawnJoint.Part.LINTEL;
    }

    /** With each slab as a wall, which is what it is to the engine. */
    public Library withSlabsAsWalls() {
        return withDetails(details.values().stream()
                .map(detail -> detail instanceof Wall row
                        ? new Wall(row.id(), row.name(), row.layers(), row.left(), row.right())
                        : detail)
                .toList());
    }

    /**
     * The library that a section uses. Its rows accept all spaces, since the building's own labels are checked already. It has no
     * joints that were drawn for plans, and every leaf is a bar.
     */
    public Library forSections() {
        List<Space> both = Stream.concat(
                        spaces.stream(),
                        Stream.of(new Space(freeId("inside"), "", false), new Space(freeId("outside"), "", true)))
                .toList();
        List<String> all = both.stream().map(Space::id).toList();
        List<Detail> kept = new ArrayList<>(both);
        for (Detail detail : details.values()) {
            if (detail instanceof Wall row) {
                kept.add(new Wall(row.id(), row.name(), row.layers(), all, all));
            } else if (detail instanceof Joinery old) {
                kept.add(old.between(old.walls(), all, all)
                        .built(
                                old.size(),
                                old.frame(),
                                old.symbol() == Joinery.Symbol.NONE ? old.symbol() : Joinery.Symbol.FIXED));
            } else if (detail instanceof JointRule || (detail instanceof DrawnJoint joint && joint.isUpright(this))) {
                kept.add(
                        detail instanceof JointRule rule
                                ? new JointRule(rule.id(), rule.name(), rule.accepts(), 0)
                                : detail);
            }
        }
        return new Library(name, materials(), kept, true);
    }

    public List<JointRule> rules() {
        return rules;
    }

    /** The drawn joints and jambs. */
    public List<DrawnJoint> joints() {
        return joints;
    }

    public Stencils stencils() {
        return stencils;
    }

    public Library named(String newName) {
        return new Library(newName, materials(), details());
    }

    public Library withDetails(List<? extends Detail> others) {
        return new Library(name, materials(), others, upright);
    }

    public Library withMaterials(List<Material> others) {
        return new Library(name, others, details());
    }

    /** With a detail in place of the one of its id, or else at the end. */
    public Library with(Detail detail) {
        return withDetails(
                Stream.concat(details.values().stream(), Stream.of(detail)).toList());
    }

    public Library with(Material material) {
        return withMaterials(
                Stream.concat(materials.values().stream(), Stream.of(material)).toList());
    }

    /** An id made from a name, which no detail or material has. */
    public String freeId(String words) {
        String stem = words.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 && !stem.isEmpty() ? stem : stem + "-" + n)
                .filter(id -> !details.containsKey(id) && !materials.containsKey(id))
                .findFirst()
                .orElseThrow();
    }

    /** With each detail's references rewritten. */
    public Library rewritten(References references) {
        return withDetails(details.values().stream()
                .flatMap(detail -> references.rewrite(detail).stream())
                .toList());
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

    /** The details that can be pinned on a kind of place. Jambs, junctions with slabs and the earth have none on a plan. */
    public List<Detail> suiting(Slot slot) {
        return details.values().stream()
                .filter(detail -> detail.slot() == slot
                        && !(detail instanceof DrawnJoint joint && (joint.isJamb(this) || joint.isUpright(this)))
                        && !(detail instanceof Space space && space.earth()))
                .toList();
    }

    /** Links from every cell of some details to one cell. */
    List<Incidence<DetailCell>> linksFrom(List<String> ids, DetailCell boundary) {
        return ids.stream()
                .flatMap(id -> detail(id).stream())
                .flatMap(detail -> detail.cells(this).cells().stream())
                .map(cell -> new Incidence<>(cell, boundary))
                .toList();
    }
}
