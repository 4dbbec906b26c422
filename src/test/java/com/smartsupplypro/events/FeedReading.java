package com.smartsupplypro.events;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Reply;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A client of the feed, which remembers how far it has read. */
public final class FeedReading {
    private String next = "evt_0";

    public List<JsonNode> news(Api admin) {
        List<JsonNode> events = new ArrayList<>();
        for (int before = -1; before < events.size(); ) {
            before = events.size();
            Reply reply = admin.get("/api/events?after=" + next).is(200).has("/missed", false);
            reply.json().get("events").forEach(events::add);
            next = reply.text("/next");
        }
        return events;
    }

    /** Each new event as its values in these fields. */
    public List<String> news(Api admin, String... fields) {
        return news(admin).stream()
                .map(event -> Reply.values(event, fields).replace('"', '\'').strip())
                .toList();
    }
}
