package poche.model.format.drawing;

import java.util.List;
import java.util.stream.Stream;
import poche.model.format.json.JsonOutput;
import poche.model.usage.Finding;

/** Lays findings out as JSON. */
public final class FindingsJson {
    private FindingsJson() {}

    public static Stream<Object> rows(List<Finding> findings) {
        return findings.stream()
                .map(finding -> JsonOutput.object(
                        "rule",
                        finding.rule().key(),
                        "severity",
                        finding.severity(),
                        "cells",
                        finding.cells(),
                        "message",
                        finding.message()));
    }
}
