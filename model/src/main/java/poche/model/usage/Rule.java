package poche.model.usage;

/** What a finding can be about. */
public enum Rule {
    DISCONTINUOUS("discontinuous"),
    PORT_MISMATCH("port-mismatch"),
    NO_DETAIL("no-detail"),
    MISFIT("misfit"),
    MERGED("merged"),
    LAYOUT("layout"),
    UNREACHABLE("unreachable"),
    ENVELOPE("envelope");

    private final String key;

    Rule(String key) {
        this.key = key;
    }

    /** The name that scripts rely on. */
    public String key() {
        return key;
    }
}
