package org.gapwise.hosts.framework;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.objectweb.asm.tree.ClassNode;

/**
 * The jar is compiled against one release and runs on others, where a method that is missing would
 * otherwise show only on the path that calls it.
 */
public class LinkageTest {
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
      read(name).accept(new ClassRemapper(new ClassWriter(0), references));
    }
    assertEquals(Set.of(), missing);
  }

  @Test
  public void everyAbstractMethodIsImplemented() throws Exception {
    List<Method> missing = new ArrayList<>();
    for (String name : classesInTheJar()) {
      Class<?> type = Class.forName(name.replace('/', '.'), false, getClass().getClassLoader());
      if (!Modifier.isAbstract(type.getModifiers())) {
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .forEach(missing::add);
      }
    }
    assertEquals(List.of(), missing);
  }

  private static List<String> classesInTheJar() throws Exception {
    Path jar = Path.of(Gapwise.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("org/") && name.endsWith(".class"))
              .map(name -> name.substring(0, name.lastIndexOf('.')))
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
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG);
      return type;
    } catch (IOException e) {
      throw new AssertionError("cannot read the class " + name, e);
    }
  }
}
