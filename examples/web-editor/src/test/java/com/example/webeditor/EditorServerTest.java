package com.example.webeditor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorServerTest {
    private static final String JSON = "application/json";
    private static final String VIEW = """
            {"quote": {"locale": "en-US", "inputs": {"a": "1"}, "formulas": {"b": "a + 1"}}, "explained": "b"}""";

    @Test
    void refusesWhatThePageWouldNotSend() throws IOException, InterruptedException {
        try (EditorServer server = new EditorServer(0)) {
            assertEquals(200, post(server, JSON, VIEW));
            assertEquals(200, post(server, JSON + "; charset=utf-8", VIEW));
            assertEquals(200, post(server, "Application/JSON;charset=UTF-8", VIEW));
            assertEquals(415, post(server, "text/plain; " + JSON, VIEW));
            assertEquals(413, post(server, JSON, VIEW + " ".repeat(33_000)));
            assertEquals(415, post(server, "text/plain", VIEW));
            for (String body : List.of("", "null", "{}", VIEW.replace("en-US", "xx"), VIEW.replace("\"1\"", "null"))) {
                assertEquals(400, post(server, JSON, body), body);
            }
        }
    }

    private static int post(EditorServer server, String type, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve("view"))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
