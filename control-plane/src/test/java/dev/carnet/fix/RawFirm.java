package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import quickfix.Message;
import quickfix.field.SendingTime;
import quickfix.field.Text;

/** A FIX client with no engine, for what no engine would send. */
final class RawFirm implements AutoCloseable {
    final Socket socket;
    int number = 1;
    String target = Counterparty.ORDER_ENTRY;

    private final Framer framer;
    private final String name;

    RawFirm(URI gateway, String name) throws IOException {
        this.name = name;
        socket = new Socket(gateway.getHost(), gateway.getPort());
        socket.setSoTimeout(30_000);
        socket.setTcpNoDelay(true);
        framer = new Framer(socket.getInputStream());
    }

    /** Takes the next number. Fields that are given replace the usual ones. */
    String frame(String type, String fields) {
        Message message =
                FixFirm.message(type, "8=FIX.4.4 49=" + name + " 56=" + target + " 34=" + number++ + " " + fields);
        if (!message.getHeader().isSetField(SendingTime.FIELD)) {
            message.getHeader().setUtcTimeStamp(SendingTime.FIELD, LocalDateTime.now(ZoneOffset.UTC), true);
        }
        return FixFirm.complete(message, Version.FIX44).toString();
    }

    RawFirm send(String type, String fields) throws IOException {
        return write(frame(type, fields));
    }

    RawFirm sendLogon(String secret, String fields) throws IOException {
        return send("A", "98=0 108=30 554=" + secret + " " + fields);
    }

    RawFirm write(String bytes) throws IOException {
        socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
        return this;
    }

    /** Empty once the gateway has hung up. */
    Optional<Message> next() throws IOException {
        String frame = framer.next(Line.MAX_BODY);
        while (frame == null && framer.fill()) {
            frame = framer.next(Line.MAX_BODY);
        }
        assertThat(framer.hasSkipped()).isFalse();
        return Optional.ofNullable(frame)
                .map(text -> Protocol.parse(text, Dictionary.of(Version.FIX44)).orElseThrow());
    }

    Message expect(String type, String fields) throws IOException {
        return FixFirm.check(next().orElseThrow(), type, fields);
    }

    void expectLogout(String cause) throws IOException {
        assertThat(FixFirm.text(expect("5", ""), Text.FIELD)).contains(cause);
        expectEnd();
    }

    void expectEnd() throws IOException {
        assertThat(next()).isEmpty();
        close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
