import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import quickfix.ApplicationAdapter;
import quickfix.DefaultMessageFactory;
import quickfix.LogFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** Logs on with QuickFIX/J, buys with a fill-and-kill order, and prints its reports. docs/fix.md says how to run it. */
public class FirstOrder extends ApplicationAdapter {
    private final BlockingQueue<Message> heard = new LinkedBlockingQueue<>();
    private final Message order = new Message();

    /** Takes PORT FIRM SYMBOL QUANTITY PRICE, and the firm's secret in CARNET_SECRET. */
    public static void main(String[] args) throws Exception {
        FirstOrder firm = new FirstOrder();
        firm.order.getHeader().setString(35, "D");
        firm.order.setString(11, UUID.randomUUID().toString());
        firm.order.setString(55, args[2]);
        firm.order.setString(54, "1");
        firm.order.setString(38, args[3]);
        firm.order.setString(40, "2");
        firm.order.setString(44, args[4]);
        firm.order.setString(59, "3");

        SessionID id = new SessionID("FIX.4.4", args[1], "CARNET");
        SessionSettings settings = new SessionSettings();
        settings.setString(id, "ConnectionType", "initiator");
        settings.setString(id, "SocketConnectHost", "127.0.0.1");
        settings.setString(id, "SocketConnectPort", args[0]);
        settings.setString(id, "HeartBtInt", "30");
        settings.setString(id, "NonStopSession", "Y");
        // A real client keeps its sequence numbers in files.
        settings.setString(id, "ResetOnLogon", "Y");
        // The default log would print every message, and so the secret in the Logon.
        LogFactory log = new SLF4JLogFactory(settings);
        SocketInitiator initiator =
                new SocketInitiator(firm, new MemoryStoreFactory(), settings, log, new DefaultMessageFactory());
        initiator.start();
        try {
            firm.printReports();
        } finally {
            initiator.stop();
        }
    }

    private void printReports() throws Exception {
        Message report;
        do {
            report = heard.poll(30, TimeUnit.SECONDS);
            if (report == null) {
                throw new IllegalStateException("no report came: check the port, the firm and its secret");
            }
            System.out.printf(
                    "ExecType=%s CumQty=%s LeavesQty=%s AvgPx=%s %s%n",
                    report.getString(150),
                    report.getString(14),
                    report.getString(151),
                    report.getString(6),
                    report.getOptionalString(58).orElse(""));
        } while (report.getInt(151) > 0);
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        if (message.getHeader().getOptionalString(35).orElseThrow().equals("A")) {
            message.setString(554, System.getenv("CARNET_SECRET"));
        }
    }

    @Override
    public void onLogon(SessionID id) {
        Session.lookupSession(id).send(order);
    }

    @Override
    public void fromApp(Message message, SessionID id) {
        if (message.getOptionalString(11).equals(order.getOptionalString(11))) {
            heard.add(message);
        }
    }
}
