package dev.carnet.referrals;

import dev.carnet.rules.Refusal;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.Reason;
import dev.carnet.sbe.notices.ReferralRefusedEncoder;
import dev.carnet.sbe.orders.ReferredDecoder;
import dev.carnet.venue.Notice;
import dev.carnet.venue.Venue;
import java.time.Instant;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** A referral as it lies in the node's store: the node's receipt, and then the firm's frame. */
public record Letter(String key, long sequence, Referral referral, DirectBuffer frame) {
    /** What the keys of the inbox start with. */
    public static final String PREFIX = "inbox/";

    public static Letter read(String key, byte[] value) {
        ReferredDecoder receipt =
                new ReferredDecoder().wrapAndApplyHeader(new UnsafeBuffer(value), 0, new MessageHeaderDecoder());
        return new Letter(
                key,
                receipt.sequence(),
                new Referral(receipt.firm(), receipt.reference(), Instant.ofEpochSecond(0, receipt.time())),
                new UnsafeBuffer(value, receipt.limit(), value.length - receipt.limit()));
    }

    /** Has its judge stage the answer, which takes it out of the inbox. */
    public void answer(Venue venue, List<ReferralType<?>> types) {
        int template = new MessageHeaderDecoder().wrap(frame, 0).templateId();
        venue.store().remove(key);
        types.stream()
                .filter(type -> type.templateId() == template)
                .findFirst()
                .orElseThrow(() -> new Refusal(Reason.UNKNOWN_TEMPLATE, "no referral has template " + template))
                .deliver(venue, referral, frame);
    }

    /** Stages a refusal, which takes it out of the inbox. */
    public void refuse(Venue venue, Refusal refusal) {
        venue.store().remove(key);
        venue.control()
                .notice(
                        new ReferralRefusedEncoder(),
                        notice -> notice.reference(referral.reference())
                                .firm(referral.firm())
                                .instrument(Notice.NO_INSTRUMENT)
                                .reason(refusal.reason())
                                .cause(Notice.text(
                                        String.valueOf(refusal.getMessage()), ReferralRefusedEncoder.causeLength())));
        venue.announce(venue.rejection(refusal)
                .with("firm", venue.firms().name(referral.firm()))
                .with("reference", referral.reference()));
    }
}
