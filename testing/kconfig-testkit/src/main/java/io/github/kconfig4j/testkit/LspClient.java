package io.github.kconfig4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Talks to a language server as an editor does, in plain JSON. Files are named from the root. For one thread. */
public final class LspClient {
    private static final int TIMEOUT_SECONDS = 60;
    private static final JsonObject END = new JsonObject();

    /** What the server has shown to the user so far. */
    public final List<String> messages = new ArrayList<>();

    private final Path root;
    private final OutputStream toServer;
    private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, JsonObject> published = new HashMap<>();
    private final Gson gson = new Gson();
    private int count;

    /** Starts the exchange. {@code more} are further parameters of {@code initialize}. */
    public LspClient(Path root, InputStream fromServer, OutputStream toServer, Map<String, ?> more) {
        this.root = root;
        this.toServer = toServer;
        Thread listener = new Thread(() -> listen(new BufferedInputStream(fromServer)));
        listener.setDaemon(true);
        listener.start();
        Map<String, Object> params =
                new HashMap<>(Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of()));
        params.putAll(more);
        ask("initialize", params);
        tell("initialized", Map.of());
    }

    public String uri(String file) {
        return root.resolve(file).toUri().toString();
    }

    /** Opens a file, or replaces its text without saving it. */
    public void type(String file, String text) {
        Integer before = versions.put(file, ++count);
        if (before == null) {
            tell(
                    "textDocument/didOpen",
                    Map.of("textDocument", Map.of("uri", uri(file), "version", count, "languageId", "", "text", text)));
        } else {
            tell(
                    "textDocument/didChange",
                    Map.of(
                            "textDocument",
                            Map.of("uri", uri(file), "version", count),
                            "contentChanges",
                            List.of(Map.of("text", text))));
        }
    }

    public void close(String file) {
        versions.remove(file);
        published.remove(uri(file));
        tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(file))));
    }

    /** Waits for diagnostics that pass a test. For an open file they must be those of its last text. */
    public JsonArray diagnostics(String file, Predicate<JsonArray> test) {
        while (true) {
            JsonObject last = published.get(uri(file));
            Integer version = versions.get(file);
            if (last != null
                    && (version == null || gson.toJsonTree(version).equals(last.get("version")))
                    && test.test(last.getAsJsonArray("diagnostics"))) {
                return last.getAsJsonArray("diagnostics");
            }
            receive();
        }
    }

    /** Asks about a file. */
    public JsonElement ask(String method, String file, Map<String, ?> more) {
        Map<String, Object> params = new HashMap<>(more);
        params.put("textDocument", Map.of("uri", uri(file)));
        return ask("textDocument/" + method, params);
    }

    /** Returns the result, or throws {@link IllegalStateException} with the server's error. */
    public JsonElement ask(String method, Map<String, ?> params) {
        int id = ++count;
        send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
        JsonObject answer = receive();
        while (!gson.toJsonTree(id).equals(answer.get("id"))) {
            answer = receive();
        }
        if (answer.has("error")) {
            throw new IllegalStateException(
                    answer.getAsJsonObject("error").get("message").getAsString());
        }
        return answer.get("result");
    }

    public void tell(String method, Map<String, ?> params) {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    private void send(Map<String, ?> message) {
        byte[] body = gson.toJson(message).getBytes(UTF_8);
        try {
            toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
            toServer.write(body);
            toServer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonObject receive() {
        JsonObject message;
        try {
            message = inbox.poll(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
        if (message == null || message.isEmpty()) {
            throw new AssertionError("the server has ended or is silent; it said " + messages + " and " + published);
        }
        String method = message.has("method") ? message.get("method").getAsString() : "";
        JsonObject params = message.getAsJsonObject("params");
        if (method.equals("textDocument/publishDiagnostics")) {
            published.put(params.get("uri").getAsString(), params);
        } else if (method.equals("window/showMessage")) {
            messages.add(params.get("message").getAsString());
        }
        return message;
    }

    private void listen(InputStream in) {
        StringBuilder header = new StringBuilder();
        try {
            for (int next; (next = in.read()) >= 0; ) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString().replaceAll("(?s)Content-Length: (\\d+).*", "$1"));
                    inbox.add(JsonParser.parseString(new String(in.readNBytes(length), UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException closed) {
            // Whoever waits hears of the end.
        }
        inbox.add(END);
    }
}
