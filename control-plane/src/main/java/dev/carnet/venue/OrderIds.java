package dev.carnet.venue;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The client order id that a label stands for, whichever firm uses it. A whole number is itself, so operators can name
 * the orders of firms' sessions. A short label is spelled out in the id, and needs no storing. Any other is hashed, and
 * kept in the store while it is in use.
 */
public final class OrderIds {
    static final String KEY = "label/";

    private static final String LETTERS = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,18}");
    private static final int LETTER_BITS = 6;
    private static final int BITS = 60;
    private static final long BODY = (1L << BITS) - 1;
    private static final long HASHED = 0xAL << BITS;
    private static final long SPELLED = 0xBL << BITS;

    private OrderIds() {}

    /**
     * The label of an id that is not a quote's.
     *
     * @param store gives a key's value, or no bytes
     */
    public static String label(long id, Function<String, byte[]> store) {
        if (isHashed(id)) {
            byte[] stored = store.apply(KEY + id);
            return stored.length == 0 ? Long.toString(id) : Fields.required(Fields.read(stored), "label");
        }
        if ((id & ~BODY) != SPELLED) {
            return Long.toString(id);
        }
        StringBuilder letters = new StringBuilder();
        for (long rest = id & BODY; rest % (1 << LETTER_BITS) != 0; rest >>= LETTER_BITS) {
            letters.append(LETTERS.charAt((int) (rest % (1 << LETTER_BITS)) - 1));
        }
        String label = letters.toString();
        return !label.isEmpty() && of(label) == id ? label : Long.toString(id);
    }

    public static long of(String label) {
        return number(label).or(() -> spelled(label)).orElseGet(() -> hashed(label));
    }

    /** Whether an id is one that firms' own numbers are unlikely to reach. */
    static boolean isOfText(long id) {
        return isHashed(id) || (id & ~BODY) == SPELLED;
    }

    static boolean isHashed(long id) {
        return (id & ~BODY) == HASHED;
    }

    private static Optional<Long> number(String label) {
        try {
            return NUMBER.matcher(label).matches() ? Optional.of(Long.parseLong(label)) : Optional.empty();
        } catch (NumberFormatException tooLarge) {
            return Optional.empty();
        }
    }

    private static Optional<Long> spelled(String label) {
        if (label.length() > BITS / LETTER_BITS) {
            return Optional.empty();
        }
        long id = SPELLED;
        for (int i = 0; i < label.length(); i++) {
            long letter = LETTERS.indexOf(label.charAt(i)) + 1L;
            if (letter == 0) {
                return Optional.empty();
            }
            id |= letter << (LETTER_BITS * i);
        }
        return Optional.of(id);
    }

    private static long hashed(String label) {
        return HASHED | (Digest.of(label).getLong() & BODY);
    }
}
