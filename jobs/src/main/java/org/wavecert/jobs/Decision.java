package org.wavecert.jobs;

import java.util.List;
import java.util.Map;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Enclosure;

/**
 * What became of a claim.
 *
 * @param enclosures those that it rests on, by name, as a baseline stores them
 * @param found the same for a reader, or else the answer that decided it
 */
record Decision(
    Verdict verdict,
    Proof proof,
    Map<String, Enclosure> enclosures,
    List<String> found,
    List<String> notes) {}
