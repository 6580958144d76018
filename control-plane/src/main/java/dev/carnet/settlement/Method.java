package dev.carnet.settlement;

/** What gave a settlement price. */
public enum Method {
    VWAP,
    VWAP_EXTENDED,
    LAST_TRADE,
    BOOKED_BID,
    BOOKED_ASK,
    SPREAD,
    PREVIOUS_SPREAD,
    STANDARD_CONTRACT,
    NEAREST_QUOTE,
    THEORETICAL,
    MANUAL,
    /** There is no price yet. */
    NEEDS_OFFICIAL,
    /** An expired contract's, which no daily procedure gives. */
    FINAL
}
