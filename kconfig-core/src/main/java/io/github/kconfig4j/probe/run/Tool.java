package io.github.kconfig4j.probe.run;

/**
 * A tool as a probe starts it.
 *
 * @param variable what names it, such as {@code CC}
 * @param program that variable's value, as shell text
 * @param flags shell text that the user has every call add, such as {@code CFLAGS}
 */
public record Tool(String variable, String program, String flags) {
    /** Begins a script that builds in a folder of its own, since some flags write files beside the output. */
    public static final String IN_SCRATCH = "scratch=$(mktemp -d) || exit; trap 'rm -rf \"$scratch\"' EXIT; ";

    /** A program that any hosted compiler links. */
    public static final String EMPTY_PROGRAM = "int main(void) { return 0; }";

    // Written out, since linking a record's own takes 40 ms of a short run.
    @Override
    public boolean equals(Object other) {
        return other instanceof Tool tool
                && variable.equals(tool.variable)
                && program.equals(tool.program)
                && flags.equals(tool.flags);
    }

    @Override
    public int hashCode() {
        return program.hashCode();
    }

    public boolean isCompiler() {
        return variable.equals("CC") || variable.equals("CXX");
    }

    public String language() {
        return variable.equals("CXX") ? "c++" : "c";
    }

    /** Returns a script that prints the programs that the tool really starts, and the settings that it gives them. */
    String identityQuestion() {
        String call = program + " " + flags;
        String surroundings = "exec 2>&1; ulimit -f; ulimit -v; echo \"$PATH\"; set -- " + program
                + "; for word; do command -v -- \"$word\"; done; ";
        return surroundings
                + (isCompiler()
                        ? call + " -### -x " + language()
                                + " /dev/null -o /dev/null; for word in as ld; do word=$(" + call
                                + " -print-prog-name=$word); command -v \"$word\" && \"$word\" --version; done"
                        : call + " --version");
    }

    /** Returns a script that fails if the tool cannot do its simplest job. */
    String control(boolean links) {
        return isCompiler()
                ? IN_SCRATCH + "echo '" + EMPTY_PROGRAM + "' | " + program + (links ? "" : " -c") + " -x " + language()
                        + " - -o \"$scratch/out\""
                : program + " --version || " + program + " -v";
    }
}
