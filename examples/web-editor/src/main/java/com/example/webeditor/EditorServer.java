package com.example.webeditor;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.abcalc.CalculatorException;

/** Serves the page and its four JSON calls on the loopback address. */
public final class EditorServer implements AutoCloseable {
    private static final int LARGEST_REQUEST = 32 << 10;
    private static final String ACE = "/META-INF/resources/webjars/ace-builds/1.41.0/src-min-noconflict";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final Map<String, Resource> RESOURCES = Map.of(
            "/", new Resource("/page/index.html", "text/html; charset=utf-8"),
            "/style.css", new Resource("/page/style.css", "text/css; charset=utf-8"),
            "/quote.json", new Resource("/page/quote.json", "application/json"),
            "/page.js", new Resource("/page/page.js", SCRIPT),
            "/formula-field.js", new Resource("/page/formula-field.js", SCRIPT),
            "/ace.js", new Resource(ACE + "/ace.js", SCRIPT),
            "/ext-language_tools.js", new Resource(ACE + "/ext-language_tools.js", SCRIPT));

    /** Only this server's scripts may run. Ace brings its styles and icons inline. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private static final JsonMapper JSON = JsonMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    private final ExecutorService threads = Executors.newFixedThreadPool(4);
    private final HttpServer server;

    private record Resource(String path, String type) {}

    record ViewRequest(Quote quote, String explained) {}

    record CompleteRequest(Quote quote, String cell, int cursor) {}

    record SolveRequest(Quote quote, String input, String result, String target) {}

    record TranslateRequest(Quote quote, String text, String locale) {}

    /** Starts to serve on a port, or on any free one for 0. */
    EditorServer(int port) throws IOException {
        // Without the first, each answer waits 40 ms for an acknowledgement. The second ends a request that stalls.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "10");
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    /** Serves the editor until the process ends. The argument is the port. */
    public static void main(String[] args) throws IOException {
        EditorServer editor = new EditorServer(args.length == 0 ? 8080 : Integer.parseInt(args[0]));
        System.out.println("The editor is at " + editor.address() + " (Ctrl+C stops it).");
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Resource resource = RESOURCES.get(exchange.getRequestURI().getPath());
            if (exchange.getRequestMethod().equals("POST")) {
                answer(exchange);
            } else if (resource == null) {
                refuse(exchange, 404, "There is no such page.");
            } else {
                try (InputStream content = EditorServer.class.getResourceAsStream(resource.path())) {
                    send(exchange, 200, resource.type(), content.readAllBytes());
                }
            }
        }
    }

    private static void answer(HttpExchange exchange) throws IOException {
        // A browser does not let another site's page send this type.
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type == null || !type.matches("(?i)application/json\\s*(;.*)?")) {
            refuse(exchange, 415, "The request must be JSON.");
            return;
        }
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
        if (body.length > LARGEST_REQUEST) {
            refuse(exchange, 413, "The quote is too large.");
            return;
        }
        try {
            Object answer = call(exchange.getRequestURI().getPath(), body);
            send(exchange, 200, "application/json", JSON.writeValueAsBytes(answer));
        } catch (CalculatorException e) {
            refuse(exchange, 422, e.reason());
        } catch (JacksonException | IllegalArgumentException e) {
            refuse(exchange, 400, "The request is not understood.");
        }
    }

    private static Object call(String path, byte[] body) throws IOException {
        return switch (path) {
            case "/view" -> {
                ViewRequest request = read(body, ViewRequest.class);
                yield new QuoteEditor(request.quote()).view(request.explained());
            }
            case "/complete" -> {
                CompleteRequest request = read(body, CompleteRequest.class);
                yield Hints.complete(request.quote(), request.cell(), request.cursor());
            }
            case "/solve" -> {
                SolveRequest request = read(body, SolveRequest.class);
                yield new GoalSeek(request.quote()).solve(request.input(), request.result(), request.target());
            }
            case "/translate" -> {
                TranslateRequest request = read(body, TranslateRequest.class);
                yield Map.of(
                        "text",
                        request.quote()
                                .translate(request.text(), request.quote().locale(), request.locale()));
            }
            default -> throw new IllegalArgumentException("There is no such call.");
        };
    }

    private static <T> T read(byte[] body, Class<T> type) throws IOException {
        T request = JSON.readValue(body, type);
        if (request == null) {
            throw new IllegalArgumentException("The request is null.");
        }
        return request;
    }

    private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
        send(exchange, status, "application/json", JSON.writeValueAsBytes(Map.of("message", message)));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Content-Security-Policy", CONTENT_POLICY);
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
