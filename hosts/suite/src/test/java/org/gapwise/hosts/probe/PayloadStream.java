package org.gapwise.hosts.probe;

import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.util.BytesRef;

/** Words with their offsets, and with all but their first two letters as payloads. */
final class PayloadStream extends TokenStream {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
  private final Iterator<String> words;
  private int start;

  PayloadStream(List<String> words) {
    this.words = words.iterator();
  }

  @Override
  public boolean incrementToken() {
    if (!words.hasNext()) {
      return false;
    }
    clearAttributes();
    String word = words.next();
    term.append(word);
    offsets.setOffset(start, start + word.length());
    payload.setPayload(new BytesRef(word.substring(2)));
    start += word.length() + 1;
    return true;
  }
}
