package poche.model.sketch;

/** An edit that the sketch cannot take. The message is for the drafter. */
public final class EditException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public EditException(String message) {
        super(message);
    }
}
