package dev.carnet.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.carnet.client.Session;
import dev.carnet.device.Capacity;
import dev.carnet.journal.Entry;
import dev.carnet.journal.Setup;
import dev.carnet.log.Prefix;
import dev.carnet.log.Stream;
import dev.carnet.rules.TradingDay;
import dev.carnet.sbe.control.AbandonDecoder;
import dev.carnet.sbe.control.BookTradeDecoder;
import dev.carnet.sbe.control.CommitDecoder;
import dev.carnet.sbe.control.ExpireOrdersDecoder;
import dev.carnet.sbe.control.KeepTapeDecoder;
import dev.carnet.sbe.control.QueryBookDecoder;
import dev.carnet.sbe.control.QueryInstrumentsDecoder;
import dev.carnet.sbe.control.QueryRestingDecoder;
import dev.carnet.sbe.control.QueryStoreDecoder;
import dev.carnet.sbe.control.QueryTapeDecoder;
import dev.carnet.sbe.control.QueryWatchDecoder;
import dev.carnet.sbe.control.SetClockDecoder;
import dev.carnet.sbe.control.SetCrossRulesDecoder;
import dev.carnet.sbe.control.SetFirmDecoder;
import dev.carnet.sbe.control.SetInstrumentDecoder;
import dev.carnet.sbe.control.SetLegDecoder;
import dev.carnet.sbe.control.SetLiquidationDecoder;
import dev.carnet.sbe.control.SetPositionDecoder;
import dev.carnet.sbe.control.SetStateDecoder;
import dev.carnet.sbe.control.SetStateRuleDecoder;
import dev.carnet.sbe.control.SetStrategyDecoder;
import dev.carnet.sbe.notices.AllocatedDecoder;
import dev.carnet.sbe.notices.EmergencyMeasureDecoder;
import dev.carnet.sbe.notices.GuaranteeAnnouncedDecoder;
import dev.carnet.sbe.notices.GuaranteeEndedDecoder;
import dev.carnet.sbe.notices.GuaranteeTakenDecoder;
import dev.carnet.sbe.notices.PricesRestatedDecoder;
import dev.carnet.sbe.notices.ReferralRefusedDecoder;
import dev.carnet.sbe.notices.ReportStatusDecoder;
import dev.carnet.sbe.notices.ReviewStatusDecoder;
import dev.carnet.sbe.notices.SettledDecoder;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.notices.TradeCorrectedDecoder;
import dev.carnet.sbe.orders.AmendOrderDecoder;
import dev.carnet.sbe.orders.ArrangedOrderDecoder;
import dev.carnet.sbe.orders.BulkQuoteDecoder;
import dev.carnet.sbe.orders.CancelOrderDecoder;
import dev.carnet.sbe.orders.CrossDecoder;
import dev.carnet.sbe.orders.MassCancelDecoder;
import dev.carnet.sbe.orders.NewOrderDecoder;
import dev.carnet.sbe.orders.PingDecoder;
import dev.carnet.sbe.orders.QueryOrdersDecoder;
import dev.carnet.sbe.orders.ReplaceOrderDecoder;
import dev.carnet.sbe.referrals.ConsentToCancelDecoder;
import dev.carnet.sbe.referrals.DefineStrategyDecoder;
import dev.carnet.sbe.referrals.ReportTradeDecoder;
import dev.carnet.sbe.referrals.RequestReviewDecoder;
import dev.carnet.sbe.referrals.RetractReportDecoder;
import dev.carnet.sbe.referrals.TakeGuaranteeDecoder;
import dev.carnet.sbe.session.MarkDecoder;
import dev.carnet.sbe.session.SessionEndedDecoder;
import dev.carnet.sbe.session.SessionStartedDecoder;
import dev.carnet.text.Names;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.agrona.sbe.MessageDecoderFlyweight;

