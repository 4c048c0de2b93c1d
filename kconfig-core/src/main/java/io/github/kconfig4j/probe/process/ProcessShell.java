package io.github.kconfig4j.probe.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs each command in a process of its own, within limits of time and output. */
public final class ProcessShell implements Shell {
    private static final int MAX_OUTPUT = 1 << 20;
    private static final long LATE_ERRORS_MILLIS = 200;

    /** Marks a command's processes, so that those whose parent is gone can still be found and ended. */
    private static final String MARKER = "KCONFIG4J_COMMAND";

    public final String program;
    private final ExecutorService readers = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), new Daemons("kconfig-output"));

    public ProcessShell(String program) {
        this.program = program;
    }

    @Override
    public Result run(String command, Path directory, Map<String, String> environment, Duration timeout)
            throws IOException {
        String mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
        // Another shell, such as a wrapper that enters a container, may not see our files.
        boolean sharesFiles = program.equals("sh") && directory.getFileSystem().equals(FileSystems.getDefault());
        try (TemporaryFolder folder =
                sharesFiles ? TemporaryFolder.of(command, directory, mark) : TemporaryFolder.none(command)) {
            return await(start(folder.command, directory, environment, mark), mark, timeout);
        }
    }

    private Result await(Process process, String mark, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout);
        boolean ended = false;
        try {
            process.getOutputStream().close();
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            Future<?> errorsRead = readers.submit(() -> keepStart(process.getErrorStream(), errors));
            byte[] output = readers.submit(() -> process.getInputStream().readNBytes(MAX_OUTPUT + 1))
                    .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (output.length > MAX_OUTPUT) {
                throw new IOException("its output is larger than the limit of 1 MiB");
            }
            if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                throw new TimeoutException();
            }
            ended = true;
            awaitBriefly(errorsRead);
            return new Result(process.exitValue(), Text.decode(output), Text.decode(errors.toByteArray()));
        } catch (TimeoutException e) {
            throw new IOException(
                    "it did not end within the limit of " + timeout.toMillis() / 1000.0 + " s (the shell timeout)", e);
        } catch (ExecutionException e) {
            throw new IOException("its output could not be read: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        } finally {
            if (!ended) {
                endTree(process, mark);
            }
        }
    }

    private Process start(String command, Path directory, Map<String, String> environment, String mark)
            throws IOException {
        if (command.indexOf('\0') >= 0) {
            throw new IOException("it holds a NUL character");
        }
        ProcessBuilder builder = new ProcessBuilder(program, "-c", asArgument(command));
        // A tree in a jar has no folder that a process could enter.
        if (directory.getFileSystem().equals(FileSystems.getDefault())) {
            builder.directory(directory.toAbsolutePath().toFile());
        }
        try {
            setEnvironment(builder.environment(), environment);
            builder.environment().put(MARKER, mark);
            return builder.start();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(
                    "the shell '" + program + "' could not be started (" + e.getMessage()
                            + "). Commands need a POSIX shell; on Windows, install Git for Windows or MSYS2 and name its sh.exe"
                            + " with --shell, the plugin's shell parameter or Loader.shell",
                    e);
        }
    }

    /** Leaves alone what is already right, since the JVM passes those bytes on untouched in any locale. */
    static void setEnvironment(Map<String, String> inherited, Map<String, String> wanted) {
        inherited.keySet().removeIf(name -> !wanted.containsKey(name));
        for (Map.Entry<String, String> variable : wanted.entrySet()) {
            if (!variable.getValue().equals(inherited.get(variable.getKey()))) {
                inherited.put(variable.getKey(), variable.getValue());
            }
        }
    }

    /**
     * The JVM encodes arguments by the locale, which may lose characters, and on Windows it does not escape the quotes
     * inside one. So the shell is told such bytes in octal, in text that has no double quote. A shell that the user
     * names may be a Windows program even where this JVM is none.
     */
    private String asArgument(String command) {
        boolean keepsQuotes = program.equals("sh") && File.separatorChar == '/';
        if (command.chars().allMatch(c -> c < 128 && (keepsQuotes || (c >= ' ' && c != '"' && c != '\\')))) {
            return command;
        }
        // With no splitting and no globbing, the substitution needs no quotes.
        StringBuilder escaped = new StringBuilder("kconfig_ifs=$IFS; IFS=; set -f; eval $(printf '");
        for (byte b : Text.encode("IFS=$kconfig_ifs; set +f; " + command)) {
            if (b >= ' ' && "\"'\\%".indexOf(b) < 0) {
                escaped.append((char) b);
            } else {
                escaped.append('\\')
                        .append(Integer.toOctalString(0x200 | (b & 0xFF)).substring(1));
            }
        }
        return escaped.append("')").toString();
    }

    private static int keepStart(InputStream in, ByteArrayOutputStream kept) throws IOException {
        byte[] buffer = new byte[4096];
        for (int count; (count = in.read(buffer)) >= 0; ) {
            kept.write(buffer, 0, Math.min(count, MAX_OUTPUT - kept.size()));
        }
        return kept.size();
    }

    private static void awaitBriefly(Future<?> errorsRead) throws InterruptedException, ExecutionException {
        try {
            errorsRead.get(LATE_ERRORS_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            // A server that the command started, such as a compiler cache, may keep the pipe open for good.
        }
    }

    private static void endTree(Process process, String mark) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        ProcessHandle.allProcesses().filter(other -> isMarked(other, mark)).forEach(ProcessHandle::destroyForcibly);
    }

    private static boolean isMarked(ProcessHandle process, String mark) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "environ"), ISO_8859_1)
                    .contains(MARKER + "=" + mark);
        } catch (IOException goneOrNotLinux) {
            return false;
        }
    }
}
