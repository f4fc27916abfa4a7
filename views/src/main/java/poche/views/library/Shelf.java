package poche.views.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import poche.model.building.Section;
import poche.model.drawing.Element;
import poche.model.drawing.Joint;
import poche.model.drawing.WorkingDrawing;
import poche.model.library.Arms;
import poche.model.library.Column;
import poche.model.library.Detail;
import poche.model.library.DrawnJoint;
import poche.model.library.Library;
import poche.model.library.Material;
import poche.model.library.References;
import poche.model.sketch.Cell;
import poche.model.sketch.EditException;
import poche.views.document.Document;
import poche.views.viewport.Settings;

/** The project's library as an author works on it: the entry that is open, and the changes that can be made. */
public final class Shelf {
    private static final System.Logger LOG = System.getLogger(Shelf.class.getName());

    /** The id of an entry follows its name until it has been given one. */
    static final String UNNAMED = "new-";

    /** A material or a detail. */
    record Key(boolean material, String id) {}

    private final Document document;
    private final Settings settings;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Key open;
    private Library seen;
    private int openings;
    private String notice = "";

    public Shelf(Document document, Settings settings) {
        this.document = document;
        this.settings = settings;
        seen = document.library();
        document.listenToDeeds(this::follow);
        settings.listen(this::tell);
    }

    /** Listeners are told when the library, the open entry or the notice changes. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public Library library() {
        return document.library();
    }

    /** Opens the detail that a cell uses. For a joint or a jamb that is derived, starts a drawn one from it. */
    public void editJointAt(Cell cell) {
        editJoint(document.drawing(), cell, document.drawing().fibre(cell.id()), DrawnJoint.Part.JAMB);
    }

    /** The same for a junction, a sill or a lintel of a section. */
    public void editJointIn(WorkingDrawing section, Joint joint) {
        Cell cell = section.sketch().cell(joint.cells().get(0)).orElseThrow();
        editJoint(section, cell, List.of(joint), Section.part(joint, section.sketch()));
    }

    private void editJoint(WorkingDrawing drawing, Cell cell, List<Element> fibre, DrawnJoint.Part part) {
        Optional<String> drawn = fibre.stream()
                .flatMap(element -> element instanceof Joint joint ? joint.stencil().stream() : Stream.empty())
                .map(stencil -> stencil.joint().id())
                .findFirst();
        Detail used = drawing.usage().label(cell.id()).detail();
        if (drawn.isPresent() || used instanceof DrawnJoint || used instanceof Column) {
            open(new Key(false, drawn.orElseGet(() -> requireNonNull(used).id())));
            return;
        }
        List<DrawnJoint.Leg> legs = drawing.usage().legsAt(cell);
        if (legs.isEmpty() || legs.size() > DrawnJoint.MOST_LEGS) {
            throw new EditException(
                    legs.isEmpty()
                            ? "Give the walls here their details first."
                            : "A drawn joint can have at most " + DrawnJoint.MOST_LEGS + " arms.");
        }
        if (legs.stream().anyMatch(leg -> library().detail(leg.accepts().get(0)).isEmpty())) {
            throw new EditException("A wall is cut aslant here. Draw the joint from a section that is square to it.");
        }
        startJoint(legs, part);
    }

    /** Opens the page of a detail, or else that of the library itself. */
    public void openDetail(String id) {
        open(library().detail(id).isPresent() ? new Key(false, id) : null);
    }

