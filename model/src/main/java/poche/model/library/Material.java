package poche.model.library;

/**
 * What a layer is made of.
 *
 * @param colour the fill, as 0xRRGGBB
 */
public record Material(String id, String name, int colour, Hatch hatch) {}
