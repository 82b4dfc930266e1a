package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the result of any job has to say on the command line. */
public interface Outcome {
  Status status();

  /** The document for {@code --json}, as plain data. */
  Map<String, Object> json();

  /** What standard output gets otherwise. */
  String text();

  /** Sentences for standard error, in either case. */
  default List<String> messages() {
    return List.of();
  }

  /** A line for each file, by its JSON key. */
  static String list(Map<String, Path> paths) {
    StringBuilder text = new StringBuilder();
    paths.forEach(
        (key, path) -> text.append(String.format(Locale.ROOT, "%-13s%s\n", key + ":", path)));
    return text.toString();
  }

  /** One that is only its parts. */
  record Plain(Status status, Map<String, Object> json, String text, List<String> messages)
      implements Outcome {}
}
