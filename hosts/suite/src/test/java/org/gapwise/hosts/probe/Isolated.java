package org.gapwise.hosts.probe;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs a program in a class loader of its own. Takes its class path, name and arguments. */
public final class Isolated {
  private Isolated() {}

  public static void main(String[] args) throws Exception {
    try (URLClassLoader loader = loader(args[0])) {
      Object arguments = Arrays.copyOfRange(args, 2, args.length);
      loader.loadClass(args[1]).getMethod("main", String[].class).invoke(null, arguments);
    }
  }

  static URLClassLoader loader(String classPath) throws MalformedURLException {
    String[] entries = classPath.split(File.pathSeparator, -1);
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = Path.of(entries[i]).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
