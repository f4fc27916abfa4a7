package poche.app;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import poche.app.cli.Commands;

/** Starts the command line, which opens the editor unless it is given a command. */
public final class Poche {
    private Poche() {}

    public static void main(String[] args) {
        // Pictures are rendered in memory, whatever display there is.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(args, writer(System.out), writer(System.err)));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }
}
