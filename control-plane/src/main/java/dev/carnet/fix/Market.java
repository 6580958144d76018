package dev.carnet.fix;

import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.client.SessionListener;
import io.aeron.Aeron;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The venue as the gateway reaches it.
 *
 * @param channels one for each shard
 * @param replicated whether a firm may also have used another gateway
 */
public record Market(Aeron aeron, List<String> channels, boolean replicated) {
    public Market {
        channels = List.copyOf(channels);
    }

    Session logon(
            int shard,
            String firm,
            String secret,
            UnaryOperator<Logon> terms,
            SessionListener listener,
            Runnable waiting) {
        return Session.logon(aeron, terms.apply(Logon.to(channels.get(shard), firm, secret)), listener, waiting);
    }
}
