// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.BuiltJars.LUCENE_JAR;
import static io.gapfold.solr.BuiltJars.SOLR_JAR;
import static io.gapfold.solr.Errors.assertRefused;
import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrInputDocument;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The packaged jars, installed in a Solr that runs as a process of its own. */
public class TestInstalledJar {
  private static final String WRONG_FOLDER = "The Gapfold jar is in the wrong folder";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void installKillRestartGoBackAndRemove() throws Exception {
    Path home = temporary.newFolder().toPath();
    List<String> answers;
    List<String> acknowledged;
    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_JAR))) {
      Core core = solr.create("converted", CoreConfig.plain()).index(0, 300);
      answers = core.answers();
      solr.reload(core, CoreConfig.whole("Gapfold").rewriting());
      core.optimize(1);
      assertEquals(Set.of("Gapfold"), solr.files(core).formats());
      solr.create("configured", CoreConfig.gapfold());
      Core postings = solr.create("postings", CoreConfig.gapfold()).index(0, 5);
      solr.reload(postings, CoreConfig.plain());

      Core busy = solr.create("busy", CoreConfig.whole("Gapfold")).index(0, 50);
      acknowledged = updateUntilKilled(busy, solr);
    }

    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_JAR))) {
      Core busy = solr.core("busy");
      awaitLogReplay(busy, acknowledged.get(acknowledged.size() - 1));
      for (String id : acknowledged) {
        assertNotNull(id, busy.get(id));
      }
      assertNull(busy.get("0"));
      assertEquals(Set.of("Gapfold"), solr.files(busy).formats());
      // Turned off, but with its segments left as they are.
      solr.reload(busy, CoreConfig.plain());

      Core core = solr.core("converted");
      core.assertAnswers(answers);
      solr.reload(core, CoreConfig.plain().rewriting());
      core.optimize(1);
      solr.reload(core, CoreConfig.plain());
    }

    try (SolrProcess solr = ThisSolr.start(home, List.of())) {
      Core core = solr.core("converted");
      core.assertAnswers(answers);
      assertEquals(301, core.index(300, 301).count("*:*"));
      assertEquals(Set.of(LUCENE_FORMAT), solr.files(core).formats());

      assertRefused(() -> solr.core("busy").count("*:*"), "not available due to init failure");
      assertRefused(
          () -> solr.core("configured").count("*:*"),
          "Error loading class 'io.gapfold.solr.GapfoldCodecFactory'");
      Map.of("postings", "PostingsFormat", "busy", "Codec")
          .forEach(
              (name, kind) -> {
                String response = solr.failedSearch(name);
                assertTrue(
                    response, response.contains(kind + " with name 'Gapfold' does not exist"));
              });
      assertEquals(Set.of("Gapfold"), solr.files(solr.core("busy")).formats());

      install(SOLR_JAR, solr.folder("own-lib").resolve("lib"));
      assertRefused(() -> solr.create("own-lib", CoreConfig.gapfold()), WRONG_FOLDER);
    }
  }

  @Test
  public void theGoBackCheckListsOnlyCoresThatNeedTheJar() throws Exception {
    Path home = temporary.newFolder().toPath();
    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_JAR))) {
      Core plain = solr.create("plain", CoreConfig.plain()).index(0, 5);
      assertEquals(0, solr.files(plain).bytes(name -> name.endsWith(".cfe")));
      assertEquals("", GoBackCheck.run(home));

      Core loose = solr.create("loose", CoreConfig.gapfold()).index(0, 5);
      Core compound = solr.create("compound", CoreConfig.gapfold().compoundFiles()).index(0, 5);
      assertEquals(0, solr.files(compound).bytes(name -> name.endsWith(".fnm")));
      Core stored = solr.create("stored", CoreConfig.formats("default", "Gapfold")).index(0, 5);
      for (Core core : List.of(loose, compound, stored)) {
        String listed = GoBackCheck.run(home);
        assertTrue(listed, listed.contains("/" + core.name() + "/"));
        solr.reload(core, CoreConfig.plain().rewriting());
        core.optimize(1);
      }
      assertEquals("", GoBackCheck.run(home));
    }
  }

  @Test
  public void luceneJarInSolrHomeServesAFieldType() throws Exception {
    Path home = temporary.newFolder().toPath();
    install(LUCENE_JAR, home.resolve("lib"));
    try (SolrProcess solr = ThisSolr.start(home, List.of())) {
      Core core = solr.create("core", CoreConfig.plain().textFormat("Gapfold")).index(0, 300);
      assertEquals(Set.of("Gapfold"), solr.files(core).formatsByField().get("body"));
      core.assertAnswers(solr.create("twin", CoreConfig.plain()).index(0, 300).answers());
    }
  }

  @Test
  public void jarInSolrHomeIsRefusedBesideAModule() throws Exception {
    Path home = temporary.newFolder().toPath();
    install(SOLR_JAR, home.resolve("lib"));
    try (SolrProcess solr = ThisSolr.start(home, List.of(), "some-module")) {
      assertRefused(
          () -> solr.create("core", CoreConfig.gapfold()), WRONG_FOLDER, "closed the class loader");
    }
  }

  /** Kills Solr while a client adds and commits, and returns the ids that Solr acknowledged. */
  private static List<String> updateUntilKilled(Core core, SolrProcess solr) throws Exception {
    List<SolrInputDocument> documents = Europarl.documents(50, 3000);
    List<String> acknowledged = new CopyOnWriteArrayList<>();
    CountDownLatch enough = new CountDownLatch(110);
    core.client().deleteById(core.name(), "0");
    Thread client =
        new Thread(
            () -> {
              try {
                for (SolrInputDocument document : documents) {
                  core.client().add(core.name(), document);
                  acknowledged.add((String) document.getFieldValue("id"));
                  enough.countDown();
                  if (acknowledged.size() % 8 == 0) {
                    core.client().commit(core.name());
                  }
                }
              } catch (IOException | SolrServerException killed) {
                return;
              }
            });
    client.start();
    assertTrue(enough.await(2, TimeUnit.MINUTES));
    solr.kill();
    client.join();
    assertTrue("killed while updating", acknowledged.size() < documents.size());
    return acknowledged;
  }

  /** Solr replays its transaction log in the background, and commits at the end. */
  private static void awaitLogReplay(Core core, String lastId) throws Exception {
    for (int tries = 0; core.count("id:" + lastId) == 0; tries++) {
      assertTrue("the last acknowledged document is lost", tries < 1200);
      Thread.sleep(50);
    }
  }

  private static void install(Path jar, Path folder) throws IOException {
    Files.copy(jar, Files.createDirectories(folder).resolve(jar.getFileName()));
  }
}
