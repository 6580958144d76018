package dev.carnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One call of the command line, in this JVM. */
public record Call(int status, String out, String err) {
    private interface Program {
        int execute(PrintWriter out, PrintWriter err, String... args);
    }

    public static Call carnet(Object... args) {
        return of(Carnet::execute, Stream.of(args));
    }

    public static Call ctl(Object... args) {
        return of(Carnet::execute, Stream.concat(Stream.of("ctl"), Stream.of(args)));
    }

    /** Calls a command that the test has made. */
    public static Call command(Object command, Object... args) {
        return of(
                (out, err, words) ->
                        new CommandLine(command).setOut(out).setErr(err).execute(words),
                Stream.of(args));
    }

    /** The output of a call that succeeded. */
    public List<String> lines() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return out.lines().toList();
    }

    /** The message of a call that was refused, and printed nothing. */
    public String refusal() {
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
        return err.strip();
    }

    private static Call of(Program program, Stream<?> args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = args.map(String::valueOf).toArray(String[]::new);
        int status = program.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Call(status, out.toString(), err.toString());
    }
}
