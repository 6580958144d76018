package dev.carnet.bench.fix;

import java.net.InetSocketAddress;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.FixVersions;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.MessageStoreFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CumQty;
import quickfix.field.ExecID;
import quickfix.field.ExecType;
import quickfix.field.LeavesQty;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;
import quickfix.field.OrdType;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.Price;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.TransactTime;

/** QuickFIX/J's own acceptor, which only acknowledges each order, in the fields that the gateway uses. */
final class BareAcceptor extends ApplicationAdapter implements AutoCloseable {
    private static final SessionID ID = new SessionID(FixVersions.BEGINSTRING_FIX44, "CARNET", Initiator.FIRM);
    private static final int[] ECHOED = {
        ClOrdID.FIELD, Symbol.FIELD, Side.FIELD, OrderQty.FIELD, OrdType.FIELD, Price.FIELD
    };

    private final SocketAcceptor acceptor;
    private final Session session;
    private long orders;

    BareAcceptor(Function<SessionSettings, MessageStoreFactory> store) throws ConfigError {
        SessionSettings settings = new SessionSettings();
        settings.setString(ID, "ConnectionType", "acceptor");
        settings.setString(ID, "SocketAcceptAddress", "127.0.0.1");
        settings.setLong(ID, "SocketAcceptPort", 0);
        settings.setBool(ID, "SocketTcpNoDelay", true);
        settings.setBool(ID, "NonStopSession", true);
        acceptor = new SocketAcceptor(
                this,
                store.apply(settings),
                settings,
                new CompositeLogFactory(new LogFactory[0]),
                new DefaultMessageFactory());
        acceptor.start();
        session = acceptor.getManagedSessions().get(0);
    }

    int port() {
        return ((InetSocketAddress) acceptor.getEndpoints().iterator().next().getLocalAddress()).getPort();
    }

    @Override
    public void fromApp(Message order, SessionID from) throws FieldNotFound {
        Message report = new Message();
        report.getHeader().setString(MsgType.FIELD, MsgType.EXECUTION_REPORT);
        for (int tag : ECHOED) {
            report.setString(tag, order.getString(tag));
        }
        report.setString(OrderID.FIELD, Long.toString(++orders));
        report.setString(ExecID.FIELD, "R" + orders);
        report.setChar(ExecType.FIELD, ExecType.NEW);
        report.setChar(OrdStatus.FIELD, OrdStatus.NEW);
        report.setString(CumQty.FIELD, "0");
        report.setString(AvgPx.FIELD, "0");
        report.setString(LeavesQty.FIELD, order.getString(OrderQty.FIELD));
        report.setUtcTimeStamp(TransactTime.FIELD, LocalDateTime.now(ZoneOffset.UTC), true);
        session.send(report);
    }

    @Override
    public void close() {
        acceptor.stop(true);
    }
}
