package poche.app.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import poche.model.building.Project;
import poche.model.format.project.Libraries;
import poche.model.geometry.Point;
import poche.model.geometry.Segment;
import poche.model.sketch.WallLabel;

/** A square of rooms 4 m wide. In a jittered one each vertex is moved by up to 400 mm, so that no two joints are alike. */
public final class Grid {
    public static final double SPACING = 4000;

    private final Point[][] corners;

    /** The grid with about so many walls. */
    public Grid(int walls, boolean jittered) {
        int rooms = (int) Math.round((Math.sqrt(1 + 2.0 * walls) - 1) / 2);
        Random random = new Random(1);
        corners = new Point[rooms + 1][rooms + 1];
        for (int x = 0; x <= rooms; x++) {
            for (int y = 0; y <= rooms; y++) {
                corners[x][y] = new Point(x * SPACING, y * SPACING)
                        .plus(new Point(random.nextInt(801) - 400, random.nextInt(801) - 400), jittered ? 1 : 0);
            }
        }
    }

    public int rooms() {
        return corners.length - 1;
    }

    public Point corner(int x, int y) {
        return corners[x][y];
    }

    public List<Segment> walls() {
        List<Segment> walls = new ArrayList<>();
        for (int a = 0; a <= rooms(); a++) {
            for (int b = 0; b < rooms(); b++) {
                walls.add(new Segment(corners[b][a], corners[b + 1][a]));
                walls.add(new Segment(corners[a][b], corners[a][b + 1]));
            }
        }
        return walls;
    }

    public Project project() {
        Project project = Project.empty(Libraries.standard());
        project.storeys()
                .get(0)
                .sketch()
                .edit(edit -> walls().forEach(wall -> edit.wall(wall.from(), wall.to(), 0, WallLabel.AUTOMATIC)));
        return project;
    }
}
