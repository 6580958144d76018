package dev.carnet.referrals;

import java.time.Instant;

/**
 * Who asked something of the control plane, and when.
 *
 * @param reference the firm's own, which the answer repeats
 * @param received when the node took it, which is the time as of which it is judged
 */
public record Referral(int firm, long reference, Instant received) {}
