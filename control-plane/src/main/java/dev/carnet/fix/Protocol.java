package dev.carnet.fix;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.DefaultDataDictionaryProvider;
import quickfix.DefaultSessionFactory;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageFactory;
import quickfix.MessageStore;
import quickfix.MessageUtils;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgType;
import quickfix.field.Text;

/** How the gateway sets up QuickFIX/J, and reads what its session layer has yet to check. */
final class Protocol {
    private Protocol() {}

    /** A session that never ends by schedule, and logs nothing, since a Logon holds a secret. */
    static Session session(Admission admission, Application application, MessageStore store) {
        SessionID named = admission.sessionId();
        SessionID id = new SessionID(named.getBeginString(), named.getSenderCompID(), named.getTargetCompID());
        SessionSettings settings = new SessionSettings();
        settings.setString(id, SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE);
        settings.setBool(id, Session.SETTING_NON_STOP_SESSION, true);
        Session session;
        try {
            session = new DefaultSessionFactory(application, unused -> store, null, new Untyped()).create(id, settings);
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
        DataDictionary dictionary = Dictionary.of(admission.who().version());
        DefaultDataDictionaryProvider dictionaries =
                (DefaultDataDictionaryProvider) session.getDataDictionaryProvider();
        dictionaries.addTransportDictionary(id.getBeginString(), dictionary);
        dictionaries.addApplicationDictionary(MessageUtils.toApplVerID(id.getBeginString()), dictionary);
        session.setHeartBeatInterval(number(admission.logon(), HeartBtInt.FIELD));
        return session;
    }

    /** Empty if the frame is garbled. */
    static Optional<Message> parse(String frame, @Nullable DataDictionary dictionary) {
        try {
            return Optional.of(new Message(frame, dictionary, true));
        } catch (InvalidMessage | RuntimeException garbled) {
            return Optional.empty();
        }
    }

    static String type(Message message) {
        return Fields.text(message.getHeader(), MsgType.FIELD);
    }

    /** Negative if the field is absent, or is no number. */
    static int number(FieldMap fields, int tag) {
        try {
            return fields.getInt(tag);
        } catch (FieldNotFound | FieldException e) {
            return -1;
        }
    }

    static Message logout(String cause) {
        Message logout = Outbox.message(MsgType.LOGOUT);
        logout.setString(Text.FIELD, cause.replaceAll("\\p{Cntrl}", " "));
        return logout;
    }

    /** The gateway reads and writes fields by tag, so it needs no classes for each version's messages. */
    private static final class Untyped implements MessageFactory {
        @Override
        public Message create(String beginString, String msgType) {
            return Outbox.message(msgType);
        }

        @Override
        public @Nullable Group create(String beginString, String msgType, int countTag) {
            return null;
        }
    }
}
