package org.gapwise.hosts.opensearch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Scratch;

/**
 * An OpenSearch home with our plugin zip unpacked in it. OpenSearch refuses to run as root, so root
 * runs it as nobody, from a copy: nobody may be unable to read the repository.
 */
public final class Distribution implements Closeable {
  private static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

  private final Scratch scratch = new Scratch();

  /** Lays out the home in a temporary folder. */
  public Distribution() throws IOException {
    Path lib = Files.createDirectories(home().resolve("lib"));
    Path network = Files.createDirectories(home().resolve("modules/transport-netty4"));
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Build.file("hosts/opensearch/target/lib"))) {
      for (Path jar : jars) {
        String name = jar.getFileName().toString();
        Files.copy(jar, (name.contains("netty") ? network : lib).resolve(name));
      }
    }
    String descriptor =
        """
      name=transport-netty4
      description=HTTP and transport
      version=%1$s
      opensearch.version=%1$s
      java.version=21
      classname=org.opensearch.transport.Netty4ModulePlugin
      """
            .formatted(versionOf(lib.resolve("opensearch.jar")));
    Files.writeString(network.resolve("plugin-descriptor.properties"), descriptor);
    Files.createDirectories(snapshots());
    installPlugin();
    handOver(home());
  }

  /** Unpacks the plugin for nodes that start after this. */
  public void installPlugin() throws IOException {
    Files.createDirectories(plugin());
    try (FileSystem zip = FileSystems.newFileSystem(Build.pluginZip());
        DirectoryStream<Path> files = Files.newDirectoryStream(zip.getPath("/"))) {
      for (Path file : files) {
        Files.copy(file, plugin().resolve(file.getFileName().toString()));
      }
    }
    handOver(plugin());
  }

  /** Takes the plugin away from nodes that start after this. */
  public void removePlugin() throws IOException {
    FileUtils.deleteDirectory(plugin().toFile());
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  Path home() {
    return scratch.folder();
  }

  /** Returns the folder under which snapshot repositories may be. */
  Path snapshots() {
    return home().resolve("snapshots");
  }

  /** Returns the words that go before a node's command. */
  static List<String> launcher() {
    return AS_ROOT
        ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups")
        : List.of();
  }

  /** Gives a folder to the user that the nodes run as. */
  static void handOver(Path folder) throws IOException {
    if (AS_ROOT) {
      UserPrincipal nobody =
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path file : tree.toList()) {
          Files.setOwner(file, nobody);
        }
      }
    }
  }

  private Path plugin() {
    return home().resolve("plugins/gapwise");
  }

  private static String versionOf(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }
}
