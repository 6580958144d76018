package org.example.trading;

import dev.carnet.client.Logon;
import dev.carnet.client.Session;
import dev.carnet.node.EmbeddedDriver;

/** Sends one bid to a venue over UDP. What does not trade at once is cancelled when the session ends. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        String secret = System.getenv("CARNET_SECRET");
        if (args.length != 5 || secret == null) {
            System.err.println("Give CHANNEL FIRM SYMBOL QUANTITY PRICE, and the firm's secret in CARNET_SECRET.");
            System.exit(2);
        }
        Buyer buyer = new Buyer(System.out::println);
        Logon logon = Logon.to(args[0], args[1], secret).cancelOnDisconnect();
        try (EmbeddedDriver driver = EmbeddedDriver.launch();
                Session session = Session.logon(driver.aeron(), logon, buyer)) {
            buyer.bid(session, 1, args[2], Long.parseLong(args[3]), args[4]);
        }
    }
}
