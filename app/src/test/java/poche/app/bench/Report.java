package poche.app.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints their times and ratios. The arguments choose among whole, edit, frame and files. */
public final class Report {
    private static final Map<String, Double> TIMES = new HashMap<>();

    private Report() {}

    public static void main(String[] parts) throws RunnerException {
        List<String> chosen = List.of(String.join(",", parts).split(",", -1));
        if (chosen.contains("whole") || chosen.contains("edit")) {
            run(options("baseline", 4, 4, "-Xmx2g").param("walls", "10000"));
        }
        if (chosen.contains("whole")) {
            run(options("drawing", 15, 15, "-Xms3g", "-Xmx3g").param("shape", "square"));
            run(options("drawing", 8, 4, "-Xms3g", "-Xmx3g").param("shape", "jittered"));
            for (String shape : List.of("square", "jittered")) {
                ratio("baseline over drawing, " + shape, "baseline " + shape + " 10000", "drawing " + shape + " 10000");
                ratio(
                        "100,000 over 10,000 walls, " + shape,
                        "drawing " + shape + " 100000",
                        "drawing " + shape + " 10000");
            }
        }
        if (chosen.contains("edit")) {
            // On two cores the compiler takes about 15 s to settle after opening a large plan.
            run(options("EditBenchmark", 18, 6, "-Xmx512m"));
            for (String edit : List.of("move", "split", "relabel", "undo")) {
                for (String key : List.of("edit " + edit + " inside ", "edit " + edit + " outer ")) {
                    ratio("baseline over " + key, "baseline square 10000", key + 10_000);
                    ratio("100,000 over 1,000 walls, " + key, key + 100_000, key + 1000);
                }
            }
        }
        if (chosen.contains("frame")) {
            run(options(
                    "FrameBenchmark",
                    4,
                    3,
                    "-Xmx512m",
                    "-Dtestfx.headless=true",
                    "-Djmh.shutdownTimeout=0",
                    "-Dprism.order=sw"));
            Stream.of("pan", "drag")
                    .forEach(gesture -> ratio(
                            "100,000 over 1,000 walls, " + gesture,
                            "frame " + gesture + " 100000",
                            "frame " + gesture + " 1000"));
        }
        if (chosen.contains("files")) {
            run(options("FilesBenchmark", 2, 2, "-Xmx3g"));
            Stream.of("open", "import", "save", "export")
                    .forEach(work ->
                            ratio("100,000 over 10,000 walls, " + work, "file 100000 " + work, "file 10000 " + work));
        }
    }

    private static ChainedOptionsBuilder options(String benchmark, int warmups, int measurements, String... jvm) {
        return new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs(jvm)
                .shouldFailOnError(true)
                .warmupIterations(warmups)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(measurements)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT);
    }

    private static void run(ChainedOptionsBuilder options) throws RunnerException {
        for (RunResult result : new Runner(options.build()).run()) {
            String key = result.getPrimaryResult().getLabel()
                    + result.getParams().getParamsKeys().stream()
                            .sorted()
                            .map(name -> " " + result.getParams().getParam(name))
                            .collect(Collectors.joining());
            TIMES.put(key, result.getPrimaryResult().getScore());
            System.out.printf(
                    Locale.ROOT,
                    "%-52s %10.3f ms%n",
                    key,
                    result.getPrimaryResult().getScore());
        }
    }

    private static void ratio(String what, String over, String under) {
        System.out.printf(Locale.ROOT, "%-52s %10.2f times%n", what, TIMES.get(over) / TIMES.get(under));
    }
}
