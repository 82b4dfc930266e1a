/**
 * wavecert for Java programs: the only package that stays the same from release to release.
 *
 * <pre>{@code
 * WaveModel model = WaveModel.read(Path.of("seir.toml")).set("beta", "1.5");
 * Result result = Certify.model(model).speed("1.2x").run();
 * Bounds speed = result.quantity("c_star").orElseThrow();
 * }</pre>
 *
 * <p>Every object is immutable and may be shared between threads. Numbers go in as text, so that
 * 0.1 is one tenth. Input that cannot be used throws {@link org.wavecert.api.BadInputException}. An
 * interrupt ends a call with {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.wavecert.api;

import org.jspecify.annotations.NullMarked;
