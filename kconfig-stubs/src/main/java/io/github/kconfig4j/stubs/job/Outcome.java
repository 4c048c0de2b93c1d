package io.github.kconfig4j.stubs.job;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The answer to a {@link Job}. */
public record Outcome(Map<String, String> sources, List<Note> notes, List<String> skipped) implements Serializable {}
