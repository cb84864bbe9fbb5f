package org.gapwise.release;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The constants at the start of a class file, as section 4.4 of the JVM's specification has them.
 */
public final class ConstantPool {
  /** Where a class file holds its number of constants, plus one. */
  public static final int COUNT_OFFSET = 8;

  public static final int UTF8 = 1;
  public static final int CLASS = 7;
  public static final int FIELD = 9;
  public static final int METHOD = 10;
  public static final int INTERFACE_METHOD = 11;
  public static final int NAME_AND_TYPE = 12;

  /** A field, method or constructor that a class uses; the tag says which. */
  record Member(int tag, String owner, String name, String descriptor) {}

  private final ByteBuffer file;

  /** Of each constant's tag, or 0 for an index that has no constant. */
  private final int[] offsets;

  private final int end;

  /** Finds the constants of a class file. */
  public ConstantPool(byte[] classFile) throws IOException {
    file = ByteBuffer.wrap(classFile);
    offsets = new int[file.getChar(COUNT_OFFSET)];
    int offset = COUNT_OFFSET + 2;
    int index = 1;
    while (index < offsets.length) {
      offsets[index] = offset;
      int length = length(offset);
      offset += 1 + length;
      // A long or a double takes two indexes.
      index += classFile[offsets[index]] != UTF8 && length == Long.BYTES ? 2 : 1;
    }
    end = offset;
  }

  private int length(int offset) throws IOException {
    return switch (file.get(offset)) {
      case UTF8 -> 2 + file.getChar(offset + 1);
      case CLASS, 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE, 3, 4, 17, 18 -> 4;
      case 5, 6 -> Long.BYTES;
      default -> throw new IOException("a class has a constant of kind " + file.get(offset));
    };
  }

  /** Returns the index that a further constant would have. */
  public int count() {
    return offsets.length;
  }

  /** Returns the offset of what follows the constants. */
  public int end() {
    return end;
  }

  /** Returns a constant that is text. */
  public String text(int index) throws IOException {
    int start = offsets[index] + 1;
    return DataInputStream.readUTF(
        new DataInputStream(new ByteArrayInputStream(file.array(), start, end - start)));
  }

  /** Returns the classes that are used, named as for {@code Class.forName}. */
  List<String> classes() throws IOException {
    List<String> names = new ArrayList<>();
    for (int index = 1; index < count(); index++) {
      if (tag(index) == CLASS) {
        names.add(className(index));
      }
    }
    return names;
  }

  List<Member> members() throws IOException {
    List<Member> members = new ArrayList<>();
    for (int index = 1; index < count(); index++) {
      int tag = tag(index);
      if (tag == FIELD || tag == METHOD || tag == INTERFACE_METHOD) {
        int nameAndType = link(index, 1);
        members.add(
            new Member(
                tag,
                className(link(index, 0)),
                text(link(nameAndType, 0)),
                text(link(nameAndType, 1))));
      }
    }
    return members;
  }

  private int tag(int index) {
    return offsets[index] == 0 ? 0 : file.get(offsets[index]);
  }

  private String className(int index) throws IOException {
    return text(link(index, 0)).replace('/', '.');
  }

  /** Returns the first or second index that a constant refers to. */
  private int link(int index, int which) {
    return file.getChar(offsets[index] + 1 + 2 * which);
  }
}
