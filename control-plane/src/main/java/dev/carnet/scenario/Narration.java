package dev.carnet.scenario;

import dev.carnet.venue.Event;
import java.io.PrintWriter;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scenario told as a story: its comments, its commands, and in sentences those of their events that are news. */
final class Narration implements Transcript {
    private static final Pattern FIELD = Pattern.compile("\\{([a-z-]+)}");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");
    private static final String BANDS = "the bands of {symbol}: X is {x-low} to {x-high}, Y is {y-low} to {y-high}";

    private final Map<String, String> bandsTold = new HashMap<>();
    private final PrintWriter out;

    Narration(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void step(Step step) {
        if (!step.comments().isEmpty()) {
            out.println();
            step.comments().forEach(out::println);
        }
        out.println("  > " + step.text());
    }

    @Override
    public void event(String file, Step step, Event event) {
        String sentence = FIELD.matcher(sentence(event)).replaceAll(field -> {
            String text = event.text(field.group(1));
            return Matcher.quoteReplacement(text.isEmpty() ? "none" : text);
        });
        if (isNews(event, sentence)) {
            out.println("      " + TIME.format(event.time()) + "  " + sentence);
        }
    }

    /** It leaves out acceptances, position reports, and bands that the feed repeats unchanged. */
    private boolean isNews(Event event, String sentence) {
        return switch (event.kind()) {
            case ACCEPTED, REPORTABLE -> false;
            case BANDS_PUBLISHED -> !sentence.equals(bandsTold.put(event.text("symbol"), sentence));
            default -> true;
        };
    }

    private static String sentence(Event event) {
        return switch (event.kind()) {
            case LISTED -> "{symbol} is listed, with a tick of {tick}";
            case STATE -> "{symbol} " + state(event.text("state"));
            case REJECTED -> "{firm}'s order {id} is rejected: {reason}";
            case AMENDED -> "{firm}'s order {id} is now {qty} at {price}";
            case REPRICED -> "the Y band stops {firm}'s order {id}, whose last {qty} rest at {price}";
            case CANCELLED -> "{firm}'s order {id} is cancelled, with {qty} open: {reason}";
            case TRADE -> trade(event);
            case BOOK -> "bids {bids}; offers {asks}";
            case BANDS -> BANDS + ", around {control}";
            case BANDS_PUBLISHED -> BANDS;
            case TRIGGERED -> "the stop {id} is triggered";
            case INDICATIVE ->
                event.text("price").equals("none")
                        ? "an auction in {symbol} would trade nothing"
                        : "an auction in {symbol} would trade at {price}";
            case MASS_CANCELLED -> "{cancelled} orders are cancelled, and {refused} could not be";
            case ALERT -> "alert {code}: {cause}";
            case APPLIED -> "the change to {target} holds from sequence number {sequence}";
            case NEGOTIATED -> "the report {id} is {status}";
            case REVIEW ->
                "{trade} at {traded} is under review; its range is {low} to {high}, so the verdict is {verdict}";
            case ADJUSTED -> "{trade} now stands at {price}, in place of {was}";
            case SETTLEMENT -> "{symbol} settles at {price}, by {method}";
            case SETTLEMENT_STEP -> "the step {step} finds {finding}";
            case SETTLEMENT_TRADE -> "it counts {trade}, {qty} at {price}";
            default -> event.toString().replace("{", "(").replace("}", ")");
        };
    }

    private static String state(String state) {
        return switch (state) {
            case "PRE_OPEN" -> "takes orders for its opening auction";
            case "NO_CANCEL" -> "takes no more cancels before the open";
            case "OPEN" -> "is open";
            case "RESERVED" -> "is reserved, and waits for another auction";
            case "CLOSED" -> "is closed";
            default -> "is {state}";
        };
    }

    private static String trade(Event event) {
        String buyer = event.text("buyer").isEmpty() ? "an implied order" : "{buyer}";
        String seller = event.text("seller").isEmpty() ? "an implied order" : "{seller}";
        String how =
                switch (event.text("kind")) {
                    case "AUCTION" -> ", in the auction";
                    case "BLOCK" -> ", as a block";
                    default -> "";
                };
        return "{trade}: " + buyer + " buys {qty} {symbol} from " + seller + " at {price}" + how;
    }
}
