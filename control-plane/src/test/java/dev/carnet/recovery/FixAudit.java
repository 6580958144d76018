package dev.carnet.recovery;

import static dev.carnet.recovery.FixEngine.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.carnet.client.NodeListener;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.orders.OrderAcceptedDecoder;
import dev.carnet.sbe.orders.OrderAmendedDecoder;
import dev.carnet.sbe.orders.OrderCancelledDecoder;
import dev.carnet.sbe.orders.OrderFilledDecoder;
import dev.carnet.sbe.orders.OrderRejectedDecoder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import quickfix.Message;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CumQty;
import quickfix.field.ExecID;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MsgType;
import quickfix.field.Symbol;

/** Works out from the node's reports, with none of the gateway's code, what each firm's FIX application must hear. */
final class FixAudit implements NodeListener {
    private static final String NEW = "0";
    private static final String CANCELLED = "4";
    private static final String REPLACED = "5";
    private static final String REJECTED = "8";
    private static final String TRADE = "F";
    /** FIX 4.2's ExecTypes for a trade. */
    private static final Set<String> OLD_TRADES = Set.of("1", "2");

    private final Map<Integer, Account> accounts = new HashMap<>();

    /** One ExecutionReport, with prices in billionths. */
    private record Line(String type, long order, long lastQty, long lastPx, long cumQty, long leavesQty, long avgPx) {
        static Line of(Message report) {
            String type = text(report, ExecType.FIELD);
            return new Line(
                    OLD_TRADES.contains(type) ? TRADE : type,
                    Long.parseLong(text(report, ClOrdID.FIELD).split("-")[0]),
                    number(report, LastQty.FIELD, 0),
                    number(report, LastPx.FIELD, 9),
                    number(report, CumQty.FIELD, 0),
                    number(report, LeavesQty.FIELD, 0),
                    number(report, AvgPx.FIELD, 9));
        }

        private static long number(Message report, int tag, int decimals) {
            return new BigDecimal(report.getOptionalString(tag).orElse("0"))
                    .movePointRight(decimals)
                    .longValueExact();
        }
    }

    private static final class Account {
        final List<Line> lines = new ArrayList<>();
        final List<Long> fillTimes = new ArrayList<>();
        final Map<Long, Long> filled = new HashMap<>();
        final Map<Long, Long> paid = new HashMap<>();
    }

    /** Whether a message is the first word on a request, of which there must be just one. */
    static boolean isAnswer(Message message) {
        String type = text(message, ExecType.FIELD);
        return !isExecution(message)
                || Set.of(NEW, REJECTED, REPLACED).contains(type)
                || (type.equals(CANCELLED) && text(message, ClOrdID.FIELD).contains("-"));
    }

    /** The application heard of all that the node did, once and in order, and of nothing else. */
    void checkReports(int firm, FixEngine application) {
        List<Message> reports = application.received().stream()
                .filter(FixAudit::isExecution)
                .filter(report -> !text(report, Symbol.FIELD).equals(FixTrader.UNLISTED))
                .toList();
        List<Line> due = account(firm).lines;
        for (int i = 0; i < Math.min(due.size(), reports.size()); i++) {
            assertThat(Line.of(reports.get(i)))
                    .as("%s, report %d: %s", application.id, i, reports.get(i))
                    .isEqualTo(due.get(i));
        }
        assertThat(reports.size()).as("the reports to %s", application.id).isEqualTo(due.size());
        assertThat(reports).map(report -> text(report, ExecID.FIELD)).doesNotHaveDuplicates();
        assertThat(due).map(Line::type).contains(NEW, CANCELLED, REPLACED, REJECTED, TRADE);
    }

    /** Each request had one answer, and an order was taken or replaced for the total that the firm asked. */
    static void checkAnswers(FixEngine application, Map<String, Long> sent) {
        Map<String, Long> unanswered = new HashMap<>(sent);
        application.received().stream().filter(FixAudit::isAnswer).forEach(answer -> {
            Long total = unanswered.remove(text(answer, ClOrdID.FIELD));
            assertThat(total).as("a request still waiting for %s", answer).isNotNull();
            if (Set.of(NEW, REPLACED).contains(text(answer, ExecType.FIELD))) {
                Line line = Line.of(answer);
                assertThat(line.cumQty + line.leavesQty).as("%s", answer).isEqualTo(total);
            }
        });
        assertThat(unanswered).as("unanswered to %s", application.id).isEmpty();
    }

    long fills(int firm, long fromNs, long toNs) {
        return account(firm).fillTimes.stream()
                .filter(time -> time >= fromNs && time <= toNs)
                .count();
    }

    @Override
    public void onOrderAccepted(OrderAcceptedDecoder e) {
        note(e.firm(), NEW, e.clientOrderId(), 0, 0, e.quantity());
    }

    @Override
    public void onOrderRejected(OrderRejectedDecoder e) {
        // These two answer a cancel or a replace, and so make no ExecutionReport.
        if (e.reason() != Reason.UNKNOWN_ORDER && e.reason() != Reason.TOO_LATE) {
            note(e.firm(), REJECTED, e.clientOrderId(), 0, 0, 0);
        }
    }

    @Override
    public void onOrderAmended(OrderAmendedDecoder e) {
        note(e.firm(), REPLACED, e.clientOrderId(), 0, 0, e.quantity());
    }

    @Override
    public void onOrderCancelled(OrderCancelledDecoder e) {
        note(e.firm(), CANCELLED, e.clientOrderId(), 0, 0, 0);
    }

    @Override
    public void onOrderFilled(OrderFilledDecoder e) {
        account(e.firm()).fillTimes.add(e.time());
        note(e.firm(), TRADE, e.clientOrderId(), e.quantity(), e.price(), e.open());
    }

    private void note(int firm, String type, long order, long traded, long price, long open) {
        Account account = account(firm);
        long filled = account.filled.merge(order, traded, Long::sum);
        long paid = account.paid.merge(order, traded * price, Long::sum);
        long average = BigDecimal.valueOf(paid)
                .divide(BigDecimal.valueOf(Math.max(1, filled)), RoundingMode.HALF_EVEN)
                .longValueExact();
        account.lines.add(new Line(type, order, traded, price, filled, open, average));
    }

    private Account account(int firm) {
        return accounts.computeIfAbsent(firm, number -> new Account());
    }

    private static boolean isExecution(Message message) {
        return text(message.getHeader(), MsgType.FIELD).equals(MsgType.EXECUTION_REPORT);
    }
}
