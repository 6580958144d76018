package dev.carnet.client;

/**
 * What an instrument asks of prearranged orders, committed orders and crosses. Any number may be {@link Prices#NONE}.
 *
 * @param delayNs between two prearranged orders; none if the instrument takes none
 * @param noDelayFrom the quantity from which there is no delay
 * @param committedFrom the least quantity of a committed order or a cross; none if the instrument takes neither
 * @param clientFirst whether a client's order may not be second to a non-client's
 */
public record CrossRules(long delayNs, long noDelayFrom, long committedFrom, boolean clientFirst) {
    /** Those of an instrument that has been given none. */
    public static final CrossRules NOTHING_ALLOWED = new CrossRules(Prices.NONE, Prices.NONE, Prices.NONE, false);
}
