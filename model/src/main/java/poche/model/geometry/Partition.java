package poche.model.geometry;

import java.util.stream.IntStream;

/** Disjoint sets that can be united. */
public final class Partition {
    private final int[] parent;

    public Partition(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** The least member of the set that holds this one. */
    public int find(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void unite(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }
}
