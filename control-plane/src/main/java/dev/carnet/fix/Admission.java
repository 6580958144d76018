package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.carnet.client.Logon;
import dev.carnet.client.NodeUnavailableException;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import dev.carnet.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Supplier;
import quickfix.DataDictionary;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.RejectLogon;
import quickfix.SessionID;
import quickfix.field.BeginString;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/** A Logon whose secret the venue has accepted. Until there is one, a connection touches no session and no file. */
record Admission(Market market, Counterparty who, Message logon) {
    /** Reads a connection's first message. A refused Logon gets a Logout; anything else gets no answer. */
    static Optional<Admission> of(Line line, Supplier<Market> market) throws IOException {
        Optional<Message> logon = line.first().flatMap(Admission::parse);
        if (logon.isEmpty()) {
            return Optional.empty();
        }
        try {
            Counterparty who = counterparty(logon.get());
            Admission admission = new Admission(market.get(), who, logon.get());
            admission.checkSecret();
            return Optional.of(admission);
        } catch (RejectLogon | NodeUnavailableException | IllegalArgumentException e) {
            refuse(line, logon.get(), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** The Logout belongs to no session, so its number is 1 and is not kept. */
    static void refuse(Line line, Message logon, String cause) {
        Message logout = Protocol.logout(cause);
        SessionID id = MessageUtils.getReverseSessionID(logon);
        logout.getHeader().setString(BeginString.FIELD, id.getBeginString());
        logout.getHeader()
                .setString(
                        SenderCompID.FIELD,
                        id.getSenderCompID().isEmpty() ? Counterparty.ORDER_ENTRY : id.getSenderCompID());
        logout.getHeader().setString(TargetCompID.FIELD, id.getTargetCompID());
        logout.getHeader().setInt(MsgSeqNum.FIELD, 1);
        logout.getHeader().setUtcTimeStamp(SendingTime.FIELD, LocalDateTime.now(ZoneOffset.UTC), true);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(logout.toString().getBytes(ISO_8859_1));
        line.write(bytes);
    }

    String secret() {
        return Fields.text(logon, who.version().secretTag());
    }

    /** With the firm's name as it spells it. */
    SessionID sessionId() {
        return MessageUtils.getReverseSessionID(logon);
    }

    @Override
    public String toString() {
        return who.toString();
    }

    private static Optional<Message> parse(String frame) {
        Optional<DataDictionary> dictionary = Version.of(frame.substring("8=".length(), frame.indexOf('\u0001')))
                .map(Dictionary::of);
        // Without a dictionary, RawData may come without its length.
        return dictionary
                .flatMap(known -> Protocol.parse(frame, known))
                .or(() -> Protocol.parse(frame, null))
                .filter(message -> Protocol.type(message).equals(MsgType.LOGON))
                .filter(message ->
                        !Fields.text(message.getHeader(), SenderCompID.FIELD).isBlank());
    }

    private static Counterparty counterparty(Message logon) throws RejectLogon {
        Version version = Version.of(Fields.text(logon.getHeader(), BeginString.FIELD))
                .orElseThrow(() -> new RejectLogon("BeginString must be FIX.4.2 or FIX.4.4"));
        String target = Fields.text(logon.getHeader(), TargetCompID.FIELD);
        if (!target.equals(Counterparty.ORDER_ENTRY) && !target.equals(Counterparty.DROP_COPY)) {
            throw new RejectLogon("TargetCompID must be " + Counterparty.ORDER_ENTRY + " or " + Counterparty.DROP_COPY);
        }
        if (!logon.isSetField(version.secretTag())) {
            throw new RejectLogon("the secret must be in tag " + version.secretTag());
        }
        if (Protocol.number(logon, HeartBtInt.FIELD) < 0 || Protocol.number(logon.getHeader(), MsgSeqNum.FIELD) < 1) {
            throw new RejectLogon("HeartBtInt must be 0 or more, and MsgSeqNum 1 or more");
        }
        String cancels =
                logon.getOptionalString(Counterparty.CANCEL_ON_DISCONNECT).orElse("N");
        if (!cancels.equals("Y") && !cancels.equals("N")) {
            throw new RejectLogon("tag " + Counterparty.CANCEL_ON_DISCONNECT + " must be Y or N");
        }
        String firm =
                Names.upper(Fields.text(logon.getHeader(), SenderCompID.FIELD).strip());
        return new Counterparty(firm, version, target.equals(Counterparty.DROP_COPY), cancels.equals("Y"));
    }

    /** A drop copy's logon replaces no session and cancels no order. */
    private void checkSecret() throws RejectLogon {
        try (Session trial =
                market.logon(0, who.firm(), secret(), Logon::dropCopy, new SessionListener() {}, () -> {})) {
            if (trial.firm() < 0) {
                throw new RejectLogon("only a firm may log on");
            }
        }
    }
}