    /** Runs an action. If it fails the library stays as it was, and the notice says why. */
    public void guarded(Runnable action) {
        notice = "";
        try {
            action.run();
        } catch (EditException refused) {
            notice = String.valueOf(refused.getMessage());
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.ERROR, "A change to the library failed", failure);
            notice = "That could not be done, and the library is as it was. Please report this: " + failure;
        }
        tell();
    }

    public void say(String message) {
        notice = message;
        tell();
    }

    Document document() {
        return document;
    }

    Settings settings() {
        return settings;
    }

    String notice() {
        return notice;
    }

    Optional<Key> key() {
        return Optional.ofNullable(open);
    }

    /** Counts the times that another entry was opened. Renaming is no such time. */
    int openings() {
        return openings;
    }

    void open(@Nullable Key key) {
        open = key;
        seen = library();
        openings++;
        notice = "";
        tell();
    }

    Detail detail() {
        return library().detail(requireNonNull(open).id()).orElseThrow();
    }

    Material material() {
        return library().material(requireNonNull(open).id()).orElseThrow();
    }

    void change(String name, Library changed) {
        document.changeLibrary(name, changed, id -> id);
    }

    void put(Detail detail) {
        change("Change " + detail.name(), library().with(detail));
    }

    void put(Material material) {
        change("Change " + material.name(), library().with(material));
    }

    /** Changes the library, and opens the entry that is new in it. */
    void add(Key key, Library with) {
        change("Add to library", with);
        open(key);
    }

    void startJoint(List<DrawnJoint.Leg> legs, DrawnJoint.Part part) {
        DrawnJoint joint = Starters.joint(Arms.upright(legs, library()), part, library());
        add(new Key(false, joint.id()), library().with(joint));
    }

    void name(String typed) {
        Key key = requireNonNull(open);
        if (typed.isBlank()) {
            throw new EditException("A name cannot be blank.");
        }
        rename(key.id().startsWith(UNNAMED) ? library().freeId(typed) : key.id(), typed.strip());
    }

    /** Renames the open entry in the library and in all pins. */
    void rename(String id, String name) {
        Key key = requireNonNull(open);
        Library library = library();
        if (!id.equals(key.id())
                && (id.isBlank() || (key.material() ? library.material(id) : library.detail(id)).isPresent())) {
            throw new EditException(id.isBlank() ? "An id cannot be blank." : "The id \"" + id + "\" is taken.");
        }
        UnaryOperator<String> swap = each -> each.equals(key.id()) ? id : each;
        if (key.material()) {
            References references = new References(List::of, swap);
            change(
                    "Rename",
                    new Library(
                            library.name(),
                            library.materials().stream()
                                    .map(each -> each.id().equals(key.id()) ? each.named(id, name) : each)
                                    .toList(),
                            library.details().stream()
                                    .flatMap(each -> references.rewrite(each).stream())
                                    .toList()));
        } else {
            References references = new References(each -> List.of(swap.apply(each)), each -> each);
            document.changeLibrary(
                    "Rename",
                    library.withDetails(library.details().stream()
                            .flatMap(
                                    each -> references
                                            .rewrite(
                                                    each.id().equals(key.id())
                                                            ? References.named(each, id, name)
                                                            : each)
                                            .stream())
                            .toList()),
                    swap);
        }
    }

    /** An entry whose id has changed, by renaming or by undoing that, stays open. */
    private void follow() {
        Key key = open;
        if (key != null && !ids(library(), key).contains(key.id())) {
            List<String> before = ids(seen, key);
            List<String> now = ids(library(), key);
            int place = before.indexOf(key.id());
            boolean renamed = now.size() == before.size()
                    && !before.contains(now.get(place))
                    && (key.material()
                            || library().details().get(place).getClass()
                                    == seen.details().get(place).getClass());
            open = renamed ? new Key(key.material(), now.get(place)) : null;
            openings += renamed ? 0 : 1;
        } else if (key != null
                && !key.material()
                && detail().getClass() != seen.detail(key.id()).orElseThrow().getClass()) {
            openings++;
        }
        seen = library();
        tell();
    }

    private static List<String> ids(Library library, Key key) {
        return key.material()
                ? library.materials().stream().map(Material::id).toList()
                : library.details().stream().map(Detail::id).toList();
    }

    private void tell() {
        listeners.forEach(Runnable::run);
    }
}
