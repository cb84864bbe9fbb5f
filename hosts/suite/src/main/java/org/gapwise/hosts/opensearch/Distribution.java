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
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Scratch;

/**
 * An OpenSearch home with our plugin zip unpacked in it. OpenSearch refuses to run as root, so root
 * runs it as nobody, from a copy: nobody may be unable to read the repository.
 */
public final class Distribution implements Closeable {
  /** The oldest minor release that the plugin serves. */
  public static final String OLDEST = "3.5";

  /** The newest. */
  public static final String NEWEST = "3.9";

  private static final String DESCRIPTOR = "plugin-descriptor.properties";
  private static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

  /** A module of OpenSearch's, and a pattern for the names of the jars that belong to it. */
  private record Part(String name, String className, String jars) {}

  private static final List<Part> MODULES =
      List.of(
          new Part("transport-netty4", "org.opensearch.transport.Netty4ModulePlugin", ".*netty.*"),
          new Part(
              "reindex",
              "org.opensearch.index.reindex.ReindexModulePlugin",
              "(reindex|opensearch-(rest|ssl)|http|commons|slf4j).*"));

  private final Scratch scratch = new Scratch();
  private final Path artifacts;

  /** Lays out the home of the newest release in a temporary folder. */
  public Distribution() throws IOException {
    this(NEWEST);
  }

  /** Lays out the home of a minor release in a temporary folder. */
  public Distribution(String release) throws IOException {
    artifacts = Build.file("hosts/opensearch/" + release + "/target/lib");
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(artifacts, "*.jar")) {
      for (Path jar : jars) {
        String name = jar.getFileName().toString();
        Files.copy(jar, Files.createDirectories(folderOfJar(name)).resolve(name));
      }
    }
    for (Part module : MODULES) {
      String descriptor =
          """
          name=%1$s
          description=%1$s
          version=%2$s
          opensearch.version=%2$s
          java.version=21
          classname=%3$s
          """
              .formatted(module.name(), release + ".0", module.className());
      Files.writeString(folderOf(module).resolve(DESCRIPTOR), descriptor);
    }
    Files.createDirectories(snapshots());
    installPlugin();
    handOver(home());
  }

  /** Unpacks the plugin for nodes that start after this. */
  public void installPlugin() throws IOException {
    unpack(Build.pluginZip(), plugin());
  }

  /** Unpacks the release's k-NN plugin, whose zip has the Lucene engine and no native ones. */
  public void installKnn() throws IOException {
    Path folder = home().resolve("plugins/opensearch-knn");
    unpack(artifacts.resolve("opensearch-knn.zip"), folder);
    // It adds to the modules for scripts and gRPC, which this home does without.
    Path descriptor = folder.resolve(DESCRIPTOR);
    Files.writeString(
        descriptor, Files.readString(descriptor).replaceFirst("(?m)^extended.plugins=.*", ""));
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

  private Path folderOf(Part module) {
    return home().resolve("modules").resolve(module.name());
  }

  private Path folderOfJar(String name) {
    return MODULES.stream()
        .filter(module -> name.matches(module.jars()))
        .findFirst()
        .map(this::folderOf)
        .orElse(home().resolve("lib"));
  }

  private static void unpack(Path archive, Path folder) throws IOException {
    Files.createDirectories(folder);
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        DirectoryStream<Path> files = Files.newDirectoryStream(zip.getPath("/"))) {
      for (Path file : files) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    handOver(folder);
  }
}
