package poche.model.library.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import poche.model.geometry.Point;
import poche.model.geometry.Region;
import poche.model.library.DetailCell;
import poche.model.topology.Complex;

/**
 * A joint as a 2D complex in its own coordinates. Vertices, edges and cells are known by their index.
 *
 * @param materials the material of each cell
 * @param ports where the arms are mated, in the order of the arrangement
 * @param loops the outlines that touch no port: round a pocket of space, or round a joint that has no arms
 */
public record Patch(
        List<Point> vertices, List<Edge> edges, List<String> materials, List<Port> ports, List<Loop> loops) {
    /** The material of a cell that stands in for a faulty one. */
    public static final String BLANK = "";

    /** An edge with the cells on its sides; a negative one is the space around the joint. */
    public record Edge(int from, int to, int left, int right) {
        public boolean isOutline() {
            return left < 0 || right < 0;
        }
    }

    /** An edge, taken forwards (+1) or backwards (-1). */
    public record Step(int edge, int sign) {}

    /**
     * The cut of one arm, seen from the joint. All steps have the joint on their left.
     *
     * @param points the vertex for each of the wall's points, from right to left
     * @param layers the chain of edges from each of those to the next
     * @param corner the outline from the cut's left end on to the next cut, which bounds the space on the arm's left
     */
    public record Port(List<Integer> points, List<List<Step>> layers, List<Step> corner) {}

    /** A closed outline, with a point of the space that it bounds. */
    public record Loop(List<Step> steps, Point beside) {}

    /** The points along a chain of steps. */
    public List<Point> path(List<Step> steps) {
        List<Point> path = new ArrayList<>();
        for (Step step : steps) {
            Edge edge = edges.get(step.edge());
            if (path.isEmpty()) {
                path.add(vertices.get(step.sign() > 0 ? edge.from() : edge.to()));
            }
            path.add(vertices.get(step.sign() > 0 ? edge.to() : edge.from()));
        }
        return path;
    }

    /** The boundary of each cell, with the cell on the left. */
    public List<List<Step>> boundaries() {
        List<List<Step>> boundaries = materials.stream()
                .<List<Step>>map(material -> new ArrayList<>())
                .toList();
        for (int i = 0; i < edges.size(); i++) {
            if (edges.get(i).left() >= 0) {
                boundaries.get(edges.get(i).left()).add(new Step(i, 1));
            }
            if (edges.get(i).right() >= 0) {
                boundaries.get(edges.get(i).right()).add(new Step(i, -1));
            }
        }
        return boundaries;
    }

    public List<Region> regions() {
        List<Region> regions = new ArrayList<>(materials.size());
        for (List<Step> steps : boundaries()) {
            List<List<Point>> sides = new ArrayList<>(steps.size());
            steps.forEach(step -> sides.add(path(List.of(step))));
            regions.add(Region.bounded(sides));
        }
        return regions;
    }

    /** The patch as the cells of a detail. */
    public Complex<DetailCell> cells(String detail) {
        Complex.Builder<DetailCell> cells = Complex.builder();
        IntStream.range(0, vertices.size()).forEach(i -> cells.cell(DetailCell.vertex(detail, i), 0));
        for (int i = 0; i < edges.size(); i++) {
            DetailCell edge = DetailCell.edge(detail, i);
            cells.cell(edge, 1)
                    .row(edge, DetailCell.vertex(detail, edges.get(i).from()), -1)
                    .row(edge, DetailCell.vertex(detail, edges.get(i).to()), 1);
        }
        List<List<Step>> boundaries = boundaries();
        for (int i = 0; i < boundaries.size(); i++) {
            DetailCell region = DetailCell.region(detail, i);
            cells.cell(region, 2);
            boundaries.get(i).forEach(step -> cells.row(region, DetailCell.edge(detail, step.edge()), step.sign()));
        }
        return cells.build();
    }
}
