package org.gapwise.release;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.gapwise.release.ConstantPool.Member;

/**
 * Links our classes to Lucene all at once. The JVM does so call by call, so a method that Lucene
 * has dropped would otherwise show only on the path that calls it, perhaps deep in a merge.
 */
public final class Linkage {
  private final ClassLoader loader;
  private final String ours;
  private final Set<String> seen = new HashSet<>();
  private final Queue<Class<?>> unchecked = new ArrayDeque<>();
  private final Map<Class<?>, Set<String>> offered = new HashMap<>();

  private Linkage(Class<?> first) {
    loader = first.getClassLoader();
    ours = first.getPackageName() + ".";
  }

  /**
   * Checks some classes, and every class that they lead to in or under the first one's package.
   *
   * @throws LinkageError if one cannot be loaded, uses a class or member that is not there, or
   *     lacks a method that has become abstract
   */
  public static void check(List<Class<?>> roots) throws IOException {
    Linkage linkage = new Linkage(roots.get(0));
    linkage.unchecked.addAll(roots);
    while (!linkage.unchecked.isEmpty()) {
      linkage.check(linkage.unchecked.remove());
    }
  }

  private void check(Class<?> type) throws IOException {
    ConstantPool pool = read(type);
    for (String name : pool.classes()) {
      if (seen.add(name)) {
        Class<?> used = load(name);
        if (name.startsWith(ours)) {
          unchecked.add(used);
        }
      }
    }
    for (Member member : pool.members()) {
      Class<?> owner = load(member.owner());
      if (!owner.isArray() && !member.owner().startsWith("java.") && !has(owner, member)) {
        throw new IncompatibleClassChangeError(
            "%s needs %s.%s %s"
                .formatted(type.getName(), member.owner(), member.name(), member.descriptor()));
      }
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      checkImplemented(type);
    }
  }

  private boolean has(Class<?> owner, Member member) {
    boolean sameKind =
        member.tag() == ConstantPool.FIELD
            || owner.isInterface() == (member.tag() == ConstantPool.INTERFACE_METHOD);
    return sameKind && offers(owner, member.name() + member.descriptor());
  }

  private boolean offers(Class<?> type, String signature) {
    if (offered.computeIfAbsent(type, this::signatures).contains(signature)) {
      return true;
    } else if (signature.startsWith("<init>")) {
      return false;
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (offers(parent, signature)) {
        return true;
      }
    }
    Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
    return parent != null && offers(parent, signature);
  }

  /** Returns the members that a class declares and that we may use. */
  private Set<String> signatures(Class<?> type) {
    boolean all = type.getName().startsWith(ours);
    int visible = Modifier.PUBLIC | Modifier.PROTECTED;
    Set<String> signatures = new HashSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (all || (field.getModifiers() & visible) != 0) {
        signatures.add(field.getName() + field.getType().descriptorString());
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (all || (constructor.getModifiers() & visible) != 0) {
        signatures.add("<init>" + descriptor(void.class, constructor.getParameterTypes()));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (all || (method.getModifiers() & visible) != 0) {
        signatures.add(signature(method));
      }
    }
    return signatures;
  }

  private static void checkImplemented(Class<?> type) {
    Set<String> implemented = new HashSet<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (implemented.add(signature(method))) {
          requireBody(type, method);
        }
      }
    }
    // These include the methods of interfaces.
    for (Method method : type.getMethods()) {
      requireBody(type, method);
    }
  }

  private static void requireBody(Class<?> type, Method method) {
    if (Modifier.isAbstract(method.getModifiers())) {
      throw new AbstractMethodError(type.getName() + " lacks " + method);
    }
  }

  private static String signature(Method method) {
    return method.getName() + descriptor(method.getReturnType(), method.getParameterTypes());
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the class " + name + " is missing", e);
    }
  }

  private static ConstantPool read(Class<?> type) throws IOException {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        throw new IOException("the class loader does not give out " + file);
      }
      return new ConstantPool(in.readAllBytes());
    }
  }
}
