package org.gapwise.hosts.framework;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.Version;
import org.gapwise.Gapwise;
import org.junit.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The jar is compiled against one release and runs on others, where a method that is missing would
 * otherwise show only on the path that calls it.
 */
public class LinkageTest {
  private static final int LATEST = Integer.MAX_VALUE;

  /** The classes and methods that only some releases of Lucene 10 reach: the first and the last. */
  private static final Map<String, List<Integer>> MINORS =
      Map.of(
          "ForwardingCompoundFormat.getCompoundReader", List.of(1, LATEST),
          "BinaryValues.visitStream", List.of(2, LATEST),
          "BulkImpactsEnum.nextPostings", List.of(3, LATEST),
          "Hints", List.of(3, LATEST),
          "BufferedImpacts", List.of(4, LATEST),
          "ListedImpacts", List.of(0, 3),
          "ListedImpacts$Pairs", List.of(0, 3));

  @Test
  public void runsOnTheRequestedRelease() {
    assertEquals(System.getProperty("expected.lucene"), Version.LATEST.toString());
  }

  @Test
  public void everyMemberThatTheJarUsesExists() throws Exception {
    Set<String> missing = new TreeSet<>();
    Remapper references =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            return mapFieldName(owner, name, descriptor);
          }

          @Override
          public String mapFieldName(String owner, String name, String descriptor) {
            if (owner.startsWith("org/") && !declares(owner, name, descriptor)) {
              missing.add(owner + "." + name + " " + descriptor);
            }
            return name;
          }
        };
    for (String name : classesInTheJar()) {
      ClassNode type = read(name);
      type.methods.removeIf(method -> !isReached(name + "." + method.name));
      type.accept(new ClassRemapper(new ClassWriter(0), references));
    }
    assertEquals(Set.of(), missing);
  }

  /** A class that became an interface, as IOContext did, is called by another instruction. */
  @Test
  public void everyCallIsOfTheRightKind() throws Exception {
    Set<String> wrong = new TreeSet<>();
    for (String name : classesInTheJar()) {
      for (MethodNode method : read(name).methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call
              && call.owner.startsWith("org/")
              && isReached(name + "." + method.name)
              && call.itf != Modifier.isInterface(read(call.owner).access)) {
            wrong.add(name + " calls " + call.owner + "." + call.name);
          }
        }
      }
    }
    assertEquals(Set.of(), wrong);
  }

  @Test
  public void everyAbstractMethodIsImplemented() throws Exception {
    Set<String> missing = new TreeSet<>();
    for (String name : classesInTheJar()) {
      ClassNode type = read(name);
      if (!Modifier.isAbstract(type.access)) {
        Set<String> needed = new TreeSet<>();
        Set<String> implemented = new TreeSet<>();
        sortMethods(type, needed, implemented);
        needed.removeAll(implemented);
        needed.forEach(method -> missing.add(name + "." + method));
      }
    }
    assertEquals(Set.of(), missing);
  }

  /** Sorts the methods that a class has or inherits by whether they are abstract. */
  private static void sortMethods(ClassNode type, Set<String> needed, Set<String> implemented) {
    for (MethodNode method : type.methods) {
      (Modifier.isAbstract(method.access) ? needed : implemented).add(method.name + method.desc);
    }
    if (type.superName != null) {
      sortMethods(read(type.superName), needed, implemented);
    }
    type.interfaces.forEach(parent -> sortMethods(read(parent), needed, implemented));
  }

  private static boolean isReached(String name) {
    List<Integer> minors = MINORS.get(name.substring(name.lastIndexOf('/') + 1));
    int minor = Version.LATEST.minor;
    return minors == null
        || Version.LATEST.major == 9
        || (minor >= minors.get(0) && minor <= minors.get(1));
  }

  private static List<String> classesInTheJar() throws Exception {
    Path jar = Path.of(Gapwise.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("org/") && name.endsWith(".class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
              .filter(LinkageTest::isReached)
              .toList();
      assertTrue(names.contains("org/gapwise/Gapwise"));
      return names;
    }
  }

  /** Returns whether a class, or one that it inherits from, has a method or field. */
  private static boolean declares(String owner, String name, String descriptor) {
    ClassNode type = read(owner);
    return type.methods.stream().anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor))
        || type.fields.stream().anyMatch(f -> f.name.equals(name) && f.desc.equals(descriptor))
        || (type.superName != null && declares(type.superName, name, descriptor))
        || type.interfaces.stream().anyMatch(parent -> declares(parent, name, descriptor));
  }

  private static ClassNode read(String name) {
    try (InputStream in = ClassLoader.getSystemResourceAsStream(name + ".class")) {
      assertNotNull("there is no class " + name, in);
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG);
      return type;
    } catch (IOException e) {
      throw new AssertionError("cannot read the class " + name, e);
    }
  }
}
