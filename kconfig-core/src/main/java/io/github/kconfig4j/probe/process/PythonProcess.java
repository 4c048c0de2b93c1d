package io.github.kconfig4j.probe.process;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The one Python process of a load. functions_server.py describes the messages. For one thread. */
public final class PythonProcess implements AutoCloseable {
    /** {@code text} is a result or, if it {@code failed}, the reason. {@code printed} is what the module printed meanwhile. */
    public record Answer(boolean failed, String text, String printed) {}

    private static final int MAX_TEXT = 1 << 20;
    private static final int MAX_GREETING = 4096;
    private static final long EXIT_MILLIS = 500;

    /** Waking another process costs far more than a usual call, so calls travel together. */
    private static final int BATCH = 64;

    private final Process process;
    private final TimedOutput output;
    private final DataInputStream in;
    private final OutputStream out;

    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private int unsentCalls;

    /** How many answers Python is working on. The first is that of the import. */
    private int underWay = 1;

    private boolean greeted;
    private boolean hasFailed;
    private final Deque<Answer> received = new ArrayDeque<>();
    private @Nullable List<ProcessHandle> descendants;

    /** Starts Python, which searches {@code folders} for the module after its own path. Its first answer is the functions' names, one a line. */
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
        List<String> command = new ArrayList<>(List.of(
                interpreter(environment, directory),
                "-B",
                "-c",
                "import os; exec(os.environ.pop('KCONFIG4J_SERVER'))",
                module));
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
        output = new TimedOutput(process, timeout);
        in = new DataInputStream(new BufferedInputStream(output));
        out = process.getOutputStream();
    }

    /** ProcessBuilder would search this JVM's PATH, and miss a virtual environment that only the load's names. */
    private static String interpreter(Map<String, String> environment, Path directory) throws IOException {
        String named = environment.getOrDefault("PYTHON_EXECUTABLE", "");
        if (named.contains("/") || named.contains(File.separator)) {
            return directory.resolve(named).toString();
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

    /** Asks for a call. Calls are made and answered in the order asked. */
    public void ask(Location place, String name, List<String> arguments) {
        unsent.writeBytes(number(arguments.size() + 3));
        writeText(place.file());
        writeText(Integer.toString(place.line()));
        writeText(name);
        for (String argument : arguments) {
            writeText(argument);
        }
        if (++unsentCalls == BATCH) {
            send();
        }
    }

    /** Waits for the next answer. None follows one that failed. */
    public Answer answer() {
        if (received.isEmpty() && underWay == 0) {
            send();
        }
        if (received.isEmpty()) {
            receive();
        }
        return received.remove();
    }

    private void writeText(String text) {
        byte[] bytes = Text.encode(text);
        unsent.writeBytes(number(bytes.length));
        unsent.writeBytes(bytes);
    }

    private static byte[] number(int number) {
        return new byte[] {(byte) (number >> 24), (byte) (number >> 16), (byte) (number >> 8), (byte) number};
    }

    /** Python reads a batch only after it has answered the last, so until then a write could block. */
    private void send() {
        while (underWay > 0 && !hasFailed) {
            receive();
        }
        try {
            if (!hasFailed) {
                out.write(number(unsent.size()));
                unsent.writeTo(out);
                out.flush();
            }
        } catch (IOException e) {
            // Python has ended, which the reading of its answer tells.
        }
        underWay += unsentCalls;
        unsent.reset();
        unsentCalls = 0;
    }

    private void receive() {
        Answer answer;
        try {
            output.restartClock();
            answer = greeted ? read() : greeting();
            greeted = true;
            underWay--;
        } catch (InterruptedIOException e) {
            answer = new Answer(true, String.valueOf(e.getMessage()), "");
        } catch (IOException e) {
            answer = new Answer(true, "Python ended" + (hasEnded() ? " with status " + process.exitValue() : ""), "");
        }
        hasFailed |= answer.failed;
        received.add(answer);
    }

    private Answer greeting() throws IOException {
        ByteArrayOutputStream greeting = new ByteArrayOutputStream();
        for (int next; (next = in.read()) != 0; greeting.write(next)) {
            if (next < 0 || greeting.size() == MAX_GREETING) {
                return new Answer(true, "Python did not start", Text.decode(greeting.toByteArray()));
            }
        }
        return read();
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

    private boolean hasEnded() {
        try {
            return process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Says that no more calls come. At the end of its input Python ends in order, so the module can finish its files. */
    public void dismiss() {
        if (descendants == null) {
            descendants = process.descendants().toList();
            try {
                if (underWay == 0) {
                    out.close();
                }
            } catch (IOException endedAlready) {
                // Then there is nothing to tell it.
            }
        }
    }

    @Override
    public void close() {
        dismiss();
        if (underWay == 0) {
            hasEnded();
        }
        process.toHandle().destroyForcibly();
        requireNonNull(descendants).forEach(ProcessHandle::destroyForcibly);
    }
}
