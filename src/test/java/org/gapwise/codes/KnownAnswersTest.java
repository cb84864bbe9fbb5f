package org.gapwise.codes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.junit.Test;

/** The textbook's codewords, and words worked out from the layouts in docs/codes.md. */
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
  public void delta() {
    int[] numbers = {1, 2, 3, 4, 9, 10, 13, 130, 1025};
    String[] expected = {
      "0",
      "100 0",
      "100 1",
      "101 00",
      "11000 001",
      "11000 010",
      "11000 101",
      "1110000 0000010",
      "1110011 0000000001"
    };
    for (int i = 0; i < numbers.length; i++) {
      BitWriter out = encode(Codes.DELTA, 0, numbers[i] - 1);
      BitReader in = new BitReader(out.toByteArray());
      int zeros = in.readUnary();
      String length = "1".repeat(zeros) + "0" + binary(in, zeros);
      assertEquals(expected[i], (length + " " + binary(in, out.size() - in.position())).trim());
    }
  }

  @Test
  public void golomb() {
    int[] numbers = {1, 2, 3, 4, 9, 10, 13};
    String[] byThree = {"0 0", "0 10", "0 11", "10 0", "110 11", "1110 0", "11110 0"};
    String[] bySix = {"0 00", "0 01", "0 100", "0 101", "10 100", "10 101", "110 00"};
    String[] byFour = {"0 00", "0 01", "0 10", "0 11", "110 00", "110 01", "1110 00"};
    for (int i = 0; i < numbers.length; i++) {
      assertEquals(byThree[i], golombCodeword(3, numbers[i]));
      assertEquals(bySix[i], golombCodeword(6, numbers[i]));
      assertEquals(byFour[i], golombCodeword(4, numbers[i]));
    }
  }

  @Test
  public void golombFollowsTheBernoulliModel() {
    // A term in one document of 100 has gaps of 100 on average, stored as 99.
    assertEquals(69, Codes.GOLOMB.parameterForMean(99) + 1);
    assertEquals(1, Codes.GOLOMB.parameterForMean(0) + 1);
  }

  @Test
  public void variableByte() {
    assertEquals("06 B8", hex(Codes.VARIABLE_BYTE, 824));
    assertEquals("85", hex(Codes.VARIABLE_BYTE, 5));
    assertEquals("0D 0C B1", hex(Codes.VARIABLE_BYTE, 214577));
    assertEquals("01 82", hex(Codes.VARIABLE_BYTE, 130));
  }

  @Test
  public void nibble() {
    // 824 is 1470 in octal, so its nibbles are 1, 4, 7 and 8. They fill bytes from the low end.
    assertEquals("41 87", hex(Codes.NIBBLE, 824));
    assertEquals("8D", hex(Codes.NIBBLE, 5, 0));
  }

  @Test
  public void groupVarint() {
    assertEquals("06 01 0F FF 01 FF FF 01", hex(Codes.GROUP_VARINT, 1, 15, 511, 131071));
    assertEquals("00 00 00 00 00 C0 00 00 00 01", hex(Codes.GROUP_VARINT, 0, 0, 0, 0, 1 << 24));
  }

  @Test
  public void simple16() {
    assertArrayEquals(new int[] {0xDFFC0201}, words(Codes.SIMPLE16, 1023, 1, 1));
    assertArrayEquals(new int[] {0x5FE00001}, words(Codes.SIMPLE16, 15, 7, 0, 0, 0, 0, 0, 0, 1));
  }

  @Test
  public void simple8b() {
    assertArrayEquals(new int[] {0, 0}, words(Codes.SIMPLE8B, new int[240]));
    int[] zerosThenOne = new int[121];
    zerosThenOne[120] = 1;
    assertArrayEquals(
        new int[] {0, 0x10000000, 0, 0x28000000}, words(Codes.SIMPLE8B, zerosThenOne));
    assertArrayEquals(new int[] {0x7FFFFFFF, 0xF0000000}, words(Codes.SIMPLE8B, Integer.MAX_VALUE));
  }

  @Test
  public void wordCodesEscapeLargeValues() {
    int limit = 1 << 28;
    assertArrayEquals(new int[] {0x8FFFFFFF}, words(Codes.SIMPLE9, limit - 1));
    assertArrayEquals(new int[] {0x90000000, limit}, words(Codes.SIMPLE9, limit));
    assertArrayEquals(new int[] {0xFFFFFFFE}, words(Codes.SIMPLE16, limit - 2));
    assertArrayEquals(new int[] {0xFFFFFFFF, limit - 1}, words(Codes.SIMPLE16, limit - 1));
    assertArrayEquals(new int[] {0xFFFFFFFF, limit}, words(Codes.SIMPLE16, limit));
  }

  @Test
  public void patched() {
    assertEquals(13 + 1, encode(Codes.PATCHED, 0, 99, 99, 99).size());
    // The least is 2; low bits 0, 1, 1, 0; one patch, of two high bits: 3 at index 2.
    assertArrayEquals(
        new byte[] {0x36, (byte) 0xD9, 0x01}, encode(Codes.PATCHED, 1, 2, 3, 9, 2).toByteArray());
  }

  @Test
  public void aRunNamesItsCodeAndParameter() {
    int[] values = {2, 1, 14};
    BitWriter out = new BitWriter();
    Run.measure(Codes.RICE, 2, values, 3).write(values, 3, out);
    assertArrayEquals(new byte[] {0x3D, (byte) 0x9A}, out.toByteArray());
  }

  @Test
  public void idsNeverChange() {
    assertEquals(
        "[rice, exp-golomb, binary, palette, bitmap, gamma, simple9, unary, delta, golomb,"
            + " variable-byte, nibble, group-varint, simple16, simple8b, patched]",
        Codes.all().stream().limit(16).map(IntCode::name).toList().toString());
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
    assertEquals(4 + 4 + 8 + 1 + 4 + 10 + 1 + 1, encode(Codes.DELTA, 0, gapsLessOne).size());
    assertEquals(4 + 3 + 6 + 3 + 3 + 12 + 3 + 3, encode(Codes.GOLOMB, 5, gapsLessOne).size());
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
    return (unary + " " + binary(in, out.size() - in.position())).trim();
  }

  /** The bit that only long remainders have comes last. */
  private static String golombCodeword(int divisor, int number) {
    BitWriter out = encode(Codes.GOLOMB, divisor - 1, number - 1);
    BitReader in = new BitReader(out.toByteArray());
    String unary = "1".repeat(in.readUnary()) + "0";
    String high = binary(in, 31 - Integer.numberOfLeadingZeros(divisor - 1));
    return unary + " " + high + binary(in, out.size() - in.position());
  }

  private static String binary(BitReader in, int width) {
    return Long.toBinaryString(1L << width | in.read(width)).substring(1);
  }

  private static String hex(IntCode code, int... values) {
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(encode(code, 0, values).toByteArray());
  }

  private static int[] words(IntCode code, int... values) {
    BitWriter out = encode(code, 0, values);
    BitReader in = new BitReader(out.toByteArray());
    int[] words = new int[out.size() / 32];
    Arrays.setAll(words, i -> (int) in.read(32));
    return words;
  }
}
