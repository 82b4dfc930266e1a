package org.wavecert.reports;

import java.util.List;

/** A heading, with an anchor, and what stands under it. */
public record Section(String id, Text heading, List<Block> blocks) {
  public Section(String id, String heading, List<Block> blocks) {
    this(id, Text.plain(heading), blocks);
  }
}
