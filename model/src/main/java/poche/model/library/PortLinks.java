package poche.model.library;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import poche.model.library.joint.Patch;
import poche.model.topology.Incidence;

/** The links of a drawn joint: from each arm to its cut, and from the spaces between two arms to the outline there. */
final class PortLinks {
    private PortLinks() {}

    static List<Incidence<DetailCell>> of(DrawnJoint joint, Patch patch, Library library) {
        Set<Incidence<DetailCell>> links = new LinkedHashSet<>();
        for (int arm = 0; arm < joint.legs().size(); arm++) {
            DrawnJoint.Leg leg = joint.legs().get(arm);
            Patch.Port port = patch.ports().get(arm);
            int layers = port.layers().size();
            for (String id : leg.accepts()) {
                boolean row = library.detail(id).orElse(null) instanceof Wall wall
                        && wall.layers().size() == layers;
                DetailCell whole = library.detail(id)
                        .orElseThrow()
                        .cells(library)
                        .cells()
                        .iterator()
                        .next();
                for (int i = 0; i <= layers; i++) {
                    links.add(new Incidence<>(
                            row ? DetailCell.point(id, leg.flipped() ? i : layers - i) : whole,
                            DetailCell.vertex(joint.id(), port.points().get(i))));
                }
                for (int i = 0; i < layers && row; i++) {
                    DetailCell layer = DetailCell.layer(id, leg.flipped() ? i : layers - 1 - i);
                    port.layers()
                            .get(i)
                            .forEach(step ->
                                    links.add(new Incidence<>(layer, DetailCell.edge(joint.id(), step.edge()))));
                }
            }
            for (String space : Arms.spacesAfter(joint.legs(), arm, library)) {
                port.corner()
                        .forEach(step -> links.add(
                                new Incidence<>(DetailCell.only(space), DetailCell.edge(joint.id(), step.edge()))));
            }
        }
        return List.copyOf(links);
    }
}
