package dev.carnet.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.serve.Serving;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStore;
import quickfix.Message;
import quickfix.MessageStore;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.field.HandlInst;
import quickfix.field.MsgType;
import quickfix.field.RawDataLength;
import quickfix.field.TestReqID;
import quickfix.field.TransactTime;

/**
 * A firm's FIX system: a QuickFIX/J initiator over TCP that checks all it gets against the stock dictionary. A Reject
 * that it sends, or gets without the test asking for it, fails the test.
 */
final class FixFirm implements AutoCloseable {
    final String name;
    final Version version;

    private final BlockingQueue<Message> received = new LinkedBlockingQueue<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final SessionSettings settings = new SessionSettings();
    private final Map<Integer, String> logonTags = new HashMap<>();
    private final Supplier<URI> gateway;
    private final String qualifier = String.valueOf(System.identityHashCode(this));
    private String target = Counterparty.ORDER_ENTRY;
    private MessageStore store;
    private SocketInitiator initiator;
    private Session session;
    private volatile boolean leaving;

    FixFirm(Supplier<URI> gateway, String name, String secret, Version version) {
        this.gateway = gateway;
        this.name = name;
        this.version = version;
        logonTags.put(version.secretTag(), secret);
        if (version == Version.FIX42) {
            logonTags.put(RawDataLength.FIELD, String.valueOf(secret.length()));
        }
        set("ConnectionType", "initiator").set("NonStopSession", "Y").set("HeartBtInt", "30");
        set("ReconnectInterval", "600").set("UseDataDictionary", "Y");
    }

    /** A setting of QuickFIX/J, such as DataDictionary, for the next logon. */
    FixFirm set(String setting, String value) {
        settings.setString(setting, value);
        return this;
    }

    FixFirm dropCopy() {
        target = Counterparty.DROP_COPY;
        return this;
    }

    FixFirm cancelOnDisconnect() {
        logonTags.put(Counterparty.CANCEL_ON_DISCONNECT, "Y");
        return this;
    }

    /** Connects with the numbers that it had, and waits for the answer. */
    FixFirm logon() {
        connect();
        Serving.await(() -> session.isLoggedOn() || !received.isEmpty());
        assertThat(session.isLoggedOn()).as("logged on: %s", received).isTrue();
        return this;
    }

    /** Connects, and waits for nothing. */
    FixFirm connect() {
        stop();
        leaving = false;
        SessionID id = new SessionID(version.beginString(), name, target, qualifier);
        settings.setString(id, "SocketConnectHost", gateway.get().getHost());
        settings.setLong(id, "SocketConnectPort", gateway.get().getPort());
        try {
            store = store == null ? new MemoryStore() : store;
            initiator =
                    new SocketInitiator(new Callbacks(), unused -> store, settings, null, new DefaultMessageFactory());
            initiator.start();
        } catch (ConfigError | IOException e) {
            throw new AssertionError(e);
        }
        session = Session.lookupSession(id);
        // The initiator's own timer would take up to a second to send the Logon.
        Serving.await(() -> session.hasResponder() || !received.isEmpty());
        tick();
        return this;
    }

    void logout() {
        leaving = true;
        session.logout();
        tick();
        Serving.await(() -> !session.isLoggedOn());
        stop();
    }

    /** Drops the connection without a Logout. */
    void disconnect() {
        stop();
    }

    Session session() {
        return session;
    }

    /** A message from fields such as {@code "11=a 55=CGBM26"}. */
    static Message message(String type, String fields) {
        Message message = Outbox.message(type);
        pairs(fields)
                .forEach((tag, value) -> (Dictionary.of(Version.FIX44).isHeaderField(tag)
                                ? message.getHeader()
                                : message)
                        .setString(tag, value));
        return message;
    }

    /** Adds the TransactTime and HandlInst that the dictionary requires. */
    void send(String type, String fields) {
        send(message(type, fields));
    }

    void send(Message message) {
        complete(message, version);
        assertThat(session.send(message)).as("sent").isTrue();
    }