/** A record as a line. Of stored values it shows only operators' commands, so it never shows a credential. */
final class RecordText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSxxx", Locale.ROOT)
            .withZone(TradingDay.MONTREAL);

    /** How SBE's decoders describe a message: [Name](its header):field=value|field=value. */
    private static final Pattern DESCRIBED = Pattern.compile("^\\[(\\w+)]\\([^)]*\\):");

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final List<MessageDecoderFlyweight> decoders = List.of(
            new NewOrderDecoder(),
            new AmendOrderDecoder(),
            new ReplaceOrderDecoder(),
            new CancelOrderDecoder(),
            new PingDecoder(),
            new BulkQuoteDecoder(),
            new MassCancelDecoder(),
            new QueryOrdersDecoder(),
            new SetClockDecoder(),
            new QueryBookDecoder(),
            new CommitDecoder(),
            new AbandonDecoder(),
            new QueryInstrumentsDecoder(),
            new QueryStoreDecoder(),
            new SetInstrumentDecoder(),
            new SetStateDecoder(),
            new SetStateRuleDecoder(),
            new SetFirmDecoder(),
            new ExpireOrdersDecoder(),
            new ArrangedOrderDecoder(),
            new CrossDecoder(),
            new DefineStrategyDecoder(),
            new ReportTradeDecoder(),
            new RetractReportDecoder(),
            new TakeGuaranteeDecoder(),
            new QueryTapeDecoder(),
            new QueryWatchDecoder(),
            new SetStrategyDecoder(),
            new SetLegDecoder(),
            new SetCrossRulesDecoder(),
            new BookTradeDecoder(),
            new KeepTapeDecoder(),
            new QueryRestingDecoder(),
            new SetLiquidationDecoder(),
            new SetPositionDecoder(),
            new ReferralRefusedDecoder(),
            new StrategyDefinedDecoder(),
            new ReportStatusDecoder(),
            new GuaranteeAnnouncedDecoder(),
            new GuaranteeTakenDecoder(),
            new GuaranteeEndedDecoder(),
            new AllocatedDecoder(),
            new SettledDecoder(),
            new EmergencyMeasureDecoder(),
            new RequestReviewDecoder(),
            new ConsentToCancelDecoder(),
            new ReviewStatusDecoder(),
            new TradeCorrectedDecoder(),
            new PricesRestatedDecoder(),
            new MarkDecoder(),
            new SessionStartedDecoder(),
            new SessionEndedDecoder());

    String of(Entry entry) {
        Stream stream = entry.stream();
        String what = stream == null
                ? "venue " + own(entry)
                : Names.of(stream) + " session=" + entry.session() + " " + frame(entry) + prefix(entry);
        return entry.number() + " " + TIME.format(Instant.EPOCH.plusNanos(entry.timeNs())) + " "
                + UNPRINTABLE.matcher(what).replaceAll("?");
    }

    /** A label is any bytes, so it is shown in hexadecimal, less its padding. */
    private static String prefix(Entry entry) {
        if (entry.offeredStream() != Stream.TAGGED) {
            return "";
        }
        String number = " number=" + Prefix.number(entry.buffer(), entry.offeredOffset());
        if (!Prefix.isLabelled(entry.buffer(), entry.offeredOffset())) {
            return number;
        }
        byte[] label = new byte[Session.LABEL_BYTES];
        entry.buffer().getBytes(entry.offeredOffset() + Prefix.LABEL_AT, label);
        int end = label.length;
        while (end > 0 && label[end - 1] == 0) {
            end--;
        }
        return number + " label=" + HexFormat.of().formatHex(label, 0, end);
    }

    private static String own(Entry entry) {
        Setup setup = entry.setup();
        if (setup == null) {
            return "Stop";
        }
        Capacity sizes = setup.capacity();
        return "Start instruments=" + sizes.instruments() + " firms=" + sizes.firms() + " orders=" + sizes.orders()
                + " pages=" + sizes.pages() + " clockOffset=" + setup.clockOffsetNs();
    }

    private String frame(Entry entry) {
        return Frames.put(entry)
                .map(RecordText::put)
                .or(() -> message(entry))
                .orElse("Unreadable bytes=" + entry.length());
    }

    private static String put(Frames.Put put) {
        String start = "Put key=" + put.key() + " bytes=" + put.value().length;
        return put.key().equals(Export.COMMAND)
                ? start + " text=" + new String(put.value(), UTF_8).replace("\n", "\\n")
                : start;
    }

    private Optional<String> message(Entry entry) {
        try {
            return decoders.stream()
                    .filter(decoder -> Frames.wrap(entry, decoder))
                    .findFirst()
                    .map(decoder -> DESCRIBED
                            .matcher(decoder.toString())
                            .replaceFirst("$1 ")
                            .replace('|', ' ')
                            .replace("=" + Long.MIN_VALUE, "=none")
                            .strip());
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }
}
