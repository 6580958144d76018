package dev.carnet.referrals;

import dev.carnet.rules.Refusal;
import dev.carnet.sbe.MessageHeaderDecoder;
import dev.carnet.sbe.Reason;
import dev.carnet.venue.Venue;
import java.util.function.Supplier;
import org.agrona.DirectBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;

/** A message of the referrals schema, and who judges it. */
public record ReferralType<D extends MessageDecoderFlyweight>(Supplier<D> decoder, Judge<D> judge) {
    /** Deals with one kind of request. */
    public interface Judge<D> {
        /**
         * Stages the answer, or throws {@link Refusal}. The next commit takes the referral out of the inbox, so a judge
         * that commits does so once, and reads the whole request first.
         */
        void judge(Venue venue, Referral referral, D request);
    }

    int templateId() {
        return decoder.get().sbeTemplateId();
    }

    /** The buffer holds the frame and no more, so a group that claims too much fails as it is read. */
    void deliver(Venue venue, Referral referral, DirectBuffer frame) {
        MessageHeaderDecoder header = new MessageHeaderDecoder().wrap(frame, 0);
        D request = decoder.get();
        if (header.blockLength() < request.sbeBlockLength()
                || header.encodedLength() + header.blockLength() > frame.capacity()) {
            throw truncated();
        }
        request.wrap(frame, header.encodedLength(), header.blockLength(), header.version());
        try {
            judge.judge(venue, referral, request);
        } catch (IndexOutOfBoundsException e) {
            throw truncated();
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new Refusal(Reason.UNKNOWN_VALUE, "a field is out of range: " + e.getMessage());
        }
    }

    private static Refusal truncated() {
        return new Refusal(Reason.TRUNCATED_FRAME, "the frame is too short for its fields");
    }
}
