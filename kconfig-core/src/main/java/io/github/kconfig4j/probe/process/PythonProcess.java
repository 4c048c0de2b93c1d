package io.github.kconfig4j.probe.process;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The one Python process of a load. functions_server.py describes the messages. For one thread. */
public final class PythonProcess implements AutoCloseable {
    /** {@code text} is a result or, if it {@code failed}, the reason. {@code printed} is what the module printed meanwhile. */
    public record Answer(boolean failed, String text, String printed) {}

    private static final int MAX_TEXT = 1 << 20;
    private static final int MAX_GREETING = 4096;
    private static final long EXIT_MILLIS = 500;

    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final Duration timeout;

    /** Reading and writing a pipe have no time limit of their own. */
    private final ExecutorService talker = Executors.newSingleThreadExecutor(new Daemons("kconfig-python"));

    private boolean stuck;

    /** Starts Python, which searches {@code folders} for the module after its own path. */
    public PythonProcess(
            Shell given,
            Path directory,
            Map<String, String> environment,
            Duration timeout,
            String module,
            List<Path> folders)
            throws IOException {
        // A shell of the caller's own may be there to confine commands, and Python would slip past it.
        if (!(given instanceof ProcessShell shell) || !shell.program.matches("(.*[/\\\\])?(ba|da|z|k|a)?sh(\\.exe)?")) {
            throw new IOException(
                    given instanceof DenyingShell
                            ? "running commands is turned off, and Python with them"
                            : "Python cannot run through a shell of your own; give the function to Loader.function");
        }
        this.timeout = timeout;
        List<String> command = new ArrayList<>(List.of(
                interpreter(environment), "-B", "-c", "import os; exec(os.environ.pop('KCONFIG4J_SERVER'))", module));
        folders.forEach(folder -> command.add(folder.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        if (directory.getFileSystem().equals(FileSystems.getDefault())) {
            builder.directory(directory.toFile());
        }
        ProcessShell.setEnvironment(builder.environment(), environment);
        try (InputStream script = requireNonNull(getClass().getResourceAsStream("functions_server.py"))) {
            builder.environment().put("KCONFIG4J_SERVER", Text.decode(script.readAllBytes()));
        }
        process = builder.start();
        in = new DataInputStream(process.getInputStream());
        out = new DataOutputStream(process.getOutputStream());
    }

    /** ProcessBuilder would search this JVM's PATH, and miss a virtual environment that only the load's names. */
    private static String interpreter(Map<String, String> environment) throws IOException {
        String named = environment.getOrDefault("PYTHON_EXECUTABLE", "");
        if (new File(named).isAbsolute()) {
            return named;
        }
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        for (String name : named.isEmpty() ? List.of("python3", "python", "python.exe") : List.of(named)) {
            for (String folder : path.split(File.pathSeparator, -1)) {
                File program = new File(folder, name);
                if (program.isAbsolute() && program.isFile() && program.canExecute()) {
                    return program.toString();
                }
            }
        }
        throw new IOException("there is no " + (named.isEmpty() ? "python3" : named) + " on the PATH");
    }

    /** Waits until the module is imported. The result is its functions' names, one a line. */
    public Answer load() throws IOException {
        return within(() -> {
            ByteArrayOutputStream greeting = new ByteArrayOutputStream();
            for (int next; (next = in.read()) != 0; greeting.write(next)) {
                if (next < 0 || greeting.size() == MAX_GREETING) {
                    return new Answer(true, "Python did not start", Text.decode(greeting.toByteArray()));
                }
            }
            return read();
        });
    }

    public Answer call(Location place, String name, List<String> arguments) throws IOException {
        List<String> request = new ArrayList<>(List.of(place.file(), Integer.toString(place.line()), name));
        request.addAll(arguments);
        return within(() -> {
            out.writeInt(request.size());
            for (String text : request) {
                byte[] bytes = Text.encode(text);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
            out.flush();
            return read();
        });
    }

    private Answer read() throws IOException {
        String[] parts = new String[in.readInt()];
        for (int i = 0; i < parts.length; i++) {
            int length = in.readInt();
            if (length > MAX_TEXT) {
                return new Answer(true, "its result is larger than the limit of 1 MiB", "");
            }
            parts[i] = Text.decode(in.readNBytes(length));
        }
        return new Answer(!parts[0].equals("value"), parts[1], parts[2]);
    }

    private Answer within(Callable<Answer> exchange) throws IOException {
        stuck = true;
        try {
            Answer answer = talker.submit(exchange).get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
            stuck = false;
            return answer;
        } catch (TimeoutException e) {
            throw new IOException(
                    "it did not answer within the limit of " + timeout.toMillis() / 1000.0 + " s (the shell timeout)",
                    e);
        } catch (ExecutionException e) {
            throw new IOException("Python ended" + (hasEnded() ? " with status " + process.exitValue() : ""), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("it was interrupted", e);
        }
    }

    private boolean hasEnded() {
        try {
            return process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        try {
            // At the end of its input Python ends in order, so the module can finish its files.
            if (!stuck) {
                out.close();
                hasEnded();
            }
        } catch (IOException endedAlready) {
            // Then there is nothing to wait for.
        }
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        talker.shutdownNow();
    }
}
