package dev.carnet.recovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldMap;
import quickfix.FileStoreFactory;
import quickfix.FixVersions;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.field.ClOrdID;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.PossDupFlag;
import quickfix.field.RawData;
import quickfix.field.RawDataLength;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.Text;

/** A firm's stock QuickFIX/J engine, which keeps its numbers and messages in files. Its application drops no repeat. */
final class FixEngine extends ApplicationAdapter implements AutoCloseable {
    private static final String LAST_WORD = "LAST";

    final SessionID id;
    final AtomicInteger requestsResent = new AtomicInteger();
    /** Session-level rejections and complaints, whichever side made them. */
    final Queue<String> rejects = new ConcurrentLinkedQueue<>();

    private final Queue<Message> received = new ConcurrentLinkedQueue<>();
    private final Path store;
    private final String secret;
    private SocketInitiator initiator;
    private Session session;
    private volatile boolean statusCame;

    FixEngine(Path store, SessionID id, String secret) {
        this.store = store;
        this.id = id;
        this.secret = secret;
    }

    static String text(FieldMap fields, int tag) {
        return fields.getOptionalString(tag).orElse("");
    }

    void connect(int port) throws ConfigError {
        SessionSettings settings = new SessionSettings();
        settings.setString(id, "ConnectionType", "initiator");
        settings.setString(id, "SocketConnectHost", "127.0.0.1");
        settings.setLong(id, "SocketConnectPort", port);
        settings.setString(id, "FileStorePath", store.toString());
        settings.setLong(id, "HeartBtInt", 30);
        settings.setLong(id, "LogonTimeout", 60);
        settings.setLong(id, "ReconnectInterval", 600);
        settings.setBool(id, "NonStopSession", true);
        initiator = new SocketInitiator(
                this,
                new FileStoreFactory(settings),
                settings,
                new SLF4JLogFactory(settings),
                new DefaultMessageFactory());
        initiator.start();
        session = Session.lookupSession(id);
    }

    boolean isLoggedOn() {
        return session.isLoggedOn();
    }

    /** With no connection the message is only stored, and goes when the venue asks for it. */
    void send(Message request) {
        session.send(request);
    }

    List<Message> received() {
        return List.copyOf(received);
    }

    /** Asks after no order in particular, and gives whether that has been answered. */
    BooleanSupplier askStatus() {
        Message request = new Message();
        request.getHeader().setString(MsgType.FIELD, MsgType.ORDER_STATUS_REQUEST);
        request.setString(ClOrdID.FIELD, LAST_WORD);
        request.setString(Symbol.FIELD, FixTrader.UNLISTED);
        request.setChar(Side.FIELD, Side.BUY);
        send(request);
        return () -> statusCame;
    }

    @Override
    public void toAdmin(Message message, SessionID to) {
        fromAdmin(message, to);
        if (!text(message.getHeader(), MsgType.FIELD).equals(MsgType.LOGON)) {
            return;
        }
        if (id.getBeginString().equals(FixVersions.BEGINSTRING_FIX42)) {
            message.setInt(RawDataLength.FIELD, secret.length());
            message.setString(RawData.FIELD, secret);
        } else {
            message.setString(Password.FIELD, secret);
        }
    }

    @Override
    public void fromAdmin(Message message, SessionID from) {
        String type = text(message.getHeader(), MsgType.FIELD);
        if (type.equals(MsgType.REJECT) || (type.equals(MsgType.LOGOUT) && message.isSetField(Text.FIELD))) {
            rejects.add(message.toString().replace('\u0001', '|'));
        }
    }

    @Override
    public void toApp(Message message, SessionID to) {
        if (message.getHeader().isSetField(PossDupFlag.FIELD)) {
            requestsResent.incrementAndGet();
        }
    }

    @Override
    public void fromApp(Message message, SessionID from) {
        if (text(message, ClOrdID.FIELD).equals(LAST_WORD)) {
            statusCame = true;
        } else {
            received.add(message);
        }
    }

    @Override
    public void close() {
        if (initiator != null) {
            initiator.stop(true);
            initiator = null;
        }
    }
}
