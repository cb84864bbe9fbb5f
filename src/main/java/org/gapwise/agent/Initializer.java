package org.gapwise.agent;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.gapwise.release.ConstantPool;

/**
 * Adds a call to the end of a class's static initializer. An instruction just before the final
 * {@code return} moves no other, so only two lengths and the constants change with it.
 */
final class Initializer {
  private static final byte RETURN = (byte) 0xB1;
  private static final byte INVOKESTATIC = (byte) 0xB8;
  private static final int CALL_BYTES = 3;
  private static final int NEW_CONSTANTS = 6;

  /** In a {@code Code} attribute, after its name: its length, two maxima and the code's length. */
  private static final int CODE_LENGTH_OFFSET = 8;

  private Initializer() {}

  /** Returns a copy of a class whose initializer ends by calling a {@code static void} method. */
  static byte[] appendCall(byte[] classFile, Class<?> owner, String method) throws IOException {
    ConstantPool pool = new ConstantPool(classFile);
    ByteBuffer file = ByteBuffer.wrap(classFile.clone());
    int attribute = findCode(file, pool);
    int codeLength = attribute + CODE_LENGTH_OFFSET;
    int last = codeLength + Integer.BYTES + file.getInt(codeLength) - 1;
    if (file.get(last) != RETURN) {
      throw new IOException("its initializer does not end by returning");
    }
    int first = pool.count();
    file.putShort(ConstantPool.COUNT_OFFSET, (short) (first + NEW_CONSTANTS));
    file.putInt(attribute, file.getInt(attribute) + CALL_BYTES);
    file.putInt(codeLength, file.getInt(codeLength) + CALL_BYTES);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(file.array(), 0, pool.end());
    writeText(out, owner.getName().replace('.', '/'));
    writeText(out, method);
    writeText(out, "()V");
    writeLinks(out, ConstantPool.CLASS, first);
    writeLinks(out, ConstantPool.NAME_AND_TYPE, first + 1, first + 2);
    writeLinks(out, ConstantPool.METHOD, first + 3, first + 4);
    out.write(file.array(), pool.end(), last - pool.end());
    writeLinks(out, INVOKESTATIC, first + 5);
    out.write(file.array(), last, classFile.length - last);
    return bytes.toByteArray();
  }

  /** Returns the offset of the length of the initializer's {@code Code} attribute. */
  private static int findCode(ByteBuffer file, ConstantPool pool) throws IOException {
    // Past the class's flags, name and superclass, and then its interfaces.
    file.position(pool.end() + 3 * Short.BYTES);
    skip(file, file.getChar() * Short.BYTES);
    // The fields and then the methods, which are laid out alike.
    for (int table = 0; table < 2; table++) {
      for (int members = file.getChar(); members > 0; members--) {
        skip(file, Short.BYTES);
        String member = pool.text(file.getChar());
        skip(file, Short.BYTES);
        for (int attributes = file.getChar(); attributes > 0; attributes--) {
          if (pool.text(file.getChar()).equals("Code") && member.equals("<clinit>")) {
            return file.position();
          }
          skip(file, file.getInt());
        }
      }
    }
    throw new IOException("it has no static initializer");
  }

  private static void skip(ByteBuffer file, int bytes) {
    file.position(file.position() + bytes);
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    out.writeByte(ConstantPool.UTF8);
    out.writeUTF(text);
  }

  private static void writeLinks(DataOutputStream out, int tag, int... constants)
      throws IOException {
    out.writeByte(tag);
    for (int constant : constants) {
      out.writeShort(constant);
    }
  }
}
