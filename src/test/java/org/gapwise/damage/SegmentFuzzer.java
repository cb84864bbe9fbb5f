package org.gapwise.damage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.DirectoryReader;

/**
 * A Jazzer target for the dictionary and the postings. The first byte picks a file, the second
 * seeds the searches, and each four after them are a place in the file and the bits to flip there.
 */
public final class SegmentFuzzer {
  private static final List<String> EXTENSIONS = List.of(".gwd", ".gwi", ".gwp", ".gwt", ".gwo");
  private static final Victim VICTIM = new Victim("Gapwise", 1);

  private SegmentFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length < 2) {
      return;
    }
    // Not the metadata, the header or the footer: those are verified on opening.
    String file = VICTIM.file(EXTENSIONS.get((input[0] & 0xFF) % EXTENSIONS.size()));
    byte[] bytes = VICTIM.bytes(file);
    for (int i = 2; i + 3 < input.length; i += 4) {
      int place = (input[i] & 0xFF) << 16 | (input[i + 1] & 0xFF) << 8 | (input[i + 2] & 0xFF);
      bytes[60 + place % (bytes.length - 76)] ^= input[i + 3];
    }
    try (DirectoryReader reader = DirectoryReader.open(VICTIM.with(file, bytes))) {
      Victim.search(reader, new Random(input[1]));
    }
  }
}
