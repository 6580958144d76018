package dev.carnet.scenario;

import dev.carnet.text.Json;
import dev.carnet.venue.Event;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** One JSON object a line for each event. */
record JsonTranscript(PrintWriter out) implements Transcript {
    @Override
    public void event(String file, Step step, Event event) {
        Map<String, Object> source = new LinkedHashMap<>();
        source.put("file", file);
        source.put("line", step.line());
        out.print(Json.of(event.flat(source)) + "\n");
    }
}
