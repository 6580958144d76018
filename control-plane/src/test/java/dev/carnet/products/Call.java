package dev.carnet.products;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.cli.Carnet;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line. */
public record Call(int status, String out, String err) {
    public static Call carnet(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        int status = Carnet.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Call(status, out.toString(), err.toString());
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
}
