package org.gapwise.hosts.solr;

import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/** One Solr node on 127.0.0.1, which runs until its process is ended. */
public final class SolrNode {
  private SolrNode() {}

  /** Takes the Solr home and the port. */
  public static void main(String[] args) throws Exception {
    JettyConfig jetty =
        JettyConfig.builder().setPort(Integer.parseInt(args[1])).stopAtShutdown(true).build();
    new JettySolrRunner(args[0], jetty).start();
    Thread.currentThread().join();
  }
}
