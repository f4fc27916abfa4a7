package poche.model.drawing;

import java.util.List;

/** How an update changed a drawing: the elements that went, and those that came. One that was redone is in both. */
public record Revision(List<Element> removed, List<Element> added) {}
