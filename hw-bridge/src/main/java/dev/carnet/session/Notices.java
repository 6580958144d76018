package dev.carnet.session;

import dev.carnet.sbe.notices.ReferralRefusedWords;
import dev.carnet.sbe.notices.StrategyDefinedDecoder;
import dev.carnet.sbe.notices.StrategyDefinedWords;

/** Reads the start that all notices share, whatever their template. */
public final class Notices {
    /** The longest, with its header. */
    public static final int MAX_WORDS = ReferralRefusedWords.WORDS;

    public static final int SEQUENCE_WORD = 1;

    private Notices() {}

    public static boolean isNotice(long header) {
        return WordFrame.schemaId(header) == StrategyDefinedDecoder.SCHEMA_ID;
    }

    /** Negative for the market. */
    public static int firm(long[] notice) {
        return StrategyDefinedWords.firm(notice);
    }

    public static int instrument(long[] notice) {
        return StrategyDefinedWords.instrument(notice);
    }
}
