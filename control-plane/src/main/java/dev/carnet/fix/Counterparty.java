package dev.carnet.fix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/**
 * Who has logged on, and for what.
 *
 * @param firm in upper case
 */
record Counterparty(String firm, Version version, boolean copy, boolean cancelOnDisconnect) {
    static final String ORDER_ENTRY = "CARNET";
    static final String DROP_COPY = "CARNET-COPY";
    static final int CANCEL_ON_DISCONNECT = 9001;

    /** Names the session's file, on any file system. */
    String sessionName() {
        return URLEncoder.encode(firm, UTF_8) + "." + version + (copy ? ".copy" : "");
    }

    /** What only one connection may hold at a time. A firm has one session for orders, whichever its version. */
    String seat() {
        return copy ? sessionName() : firm;
    }
}
