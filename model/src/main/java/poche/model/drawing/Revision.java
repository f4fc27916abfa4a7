package poche.model.drawing;

import java.util.List;
import java.util.Set;

/** How an update changed a drawing: the ids of the elements that went, and the elements that came or were redone. */
public record Revision(Set<String> removed, List<Element> added) {}
