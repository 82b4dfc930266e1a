package org.wavecert.api.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a command has to say.
 *
 * @param json the document for {@code --json}, as plain data
 * @param text what standard output gets otherwise
 * @param messages sentences for standard error, in either case
 */
public record Outcome(
    Status status, Map<String, Object> json, Supplier<String> text, List<String> messages) {}