    static Message complete(Message message, Version version) {
        DataDictionary dictionary = Dictionary.of(version);
        String type = Protocol.type(message);
        if (dictionary.isRequiredField(type, TransactTime.FIELD) && !message.isSetField(TransactTime.FIELD)) {
            message.setUtcTimeStamp(TransactTime.FIELD, LocalDateTime.now(ZoneOffset.UTC));
        }
        if (dictionary.isRequiredField(type, HandlInst.FIELD) && !message.isSetField(HandlInst.FIELD)) {
            message.setChar(HandlInst.FIELD, '1');
        }
        return message;
    }

    /** The next application message, Reject, Logout, or Heartbeat that answers a TestRequest. */
    Message next() {
        Serving.await(() -> !received.isEmpty() || !faults.isEmpty());
        assertThat(faults).as("Rejects that %s sent", name).isEmpty();
        return received.remove();
    }

    /** The next message must be of this type, with fields such as {@code "150=0 39=0"}; {@code "41="} is an absent one. */
    Message expect(String type, String fields) {
        return check(next(), type, fields);
    }

    static Message check(Message message, String type, String fields) {
        Map<Integer, String> found = new TreeMap<>();
        Map<Integer, String> expected = pairs(("35=" + type + " " + fields).strip());
        expected.keySet().forEach(tag -> found.put(tag, text(message, tag)));
        assertThat(found).as(message.toString().replace('\u0001', '|')).isEqualTo(expected);
        return message;
    }

    /** The gateway has sent nothing more, by the time that it answers a TestRequest. */
    void expectNothing() {
        send(MsgType.TEST_REQUEST, "112=quiet");
        expect(MsgType.HEARTBEAT, "112=quiet");
    }

    /** A field of the body or the header; empty if absent. */
    static String text(Message message, int tag) {
        return Fields.text(message.isSetField(tag) ? message : message.getHeader(), tag);
    }

    @Override
    public void close() {
        stop();
        assertThat(faults).as("Rejects that %s sent", name).isEmpty();
        assertThat(received)
                .as("Rejects that %s got", name)
                .noneMatch(message ->
                        Set.of(MsgType.REJECT, MsgType.BUSINESS_MESSAGE_REJECT).contains(Protocol.type(message)));
    }

    /** A value runs up to the next tag, so it may have spaces. */
    private static Map<Integer, String> pairs(String fields) {
        Map<Integer, String> pairs = new TreeMap<>();
        for (String field : fields.split(" +(?=\\d+=)")) {
            if (!field.isEmpty()) {
                String[] parts = field.split("=", 2);
                pairs.put(Integer.valueOf(parts[0]), parts[1]);
            }
        }
        return pairs;
    }

    private void tick() {
        try {
            synchronized (session) {
                session.next();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void stop() {
        if (initiator != null) {
            try {
                session.disconnect("the test says so", false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            initiator.stop(true);
            initiator = null;
        }
    }

    private final class Callbacks extends ApplicationAdapter {
        @Override
        public void toAdmin(Message message, SessionID id) {
            if (Protocol.type(message).equals(MsgType.LOGON)) {
                logonTags.forEach(message::setString);
            } else if (Protocol.type(message).equals(MsgType.REJECT)) {
                faults.add(message.toString().replace('\u0001', '|'));
            }
        }

        @Override
        public void toApp(Message message, SessionID id) {
            if (Protocol.type(message).equals(MsgType.BUSINESS_MESSAGE_REJECT)) {
                faults.add(message.toString().replace('\u0001', '|'));
            }
        }

        @Override
        public void fromAdmin(Message message, SessionID id) {
            String type = Protocol.type(message);
            if (type.equals(MsgType.REJECT)
                    || (type.equals(MsgType.LOGOUT) && !leaving)
                    || (type.equals(MsgType.HEARTBEAT) && message.isSetField(TestReqID.FIELD))) {
                received.add(message);
            }
        }

        @Override
        public void fromApp(Message message, SessionID id) {
            received.add(message);
        }
    }
}
