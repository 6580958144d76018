package dev.carnet.bench.console;

import dev.carnet.text.Names;

/** What the console's market and instrument views ask, and how often. */
enum Poll {
    OVERVIEW("sort=attention skip=0 limit=50", 2),
    LADDER(BusyVenue.symbol(Load.BUSIEST) + " levels=8", 1),
    CHART(BusyVenue.symbol(Load.BUSIEST), 4),
    TRADES("symbol=" + BusyVenue.symbol(Load.BUSIEST) + " limit=8", 4);

    final String command;
    final int everyHalfSeconds;

    Poll(String operands, int everyHalfSeconds) {
        command = Names.of(this) + " " + operands;
        this.everyHalfSeconds = everyHalfSeconds;
    }
}
