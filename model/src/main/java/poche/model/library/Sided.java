package poche.model.library;

import java.util.List;

/** A detail whose two ports are its sides, each with the spaces that it accepts. */
public interface Sided {
    List<String> left();

    List<String> right();
}
