package poche.views.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import poche.model.analysis.Grouping;
import poche.model.building.Building;
import poche.model.drawing.Room;
import poche.model.geometry.Region;
import poche.model.geometry.Ring;
import poche.model.sheet.Numbering;
import poche.model.sheet.Units;
import poche.model.sketch.Ids;

/** The flats and the zones, with their areas and their neighbours. Flats are tinted, and zones outlined. */
final class GroupsReport {
    private GroupsReport() {}

    static Report of(Building building, Units units) {
        Grouping grouping = new Grouping(building);
        Numbering numbering = new Numbering(building.plans());
        List<Grouping.Group> groups = Stream.of(Grouping.Level.ZONE, Grouping.Level.FLAT, Grouping.Level.ROOM)
                .flatMap(level -> grouping.groups(level).stream()
                        .sorted(Comparator.comparing(
                                group -> level == Grouping.Level.ROOM
                                        ? numbering.of(group.part().name())
                                        : group.part().name(),
                                Ids.ORDER)))
                .toList();
        Map<Grouping.Part, String> names = groups.stream()
                .collect(Collectors.toMap(
                        Grouping.Group::part,
                        group -> group.part().level() == Grouping.Level.ROOM
                                ? Report.name(group.rooms().get(0).face(), numbering)
                                : group.part().name()));
        List<Grouping.Group> drawn = groups.stream()
                .filter(group -> group.part().level() != Grouping.Level.ROOM)
                .toList();
        return new Report(
                "Select rooms, and give them a flat or a zone in the inspector. Flats are tinted, and zones outlined.",
                List.of("Level", "Name", "Rooms", "Net area", "Next to"),
                groups.stream()
                        .map(group -> List.of(
                                group.part().level().name().toLowerCase(Locale.ROOT),
                                requireNonNull(names.get(group.part())),
                                Integer.toString(group.rooms().size()),
                                units.area(group.area()),
                                group.neighbours().stream().map(names::get).collect(Collectors.joining(", "))))
                        .toList(),
                groups.stream()
                        .map(group -> group.rooms().stream().map(Room::id).collect(Collectors.joining("\n")))
                        .toList(),
                (easel, document) -> {
                    for (int i = 0; i < drawn.size(); i++) {
                        List<Region> here = drawn.get(i).rooms().stream()
                                .filter(room -> document.sketch().has(room.id()))
                                .map(Room::region)
                                .toList();
                        if (drawn.get(i).part().level() == Grouping.Level.FLAT) {
                            easel.areas(here, Report.tint(i));
                        } else {
                            easel.lines(
                                    here.stream()
                                            .flatMap(region -> region.rings().stream())
                                            .map(Ring::closed)
                                            .toList(),
                                    Report.tint(i).deriveColor(0, 1.3, 0.8, 4),
                                    3,
                                    false);
                        }
                    }
                });
    }
}
