package org.gapwise.codes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.junit.Test;

/** The textbook's codewords for gamma, Rice, unary and Simple-9. */
public class KnownAnswersTest {
  @Test
  public void gamma() {
    int[] numbers = {1, 2, 3, 4, 9, 10, 13, 130, 1025};
    String[] expected = {
      "0",
      "10 0",
      "10 1",
      "110 00",
      "1110 001",
      "1110 010",
      "1110 101",
      "11111110 0000010",
      "11111111110 0000000001"
    };
    for (int i = 0; i < numbers.length; i++) {
      assertEquals(expected[i], codeword(Codes.GAMMA, 0, numbers[i]));
    }
  }

  @Test
  public void rice() {
    int[] numbers = {1, 2, 3, 4, 9, 10, 13};
    String[] expected = {"0 00", "0 01", "0 10", "0 11", "110 00", "110 01", "1110 00"};
    for (int i = 0; i < numbers.length; i++) {
      assertEquals(expected[i], codeword(Codes.RICE, 2, numbers[i]));
    }
  }

  @Test
  public void unary() {
    assertEquals("0", codeword(Codes.UNARY, 0, 1));
    assertEquals("1110", codeword(Codes.UNARY, 0, 4));
  }

  @Test
  public void splitStreamsHaveTheTextbookLength() {
    int[] gapsLessOne = {2, 1, 14, 0, 1, 52, 0, 0};
    assertEquals(3 + 3 + 7 + 1 + 3 + 11 + 1 + 1, encode(Codes.GAMMA, 0, gapsLessOne).size());
    assertEquals(3 + 3 + 6 + 3 + 3 + 16 + 3 + 3, encode(Codes.RICE, 2, gapsLessOne).size());
  }

  @Test
  public void simple9() {
    BitWriter word = encode(Codes.SIMPLE9, 0, 16384 - 1, 16 - 1);
    assertEquals(32, word.size());
    assertEquals(0x7FFFC00FL, new BitReader(word.toByteArray()).read(32));

    BitWriter words =
        encode(
            Codes.SIMPLE9,
            0,
            3591,
            25,
            13,
            12,
            15,
            12,
            11,
            26,
            20,
            8,
            13,
            8,
            9,
            7,
            13,
            10,
            12,
            0,
            10);
    BitReader in = new BitReader(words.toByteArray());
    long[] selectors = new long[words.size() / 32];
    for (int i = 0; i < selectors.length; i++) {
      selectors[i] = in.read(32) >>> 28;
    }
    assertArrayEquals(new long[] {7, 4, 4, 3}, selectors);
  }

  private static BitWriter encode(IntCode code, int parameter, int... values) {
    BitWriter out = new BitWriter();
    code.write(values, values.length, parameter, out);
    return out;
  }

  /** Spells a codeword as textbooks do: unary as ones and a zero, binary from its top bit. */
  private static String codeword(IntCode code, int parameter, int number) {
    BitWriter out = encode(code, parameter, number - 1);
    BitReader in = new BitReader(out.toByteArray());
    String unary = "1".repeat(in.readUnary()) + "0";
    int width = out.size() - in.position();
    return (unary + " " + Long.toBinaryString(1L << width | in.read(width)).substring(1)).trim();
  }
}
