// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedRunner;
import io.gapfold.integration.programs.UsersTestCase;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.hamcrest.Matchers;
import org.junit.Test;
import org.junit.runner.JUnitCore;

/** {@code -Dtests.postingsformat=Gapfold} makes a user's own LuceneTestCase write Gapfold. */
public class TestUsersRandomizedTests {
  @Test
  public void thePropertyChoosesTheFormat() throws Exception {
    for (Line line : Line.built()) {
      String output = runUsersTest(line, "Gapfold");
      assertTrue(output, output.contains("formats: [Gapfold]"));
    }
  }

  @Test
  public void theJarAloneChangesNothing() throws Exception {
    String output = runUsersTest(Line.newest(), "random");
    assertTrue(output, output.contains("formats: ["));
    assertFalse(output, output.contains("Gapfold"));
  }

  private static String runUsersTest(Line line, String format) throws Exception {
    return line.jvm()
        .with(line.lucene("codecs"), line.lucene("test-framework"))
        .with(jarOf(Matchers.class), jarOf(JUnitCore.class), jarOf(RandomizedRunner.class))
        .options("-Dtests.postingsformat=" + format)
        .run(JUnitCore.class, UsersTestCase.class.getName())
        .out();
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
