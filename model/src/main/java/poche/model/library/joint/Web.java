package poche.model.library.joint;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import poche.model.geometry.Point;

/**
 * A few segments, noded pair by pair in plain doubles, as a graph of half-edges. Half-edge h runs the other way from
 * h ^ 1. Points either coincide or are clearly apart; anything between makes the web doubtful, and not to be used.
 */
final class Web {
    /** Closer than this, points are one. */
    private static final double SAME = 1e-9;

    /** Further than this, they are surely two. */
    static final double APART = 2e-7;

    private static final int MOST_SEGMENTS = 160;

    double[] x = new double[256];
    double[] y = new double[256];
    int nodes;

    /** The node that each half-edge leaves, and the next half-edge round the face on its left. */
    int[] origin = new int[1024];

    int[] next = new int[0];
    int halves;

    private int[] firstOut = new int[256];
    private int[] sibling = new int[1024];
    private double[] heading = new double[1024];
    private final double[] ends = new double[4 * MOST_SEGMENTS];
    private int segments;
    private int[] byX = new int[256];
    private boolean doubtful;

    private Web() {}

    static Optional<Web> of(Collection<List<Point>> lines) {
        Web web = new Web();
        lines.forEach(web::add);
        for (int i = 0; i < web.segments && !web.doubtful; i++) {
            for (int k = 0; k < i; k++) {
                web.cross(4 * i, 4 * k);
            }
        }
        for (int i = 0; i < web.segments && !web.doubtful; i++) {
            web.thread(4 * i);
        }
        if (web.doubtful || web.halves == 0) {
            return Optional.empty();
        }
        web.next = new int[web.halves];
        for (int half = 0; half < web.halves; half++) {
            web.next[half] = web.clockwiseOf(half ^ 1);
        }
        return Optional.of(web);
    }

    /** The node at a point, which is made if there is none. */
    int node(double atX, double atY) {
        int place = firstFrom(atX - APART);
        for (int i = place; i < nodes && x[byX[i]] <= atX + APART; i++) {
            double apart = Math.abs(x[byX[i]] - atX) + Math.abs(y[byX[i]] - atY);
            if (apart < APART) {
                doubtful |= apart > SAME;
                return byX[i];
            }
            place = x[byX[i]] <= atX ? i + 1 : place;
        }
        if (nodes == x.length) {
            x = Arrays.copyOf(x, 2 * nodes);
            y = Arrays.copyOf(y, 2 * nodes);
            byX = Arrays.copyOf(byX, 2 * nodes);
            firstOut = Arrays.copyOf(firstOut, 2 * nodes);
        }
        System.arraycopy(byX, place, byX, place + 1, nodes - place);
        byX[place] = nodes;
        x[nodes] = atX;
        y[nodes] = atY;
        firstOut[nodes] = -1;
        return nodes++;
    }

    private void add(List<Point> line) {
        for (int i = 1; i < line.size() && !doubtful; i++) {
            int from = node(line.get(i - 1).x(), line.get(i - 1).y());
            int to = node(line.get(i).x(), line.get(i).y());
            doubtful |= segments == MOST_SEGMENTS;
            if (from != to && !doubtful) {
                int at = 4 * segments++;
                ends[at] = x[from];
                ends[at + 1] = y[from];
                ends[at + 2] = x[to] - x[from];
                ends[at + 3] = y[to] - y[from];
            }
        }
    }

    /** Adds the point where two segments cross properly. Those that only touch have a node there already. */
    private void cross(int a, int b) {
        double startB = side(a, ends[b], ends[b + 1]);
        double endB = side(a, ends[b] + ends[b + 2], ends[b + 1] + ends[b + 3]);
        if (startB * endB < 0) {
            double startA = side(b, ends[a], ends[a + 1]);
            double endA = side(b, ends[a] + ends[a + 2], ends[a + 1] + ends[a + 3]);
            if (startA * endA < 0
                    && Math.min(Math.abs(startB), Math.abs(endB)) > SAME * length(a)
                    && Math.min(Math.abs(startA), Math.abs(endA)) > SAME * length(b)) {
                double share = startA / (startA - endA);
                node(ends[a] + share * ends[a + 2], ends[a + 1] + share * ends[a + 3]);
            }
        }
    }

    /** Links the nodes that lie on a segment, in order. */
    private void thread(int at) {
        double dx = ends[at + 2];
        double dy = ends[at + 3];
        double length = length(at);
        int[] on = new int[24];
        double[] along = new double[24];
        int count = 0;
        double right = Math.max(ends[at], ends[at] + dx) + APART;
        for (int i = firstFrom(Math.min(ends[at], ends[at] + dx) - APART); i < nodes && x[byX[i]] <= right; i++) {
            int node = byX[i];
            double miss = Math.abs(side(at, x[node], y[node]));
            if (miss < APART * length) {
                double position = ((x[node] - ends[at]) * dx + (y[node] - ends[at + 1]) * dy) / length;
                if (position > -SAME && position < length + SAME) {
                    doubtful |= miss > SAME * length;
                    on = count == on.length ? Arrays.copyOf(on, 2 * count) : on;
                    along = count == along.length ? Arrays.copyOf(along, 2 * count) : along;
                    int place = count++;
                    for (; place > 0 && along[place - 1] > position; place--) {
                        on[place] = on[place - 1];
                        along[place] = along[place - 1];
                    }
                    on[place] = node;
                    along[place] = position;
                }
            }
        }
        // A number from 0 to 4 that grows with the angle.
        double slope = dy / (Math.abs(dx) + Math.abs(dy));
        double turn = dx < 0 ? 2 - slope : slope < 0 ? 4 + slope : slope;
        for (int i = 1; i < count; i++) {
            link(on[i - 1], on[i], turn);
        }
    }

    private void link(int from, int to, double turn) {
        for (int half = firstOut[from]; half >= 0; half = sibling[half]) {
            if (origin[half ^ 1] == to) {
                return;
            }
        }
        if (halves == origin.length) {
            origin = Arrays.copyOf(origin, 2 * halves);
            sibling = Arrays.copyOf(sibling, 2 * halves);
            heading = Arrays.copyOf(heading, 2 * halves);
        }
        leave(from, turn);
        leave(to, turn < 2 ? turn + 2 : turn - 2);
    }

    private void leave(int node, double turn) {
        origin[halves] = node;
        heading[halves] = turn;
        sibling[halves] = firstOut[node];
        firstOut[node] = halves++;
    }

    private int clockwiseOf(int half) {
        int best = half;
        double least = 5;
        for (int other = firstOut[origin[half]]; other >= 0; other = sibling[other]) {
            double turn = heading[half] - heading[other];
            turn = turn > 0 ? turn : turn + 4;
            if (other != half && turn < least) {
                least = turn;
                best = other;
            }
        }
        return best;
    }

    /** The first place in the order of x whose node is not left of a value. */
    private int firstFrom(double least) {
        int low = 0;
        for (int high = nodes; low < high; ) {
            int middle = (low + high) >>> 1;
            if (x[byX[middle]] < least) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double side(int at, double pointX, double pointY) {
        return ends[at + 2] * (pointY - ends[at + 1]) - ends[at + 3] * (pointX - ends[at]);
    }

    private double length(int at) {
        return Math.sqrt(ends[at + 2] * ends[at + 2] + ends[at + 3] * ends[at + 3]);
    }
}
