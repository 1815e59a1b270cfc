// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.request.CoreAdminRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/** A standalone Solr on loopback, run as an operator would: by its files and its HTTP API. */
class Node implements AutoCloseable {
  private final Path home;
  private final String url;
  private final SolrClient client;
  private final AutoCloseable server;

  Node(Path home, int port, AutoCloseable server) {
    this.home = home;
    this.server = server;
    url = "http://127.0.0.1:" + port + "/solr";
    client = ThisSolr.newClient(url);
  }

  /** Starts Solr in this JVM. */
  static Node start(Path home) throws Exception {
    JettySolrRunner jetty = startJetty(home);
    return new Node(home, jetty.getLocalPort(), jetty::stop);
  }

  static JettySolrRunner startJetty(Path home) throws Exception {
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    JettySolrRunner jetty = new JettySolrRunner(home.toString(), JettyConfig.builder().build());
    jetty.start();
    return jetty;
  }

  Core create(String name, CoreConfig config) throws IOException, SolrServerException {
    config.writeTo(folder(name).resolve("conf"));
    CoreAdminRequest.createCore(name, name, client);
    return core(name);
  }

  void reload(Core core, CoreConfig config) throws IOException, SolrServerException {
    config.writeTo(folder(core.name()).resolve("conf"));
    CoreAdminRequest.reloadCore(core.name(), client);
  }

  Core core(String name) {
    return new Core(client, name);
  }

  Path folder(String coreName) {
    return home.resolve(coreName);
  }

  IndexFiles files(Core core) {
    return new IndexFiles(folder(core.name()).resolve("data").resolve("index"));
  }

  NamedList<Object> get(String path, String request) throws IOException, SolrServerException {
    return client.request(
        new GenericSolrRequest(SolrRequest.METHOD.GET, path, Core.params(request)));
  }

  /**
   * The whole response, as curl shows it. Only that has the causes: the log and SolrJ drop them.
   */
  String failedSearch(String coreName) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + "/" + coreName + "/select?q=id:1")).build();
    HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join().body();
  }

  @Override
  public void close() throws Exception {
    try (server) {
      client.close();
    }
  }
}
