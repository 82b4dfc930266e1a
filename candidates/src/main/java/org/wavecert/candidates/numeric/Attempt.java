package org.wavecert.candidates.numeric;

import java.util.Optional;

/** What a search found, or why it found nothing, as the end of a sentence. */
public record Attempt<W>(Optional<W> found, String failure) {
  public static <W> Attempt<W> of(W witness) {
    return new Attempt<>(Optional.of(witness), "");
  }

  public static <W> Attempt<W> failed(String why) {
    return new Attempt<>(Optional.empty(), why);
  }

  public static <W> Attempt<W> of(Optional<W> found, String why) {
    return found.map(Attempt::of).orElseGet(() -> failed(why));
  }
}
