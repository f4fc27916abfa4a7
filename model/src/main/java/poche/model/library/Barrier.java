package poche.model.library;

/** What has to close round the heated rooms. */
public enum Barrier {
    INSULATION("insulation"),
    AIR("air barrier");

    private final String noun;

    Barrier(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }
}
