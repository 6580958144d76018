package dev.carnet.negotiated;

import static dev.carnet.sbe.Reason.FIRM_DISABLED;
import static dev.carnet.sbe.Reason.UNKNOWN_INSTRUMENT;
import static dev.carnet.sbe.Reason.UNKNOWN_VALUE;

import dev.carnet.client.Prices;
import dev.carnet.referrals.Referral;
import dev.carnet.referrals.ReferralType;
import dev.carnet.rules.Refusal;
import dev.carnet.sbe.Side;
import dev.carnet.sbe.TradeKind;
import dev.carnet.sbe.orders.AccountType;
import dev.carnet.sbe.referrals.ReportTradeDecoder;
import dev.carnet.sbe.referrals.RetractReportDecoder;
import dev.carnet.sbe.referrals.TakeGuaranteeDecoder;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Judges firms' own requests by the code that judges supervisors' commands. */
final class Referrals {
    static final List<ReferralType<?>> TYPES = List.of(
            new ReferralType<>(ReportTradeDecoder::new, Referrals::report),
            new ReferralType<>(RetractReportDecoder::new, Referrals::retract),
            new ReferralType<>(TakeGuaranteeDecoder::new, Referrals::take));

    private Referrals() {}

    private static void report(Venue venue, Referral referral, ReportTradeDecoder report) {
        TradeKind kind = report.kind();
        Refusal.unless(Deal.KINDS.contains(kind), UNKNOWN_VALUE, "the kind is not BLOCK or a later one");
        Refusal.unless(report.side() != Side.NULL_VAL, UNKNOWN_VALUE, "the side is missing");
        Party party = new Party(firm(venue, referral), label(referral), report.side(), known(report.account()));
        Refusal.unless(venue.listings().has(report.instrument()), UNKNOWN_INSTRUMENT, "the instrument is not listed");
        String other = venue.firms()
                .find(report.counterparty())
                .orElseThrow(() -> new Refusal(FIRM_DISABLED, "there is no firm " + report.counterparty()))
                .name();
        Deal deal = new Deal(
                kind,
                venue.listings().get(report.instrument()).symbol(),
                report.quantity(),
                Prices.fromWire(report.price()),
                party.side() == Side.BUY ? party.firm() : other,
                party.side() == Side.BUY ? other : party.firm(),
                kind == TradeKind.BASIS_CROSS ? Optional.of(cash(report, venue.today())) : Optional.empty());
        Instant executed = report.executed() == 0 ? referral.received() : Instant.EPOCH.plusNanos(report.executed());
        venue.announce(new Reporting(new Market(venue), deal, referral.received()).report(List.of(party), executed));
    }

    private static Deal.Cash cash(ReportTradeDecoder report, LocalDate today) {
        return new Deal.Cash(
                Prices.fromWire(report.cashPrice()),
                Prices.fromWire(report.coverage()),
                Prices.fromWire(report.correlation()),
                Prices.fromWire(report.bought()),
                report.cashDay() == 0 ? today : LocalDate.ofEpochDay(report.cashDay()));
    }

    private static void retract(Venue venue, Referral referral, RetractReportDecoder unused) {
        venue.announce(new Reports(new Market(venue)).withdraw(firm(venue, referral), label(referral)));
    }

    private static void take(Venue venue, Referral referral, TakeGuaranteeDecoder request) {
        TakeGuarantee claim = new TakeGuarantee(
                request.guarantee(),
                request.quantity(),
                label(referral),
                firm(venue, referral),
                known(request.account()));
        venue.announce(new Guarantees(new Market(venue)).take(claim, referral.received()));
    }

    private static AccountType known(AccountType account) {
        Refusal.unless(account != AccountType.NULL_VAL, UNKNOWN_VALUE, "the account type is missing");
        return account;
    }

    private static String firm(Venue venue, Referral referral) {
        return venue.firms().name(referral.firm());
    }

    private static String label(Referral referral) {
        return Long.toString(referral.reference());
    }
}
